! compqd_split against the compiler's own correctly rounded conversions.
program split
  use, intrinsic :: ieee_arithmetic
  use, intrinsic :: iso_fortran_env, only: int64
  use compqd
  use testing
  implicit none
  integer(int64), parameter :: ones = maskr(48, int64)
  integer(int64) :: state = 88172645463325252_int64

  call every_exponent
  call refusals
  call environment

contains

  integer(int64) function random_bits()
    state = ieor(state, shiftl(state, 13))
    state = ieor(state, shiftr(state, 7))
    state = ieor(state, shiftl(state, 17))
    random_bits = state
  end function random_bits

  real(qp) function number(power, upper, lower)
    integer, intent(in) :: power
    integer(int64), intent(in) :: upper, lower
    number = from_bits(ior(shiftl(int(power + 16383, int64), 48), iand(upper, ibset(ones, 63))), lower)
  end function number

  subroutine compare(x)
    real(qp), intent(in) :: x
    real(dp) :: hi(1), lo(1)
    real(dp), volatile :: nearest, rest

    call compqd_split([x], hi, lo)
    nearest = real(x, dp)
    rest = real(x - nearest, dp)
    call check(same(hi(1), nearest) .and. same(lo(1), rest), 'the nearest pair')
  end subroutine compare

  ! Random significands, ties in either part, short tails, and carries into the exponent.
  subroutine every_exponent
    integer(int64) :: upper, lower
    integer :: power, bit

    do power = -1022, 1023
      upper = random_bits()
      lower = random_bits()
      call compare(number(power, upper, lower))
      call compare(number(power, 0_int64, 0_int64))
      do bit = 0, 60
        if (bit > 8 .and. bit < 58 .and. mod(bit + power, 16) /= 0) cycle
        call compare(number(power, upper, ibset(iand(lower, not(maskr(bit, int64))), bit)))
        call compare(number(power, upper, iand(lower, maskr(bit, int64))))
      end do
      if (power < 1023) call compare(number(power, ones, -1_int64))
    end do
    call compare(0.0_qp)
    call compare(number(1023, ones, ibclr(-1_int64, 59)))
  end subroutine every_exponent

  subroutine refuse(x, expected, text)
    real(qp), intent(in) :: x
    integer, intent(in) :: expected
    character(len=*), intent(in) :: text
    complex(dp), allocatable :: z(:)
    character(len=compqd_errmsg_len) :: errmsg
    integer :: stat

    call compqd_roots([1.0_qp, x], z, stat=stat, errmsg=errmsg)
    call check_failure(stat, errmsg, expected, 'compqd_roots: a[1] is ' // text)
  end subroutine refuse

  subroutine refusals
    call refuse(huge(1.0_qp), compqd_undefined, 'beyond')
    call refuse(number(1023, ones, shiftl(-1_int64, 59)), compqd_undefined, 'beyond')
    call refuse(number(-1023, 0_int64, 0_int64), compqd_undefined, 'beyond')
    call refuse(from_bits(0_int64, 1_int64), compqd_undefined, 'beyond')
    call refuse(number(16384, 0_int64, 0_int64), compqd_not_finite, 'NaN or infinite')
    call refuse(number(16384, -1_int64, 0_int64), compqd_not_finite, 'NaN or infinite')
    ! A signalling NaN.
    call refuse(number(16384, 0_int64, 1_int64), compqd_not_finite, 'NaN or infinite')
  end subroutine refusals

  subroutine environment
    real(qp), parameter :: x(2) = [1 / 3.0_qp, 2.0_qp**(-1000) / 3]
    real(dp) :: hi(2), lo(2)
    ! gfortran's IEEE procedures take this kind, whatever the default is.
    logical(4) :: flags(size(ieee_all))

    call ieee_set_flag(ieee_all, .false._4)
    call ieee_set_rounding_mode(ieee_up)
    call compqd_split(x, hi, lo)
    call ieee_get_flag(ieee_all, flags)
    call ieee_set_rounding_mode(ieee_nearest)
    call check(same(hi(1), 1 / 3.0_dp) .and. same(lo(1), 2.0_dp**(-54) / 3), 'the rounding mode plays no part')
    call check(count(flags) == 0, 'no flag is raised')
  end subroutine environment

end program split
