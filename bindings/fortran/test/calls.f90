! The results of every Fortran-level call, against exact values.
program calls
  use compqd
  use testing
  implicit none

  call strings
  call series
  call roots
  call scheme
  call table
  call undefined_entries
  call continued_fraction
  call pade
  call poles
  call long_strided_array

contains

  subroutine strings
    real(dp) :: hi, lo

    call check(len(compqd_version()) >= 5, 'version')
    call check(verify(compqd_version(), '0123456789.') == 0, 'version, unpadded')
    call check(index(' avx512 avx2 neon scalar ', ' ' // compqd_isa() // ' ') > 0, 'isa')
    call check(compqd_status_string(compqd_ok) // '.' == 'ok.', 'status string, unpadded')
    call check(compqd_status_string(-1) == 'unknown status', 'unknown status')
    call compqd_parse(' -1/3    ', hi, lo)
    call check(same(hi, -1 / 3.0_dp) .and. same(lo, -2.0_dp**(-54) / 3), 'a ratio')
    call compqd_parse('0.9007199254740993D+16', hi, lo)
    call check(same(hi, 2.0_dp**53) .and. same(lo, 1.0_dp), '2^53 + 1')
  end subroutine strings

  subroutine series
    real(dp), parameter :: small = 2.0_dp**(-70)
    real(dp) :: c(12), c_lo(6), none(0)
    real(qp) :: wide(16)

    c = -1
    call compqd_series_div([1.0_dp], [1.0_dp, -1.0_dp, -1.0_dp], c(11:1:-2))
    call check(all(same(c(11:1:-2), real([1, 1, 2, 3, 5, 8], dp))), 'Fibonacci numbers into a strided array')
    call check(all(same(c(2::2), -1.0_dp)), 'the gaps of a strided output')
    call compqd_series_mul([1.0_dp, 2.0_dp], [3.0_dp], c(:2), c_lo(:2), a_lo=[small, 0.0_dp])
    call check(all(same(c(:2), [3.0_dp, 6.0_dp])) .and. all(same(c_lo(:2), [3 * small, 0.0_dp])), 'a_lo')
    call compqd_series_div([1.0_dp], [0.5_dp], c(:1), c_lo(:1), b_lo=[1.5_dp])
    call check(same(c(1), 0.5_dp) .and. same(c_lo(1), 0.0_dp), 'b_lo')
    call compqd_series_mul(none, [1.0_dp], c)
    call check(all(same(c, 0.0_dp)), 'an empty factor is zero')
    call compqd_series_mul([1.0_dp], [1.0_dp], none)
    call compqd_series_mul([1 + 2.0_qp**(-70)], [1.0_qp, 3.0_qp], wide(:2))
    call check(all(abs(wide(:2) - [1, 3] * (1 + 2.0_qp**(-70))) <= 0), 'a real128 product')
    call compqd_series_div([1.0_qp], [3.0_qp], wide(:1))
    call check(abs(3 * wide(1) - 1) <= u**2, 'a real128 quotient')
  end subroutine series

  subroutine roots
    complex(dp), allocatable :: z(:)
    real(dp), allocatable :: radius(:)
    real(dp) :: rows(2, 5), hi(21), lo(21)
    integer :: k, stat

    rows(1, :) = 7
    rows(2, :) = [-10, 9, -4, 1, 0]
    call compqd_roots(rows(2, :), z, radius)
    call check(size(z) == 3 .and. size(radius) == 3, 'a zero leading coefficient is dropped')
    call check(all(abs(z - [(1, -2), (1, 2), (2, 0)]) <= radius) .and. all(radius < 1e-14_dp), 'a cubic')
    call compqd_roots([5.0_dp], z, radius)
    call check(size(z) == 0 .and. size(radius) == 0, 'a constant has no roots')

    call compqd_roots(from_roots([(k, k = 1, 20)]), z)
    call check(all(near(real(z), [(real(k, qp), k = 1, 20)])) .and. all(same(aimag(z), 0.0_dp)), 'Wilkinson')
    call compqd_split(from_roots([(k, k = 1, 20)]), hi, lo)
    call compqd_roots(hi(21:1:-1), z, a_lo=lo(21:1:-1))
    call check(all(near(real(z), [(1.0_qp / k, k = 20, 1, -1)])), 'Wilkinson reversed, from pairs')

    call compqd_roots(from_roots([(1, k = 1, 8)]), z, radius, stat=stat)
    call check(stat == compqd_ok .and. size(z) == 8 .and. all(abs(z - 1) <= radius), 'an eightfold root')
    call check(all(radius <= 8 * u), 'its radii')
    call compqd_roots(from_roots([(1, k = 1, 8)]) / [(3.0_qp**(8 - k), k = 0, 8)], z, radius, stat=stat)
    call check(stat == compqd_inaccurate .and. size(z) == 8 .and. size(radius) == 8, '(x - 1/3)**8, rounded')
    call compqd_roots(from_roots([(1, k = 1, 8)]) / [(3.0_qp**(8 - k), k = 0, 8)], z, &
      opts=compqd_options(tolerance=0.1_dp), stat=stat)
    call check(stat == compqd_ok, 'the tolerance')
    call compqd_roots(hi, z, radius, lo, compqd_options(max_sweeps=1), stat)
    call check(stat == compqd_no_convergence .and. size(z) == 20 .and. size(radius) == 20, 'the last iterate')
    call compqd_roots([-1e300_dp, 1e300_dp, 1e-300_dp], z, stat=stat)
    call check(stat == compqd_undefined .and. same(z(2), (1.0_dp, 0.0_dp)), 'a root beside one out of range')
  end subroutine roots

  subroutine scheme
    real(dp), allocatable :: q(:), e(:)
    integer :: sweeps, stat

    call compqd_scheme(from_roots([1, 10, 100]), q, e, sweeps, compqd_options(tolerance=1e-20_dp))
    call check(all(near(q, real([100, 10, 1], qp))), 'the scheme')
    call check(size(e) == 2 .and. all(abs(e) <= 1e-20_dp) .and. sweeps > 10, 'its e and sweeps')
    call compqd_scheme([-2.0_dp, 1.0_dp], q, e, a_lo=[-1.0_dp, 0.0_dp])
    call check(all(same(q, [3.0_dp])) .and. size(e) == 0, 'degree one, from pairs')
    call compqd_scheme([2.0_dp, -3.0_dp, 1.0_dp], q, sweeps=sweeps, opts=compqd_options(max_sweeps=3), stat=stat)
    call check(stat == compqd_no_convergence .and. sweeps == 3 .and. size(q) == 2, 'the row at the limit')
  end subroutine scheme

  subroutine table
    type(compqd_table) :: t
    type(compqd_entry) :: entry
    real(dp), allocatable :: column(:), lo(:)
    real(dp) :: value, c(13), c_lo(13)
    integer :: pass, kind, m, n

    call t%build(exp_series(12))
    call check(t%columns(compqd_q) == 6 .and. t%columns(compqd_e) == 5 .and. t%columns(2) == 0, 'columns')
    call check(all([t%column_len(compqd_q, 0), t%column_len(compqd_e, 6), t%column_len(0, -1)] == 0), 'no column')
    do pass = 1, 2
      do kind = compqd_q, compqd_e
        do m = 1, t%columns(kind)
          call t%get_column(kind, m, column, lo)
          call check(lbound(column, 1) == 0 .and. lbound(lo, 1) == 0 .and. size(column) == 13 - 2 * m - kind, 'rows')
          do n = 0, t%column_len(kind, m) - 1
            if (kind == compqd_q) call t%get_q(m, n, value)
            if (kind == compqd_e) call t%get_e(m, n, value)
            call t%get_entry(kind, m, n, entry)
            call check(near(value, exp_entry(kind, m, n)), 'the table of exp')
            call check(all(same(value, [column(n), entry%value])) .and. same(lo(n), entry%lo), 'three ways to read')
            call check(abs((real(value, qp) + lo(n)) / exp_entry(kind, m, n) - 1) < u / 1024, 'the low part')
          end do
        end do
      end do
      call t%store_estimates()
    end do

    call compqd_split(exp_series(13), c, c_lo)
    call t%build(c(:4), opts=compqd_options(max_columns=3))
    call t%store_estimates()
    call t%rebuild(c, c_lo)
    call t%get_entry(compqd_e, 3, 6, entry)
    call check(t%columns(compqd_q) == 3 .and. near(entry%value, exp_entry(compqd_e, 3, 6)), 'rebuild keeps options')
    call t%rebuild(exp_series(3))
    call check(t%column_len(compqd_q, 1) == 2, 'rebuild from real128')
    call t%build(c)
    call check(t%columns(compqd_q) == 6, 'build forgets options')
    call t%build(c, c_lo, compqd_options(method=compqd_plain))
    call t%get_column(compqd_q, 2, column, lo)
    call check(all(same(lo, 0.0_dp)), 'the plain method has no low parts')
  end subroutine table

  subroutine undefined_entries
    type(compqd_table) :: t
    type(compqd_entry) :: entry
    real(dp), allocatable :: column(:), lo(:)
    real(dp) :: value
    character(len=compqd_errmsg_len) :: errmsg
    integer :: pass, stat

    call t%build(real([1, 2, 0, 4, 8], dp))
    do pass = 1, 2
      call t%get_column(compqd_q, 1, column, stat=stat, errmsg=errmsg)
      call check_failure(stat, errmsg, compqd_undefined, 'c[2]')
      call check(all(same(column([0, 1, 3]), [2.0_dp, 0.0_dp, 2.0_dp])) .and. is_nan(column(2)), 'the rest is valid')
      call t%get_column(compqd_e, 1, column, lo, stat, errmsg)
      call check_failure(stat, errmsg, compqd_undefined, 'c[2]')
      call check(same(column(0), -2.0_dp) .and. same(lo(0), 0.0_dp) .and. is_nan(column(1)), 'and its low parts')
      call t%get_e(1, 2, value, stat, errmsg)
      call check_failure(stat, errmsg, compqd_undefined, 'c[2]')
      call t%get_q(1, 2, value, stat)
      call check(stat == compqd_undefined .and. is_nan(value), 'undefined, without errmsg')
      call t%get_entry(compqd_q, 1, 2, entry, stat, errmsg)
      call check_failure(stat, errmsg, compqd_undefined, 'c[2]')
      call check(is_nan(entry%value) .and. .not. is_nan(entry%error), 'an undefined entry')
      call t%store_estimates()
    end do
  end subroutine undefined_entries

  subroutine continued_fraction
    type(compqd_fraction) :: f
    real(dp), allocatable :: a(:), a_lo(:), error(:), sensitivity(:)
    integer, allocatable :: power(:)
    real(dp) :: x(5), y(6)
    complex(dp) :: z(3), w(3)
    integer :: stat

    call f%build(exp_series(6))
    call f%terms(a, power, a_lo, error, sensitivity)
    call check(f%len() == 6 .and. all([lbound(a), lbound(power), lbound(a_lo), lbound(error)] == 0), 'terms from 0')
    call check(all(near(a, 1.0_qp / [1, 1, -2, 6, -6, 10])) .and. all(power == [0, 1, 1, 1, 1, 1]), 'exp')
    call check(abs(6 * (real(a(3), qp) + a_lo(3)) - 1) < u / 1024, 'a low part')
    call check(all(error <= 2 * u) .and. sensitivity(5) > 1, 'estimates')

    ! Three terms give (2 + z) / (2 - z).
    x = [1, 9, 0, 9, -2]
    y = 7
    call f%eval(x(::2), y(::2), terms=3)
    call check(all(same(y, real([3, 7, 1, 7, 0, 7], dp))), 'strided points and values')
    call f%eval([1.0_dp, 2.0_dp], y(:2), 3, stat)
    call check(stat == compqd_undefined .and. same(y(1), 3.0_dp) .and. is_nan(y(2)), 'a pole among the points')
    call f%eval(1.0_dp, y(1))
    call check(near(y(1), 106 / 39.0_qp), 'all terms give the [3/2] approximant')
    z = [(0, 2), (9, 9), (2, 0)]
    call f%eval(z(1), w(1), 3)
    call check(same(w(1), (0.0_dp, 1.0_dp)), 'a complex point')
    call f%eval(z(::2), w(3:1:-2), 3, stat)
    call check(stat == compqd_undefined .and. same(w(3), (0.0_dp, 1.0_dp)) .and. is_nan(real(w(1))), 'complex pole')
    call f%eval(x(:0), y(:0))
    call f%eval(z(:0), w(:0))

    call f%build([1.0_dp, 0.0_dp, -1.0_dp], c_lo=[0.0_dp, 0.0_dp, 0.5_dp])
    call f%terms(a, power)
    call check(all(same(a, [1.0_dp, -0.5_dp])) .and. all(power == [0, 2]), 'a higher power, from pairs')
  end subroutine continued_fraction

  subroutine pade
    real(dp), allocatable :: num(:), den(:)
    integer :: stat, k

    call compqd_pade([exp_series(6), huge(1.0_qp)], 3, 2, num, den)
    call check(all([lbound(num), ubound(num), lbound(den), ubound(den)] == [0, 3, 0, 2]), 'bounds are powers')
    call check(all(near(num, [60, 36, 9, 1] / 60.0_qp)) .and. all(near(den, [20, -8, 1] / 20.0_qp)), '[3/2] of exp')
    call compqd_pade([1.0_dp, 1.0_dp], 0, 1, num, den, c_lo=[0.0_dp, 1.0_dp])
    call check(all(same(num, [1.0_dp])) .and. all(same(den, [1.0_dp, -2.0_dp])), '[0/1], from pairs')
    ! The series of k**9 is rational of type [8/10], so the equations of [7/32] are all but singular.
    call compqd_pade([(real(k, dp)**9, k = 1, 40)], 7, 32, num, den, stat=stat)
    call check(stat == compqd_inaccurate .and. allocated(num) .and. allocated(den), 'an inaccurate result is kept')
  end subroutine pade

  subroutine poles
    type(compqd_table) :: t
    complex(dp), allocatable :: z(:)
    real(dp), allocatable :: error(:)
    real(dp) :: c(20), c_lo(20)
    real(qp) :: rational(20)

    call compqd_series_div([1.0_qp], from_roots([1, -2, 4]), rational)
    call compqd_poles(rational, z, error)
    call check(size(z) == 3 .and. size(error) == 3, 'three poles')
    call check(all(near(real(z), real([1, -2, 4], qp))) .and. all(error < 1e-12_dp), 'their values')
    call compqd_split(rational, c, c_lo)
    call compqd_poles(c, z, max_poles=2, c_lo=c_lo)
    call check(size(z) == 2 .and. all(near(real(z), real([1, -2], qp))), 'the nearest two')
    call compqd_poles(c, z, error, max_poles=0)
    call check(size(z) == 0 .and. size(error) == 0, 'none asked for')
    call compqd_poles(exp_series(20), z, max_poles=huge(0))
    call check(size(z) == 0, 'exp has none')

    call t%build(rational)
    call t%pole_group(0, 3, 2, z)
    call check(size(z) == 3 .and. all(near(real(z), real([1, -2, 4], qp))), 'a group of all the poles')
    call t%build(exp_series(9))
    call t%pole_group(2, 1, 1, z)
    call check(size(z) == 1 .and. near(real(z(1)), 10.0_qp), '1 / q_3^(1) of exp')
  end subroutine poles

  ! A packed copy of this section would not fit on an 8 MB stack.
  subroutine long_strided_array
    real(dp), allocatable :: a(:)
    real(dp) :: c(2)

    allocate (a(2400000), source=3.0_dp)
    call compqd_series_mul(a(::2), [2.0_dp], c)
    call check(all(same(c, 6.0_dp)), 'a long strided array')
  end subroutine long_strided_array

end program calls
