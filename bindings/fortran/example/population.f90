! A population balance by the quadrature method of moments. Particles of volumes x and y merge at the rate x + y, and
! each cell carries six moments of its volume distribution. Their rates are integrals over that distribution, for
! which the cell's Gauss rule stands in. With this kernel m_0 and m_2 have closed forms, which check the result.
program population
  use, intrinsic :: iso_fortran_env, only: real64
  use compqd
  implicit none
  integer, parameter :: dp = real64, last = 5, cells = 4, steps = 100
  real(dp), parameter :: finish = 0.5_dp, dt = finish / steps
  character(len=*), parameter :: names(cells) = ['exponential', 'two sizes  ', 'one size   ', 'empty      ']
  real(dp), dimension(0:last, cells) :: start, m, k1, k2, k3, k4
  real(dp) :: exact(2)
  integer :: k, cell

  do k = 0, last
    start(k, :) = [gamma(k + 1.0_dp), 0.5_dp**k + 0.25_dp * 2**k, 2 * 0.5_dp**k, 0.0_dp]
  end do

  ! The classical Runge-Kutta method.
  m = start
  do k = 1, steps
    k1 = rates(m)
    k2 = rates(m + dt / 2 * k1)
    k3 = rates(m + dt / 2 * k2)
    k4 = rates(m + dt * k3)
    m = m + dt / 6 * (k1 + 2 * k2 + 2 * k3 + k4)
  end do

  print '(a)', 'at first            m_0     exactly         m_2     exactly'
  do cell = 1, cells
    exact = start([0, 2], cell) * exp([-1, 2] * start(1, cell) * finish)
    print '(a, 4f12.8)', names(cell), m(0, cell), exact(1), m(2, cell), exact(2)
    if (any(abs(m([0, 2], cell) - exact) > 1e-9_dp * exact)) error stop 'expected the closed forms'
    if (abs(m(1, cell) - start(1, cell)) > 1e-12_dp) error stop 'expected the volume to be conserved'
  end do

contains

  function rates(moments)
    real(dp), intent(in) :: moments(0:last, cells)
    real(dp) :: rates(0:last, cells)
    integer, parameter :: power(0:last) = [(k, k = 0, last)]
    real(dp), allocatable :: x(:, :), w(:, :)
    integer, allocatable :: count(:)
    integer :: j, a, b

    ! A stage can leave a cell with moments that no distribution has. It then gets fewer nodes, and the run goes on.
    call compqd_gauss(moments, x, w, count, lower=0.0_dp)
    rates = 0
    do j = 1, cells
      do a = 1, count(j)
        do b = 1, count(j)
          rates(:, j) = rates(:, j) + w(a, j) * w(b, j) * (x(a, j) + x(b, j)) &
            * ((x(a, j) + x(b, j))**power / 2 - x(a, j)**power)
        end do
      end do
    end do
  end function rates

end program population
