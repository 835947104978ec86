! Finds the poles of exp(z) / ((z - 1)(z - 2)(z - 3)(z - 4)) from its Taylor series, and evaluates the function
! beyond the series' radius of convergence.
program poles_example
  use, intrinsic :: iso_fortran_env, only: real64, real128
  use compqd
  implicit none

  call run

contains

  subroutine run
    integer, parameter :: terms = 34
    real(real128), parameter :: denominator(0:4) = [24, -50, 35, -10, 1]
    real(real64), parameter :: x = 1.5_real64, exact = exp(x) / product(x - [1, 2, 3, 4])
    real(real128) :: exponential(0:terms - 1), c(0:terms - 1)
    complex(real64), allocatable :: poles(:)
    real(real64), allocatable :: error(:)
    real(real64) :: value
    type(compqd_fraction) :: f
    integer :: k

    exponential(0) = 1
    do k = 1, terms - 1
      exponential(k) = exponential(k - 1) / k
    end do
    call compqd_series_div(exponential, denominator, c)

    call compqd_poles(c, poles, error)
    do k = 1, size(poles)
      print '(a, 2f20.15, a, es8.1)', 'pole', poles(k), ' +-', error(k)
    end do
    if (size(poles) /= 4) error stop 'expected four poles'
    if (any(abs(poles - [1, 2, 3, 4]) > error)) error stop 'expected 1, 2, 3 and 4, within the estimates'

    call f%build(c)
    call f%eval(x, value)
    print '(a, f18.15, a, f18.15)', 'f(1.5) =', value, ', exactly', exact
    if (abs(value / exact - 1) > 1e-14_real64) error stop 'expected the value of the function'
  end subroutine run

end program poles_example
