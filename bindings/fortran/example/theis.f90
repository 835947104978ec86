! Drawdown round a well that pumps from a confined aquifer, by inverting its Laplace transform. Theis solved this case
! in closed form, which checks the result; leakage or wellbore storage would change only the transform.
program theis
  use, intrinsic :: iso_fortran_env, only: real64
  use compqd
  implicit none
  integer, parameter :: dp = real64
  real(dp), parameter :: pi = acos(-1.0_dp)
  real(dp), parameter :: rate = 1000, transmissivity = 500, storativity = 2e-4_dp  ! metres and days
  real(dp), parameter :: r(3) = [30, 100, 300], t(5) = [0.001_dp, 0.01_dp, 0.1_dp, 1.0_dp, 10.0_dp]

  call run

contains

  subroutine run
    type(compqd_laplace) :: plan
    complex(dp), allocatable :: s(:), samples(:, :)
    real(dp), allocatable :: drawdown(:, :), error(:, :)
    real(dp) :: exact
    integer :: well, k

    ! One plan serves every observation well.
    call plan%plan(t)
    call plan%points(s)
    allocate (samples(plan%len(), size(r)))
    do well = 1, size(r)
      samples(:, well) = rate / (2 * pi * transmissivity) * k0(r(well) * sqrt(s * storativity / transmissivity)) / s
    end do
    call plan%invert(samples, drawdown, error)

    print '(a)', '  r (m)  t (days)   drawdown (m)          Theis     error  estimate'
    do well = 1, size(r)
      do k = 1, size(t)
        exact = rate / (4 * pi * transmissivity) * e1(r(well)**2 * storativity / (4 * transmissivity * t(k)))
        print '(f7.0, f10.3, 2f15.11, 2es10.1)', r(well), t(k), drawdown(k, well), exact, &
          abs(drawdown(k, well) - exact), error(k, well)
        if (abs(drawdown(k, well) - exact) > 1e-8_dp) error stop 'expected the drawdown of Theis'
        if (abs(drawdown(k, well) - exact) > 10 * error(k, well)) error stop 'expected the estimate to cover the error'
      end do
    end do
  end subroutine run

  ! K0(z) for |arg z| < pi / 4, as exp(-z) times the integral of exp(-2 z sinh(x / 2)**2) over x > 0. The trapezoidal
  ! rule converges geometrically: this step leaves an error below exp(-40), as does the end of the sum.
  elemental complex(dp) function k0(z)
    complex(dp), intent(in) :: z
    real(dp) :: step, bend
    integer :: k

    step = min(0.1_dp, 0.3_dp / sqrt(abs(z)))
    k0 = 0.5_dp
    k = 0
    do
      k = k + 1
      bend = 2 * sinh(k * step / 2)**2
      if (real(z) * bend > 40) exit
      k0 = k0 + exp(-z * bend)
    end do
    k0 = exp(-z) * step * k0
  end function k0

  ! The exponential integral, from its power series. Up to x = 10, the absolute error is below 1e-12.
  pure real(dp) function e1(x)
    real(dp), intent(in) :: x
    real(dp), parameter :: euler = 0.57721566490153286_dp
    real(dp) :: term
    integer :: k

    e1 = -euler - log(x)
    term = 1
    k = 0
    do while (abs(term) > epsilon(x))
      k = k + 1
      term = -term * x / k
      e1 = e1 - term / k
    end do
  end function e1

end program theis
