! Threads share a table, a fraction and a plan, build their own, and each get their own messages.
program threads
  !$ use omp_lib, only: omp_get_num_threads
  use compqd
  use testing
  implicit none

  call run

contains

  subroutine run
    type(compqd_table) :: t
    type(compqd_fraction) :: f
    type(compqd_laplace) :: plan
    integer :: i, team

    call t%build(exp_series(12))
    call f%build(exp_series(3))
    call plan%plan([2.0_dp])
    team = 1
    !$omp parallel do num_threads(4) schedule(static, 1) reduction(max:team)
    do i = 1, 2000
      !$ team = omp_get_num_threads()
      call work(t, f, i)
      if (mod(i, 9) == 0) call batches(plan, i)
    end do
    call check(team > 1, 'the loop runs on several threads')
  end subroutine run

  subroutine work(t, f, i)
    type(compqd_table), intent(in) :: t
    type(compqd_fraction), intent(in) :: f
    integer, intent(in) :: i
    character(len=*), parameter :: names(0:1) = ['ok              ', 'invalid argument']
    type(compqd_table) :: mine
    type(compqd_entry) :: entry
    complex(dp), allocatable :: z(:)
    character(len=compqd_errmsg_len) :: errmsg
    real(dp) :: a(8), value
    integer :: k, stat

    k = mod(i, 7)
    call compqd_roots(from_roots([-i, i + 1]), z)
    call check(all(near(real(z), real([-i, i + 1], qp))), 'roots')
    call t%get_entry(compqd_q, 3, k, entry)
    call check(near(entry%value, exp_entry(compqd_q, 3, k)), 'a shared table')
    call f%eval(real(-i, dp), value)
    call check(near(value, real(2 - i, qp) / (2 + i)), 'a shared fraction')
    mine = t
    call mine%rebuild([1.0_dp, real(i, dp)])
    call mine%get_q(1, 0, value)
    call check(same(value, real(i, dp)), 'a private copy')

    a = 1
    a(k + 1) = transfer([-1, -1], value)
    call mine%build(a, stat=stat, errmsg=errmsg)
    call check_failure(stat, errmsg, compqd_not_finite, 'c[' // achar(iachar('0') + k) // '] is NaN')
    call check(compqd_status_string(mod(i, 2)) // '.' == trim(names(mod(i, 2))) // '.', 'strings of two lengths')
  end subroutine work

  subroutine batches(plan, i)
    type(compqd_laplace), intent(in) :: plan
    integer, intent(in) :: i
    complex(dp), allocatable :: s(:)
    real(dp), allocatable :: value(:), node(:, :), weight(:, :)
    integer, allocatable :: count(:), status(:)

    call plan%points(s)
    call plan%invert(i / s, value)
    call check(abs(value(1) / i - 1) < 1e-9_dp, 'a shared plan')
    call compqd_gauss(reshape(real([1, i, -1, 0], dp), [2, 2]), node, weight, count, status=status)
    call check(same(node(1, 1), real(i, dp)) .and. all(status == [compqd_ok, compqd_inaccurate]), 'a batch')
  end subroutine batches

end program threads
