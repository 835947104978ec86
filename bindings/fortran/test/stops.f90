! Without stat, an error stops the program. The Makefile runs each case, and looks for its message.
program stops
  use compqd
  use testing
  implicit none
  type(compqd_table) :: t
  complex(dp), allocatable :: z(:)
  character(len=compqd_errmsg_len) :: errmsg
  character(len=16) :: which
  real(dp) :: value

  call get_command_argument(1, which)
  select case (which)
  case ('negative')
    call t%build([1.0_dp, 2.0_dp])
    call t%get_q(1, -3, value)
  case ('undefined')
    call t%build([0.0_dp, 2.0_dp])
    call t%get_q(1, 0, value, errmsg=errmsg)
  case ('inaccurate')
    call compqd_roots([-2.0_dp, 0.0_dp, 1.0_dp], z, opts=compqd_options(tolerance=1e-30_dp))
  end select
end program stops
