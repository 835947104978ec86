! What a program can do with a specific procedure but not with a generic name: pass it, point to it, override it.
module overriding
  use compqd
  use testing
  implicit none

  type, extends(compqd_table) :: negated_table
  contains
    procedure :: get_q => negated_q
  end type negated_table

contains

  subroutine negated_q(self, m, n, value, stat, errmsg)
    class(negated_table), intent(in) :: self
    integer, intent(in) :: m, n
    real(dp), intent(out) :: value
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg

    call self%compqd_table%get_q(m, n, value, stat, errmsg)
    value = -value
  end subroutine negated_q

end module overriding

program specifics
  use compqd
  use overriding
  use testing
  implicit none
  procedure(compqd_split), pointer :: splitter

  splitter => compqd_split
  call split_with(splitter)
  call split_with(compqd_split)
  call override

contains

  subroutine split_with(split)
    procedure(compqd_split) :: split
    real(dp) :: hi(1), lo(1)

    call split([1 + 2.0_qp**(-70)], hi, lo)
    call check(same(hi(1), 1.0_dp) .and. same(lo(1), 2.0_dp**(-70)), 'compqd_split as an argument')
  end subroutine split_with

  subroutine override
    class(compqd_table), allocatable :: t
    real(dp) :: value

    allocate (negated_table :: t)
    call t%build([1.0_dp, 3.0_dp])
    call t%get_q(1, 0, value)
    call check(same(value, -3.0_dp), 'an overridden get_q')
  end subroutine override

end program specifics
