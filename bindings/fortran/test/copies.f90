! Every way to copy a table or a fraction gives one that outlives its original. Valgrind finds what this cannot.
program copies
  use compqd
  use testing
  implicit none

  type :: model
    type(compqd_table) :: t
    type(compqd_fraction) :: f
  end type model

  type, extends(compqd_table) :: labelled_table
    integer :: label = 0
  end type labelled_table

  call assignment
  call arrays
  call components
  call allocation
  call arguments

contains

  ! The series 1 + k z, whose table is k and whose value at 1 is 1 + k.
  subroutine make(t, f, k)
    type(compqd_table), intent(out) :: t
    type(compqd_fraction), intent(out) :: f
    integer, intent(in) :: k

    call check(t%columns(compqd_q) == 0 .and. f%len() == 0, 'intent(out) empties')
    call t%build([1.0_qp, real(k, qp)])
    call f%build([1.0_qp, real(k, qp)])
    if (mod(k, 2) == 0) call t%store_estimates()
  end subroutine make

  subroutine holds(t, f, k, what)
    class(compqd_table), intent(in) :: t
    class(compqd_fraction), intent(in) :: f
    integer, intent(in) :: k
    character(len=*), intent(in) :: what
    type(compqd_entry) :: entry
    real(dp) :: q, value

    call t%get_q(1, 0, q)
    call t%get_entry(compqd_q, 1, 0, entry)
    call f%eval(1.0_dp, value)
    call check(all(same([q, entry%value, value], real([k, k, k + 1], dp))), what)
  end subroutine holds

  function made(k) result(m)
    integer, intent(in) :: k
    type(model) :: m
    call make(m%t, m%f, k)
  end function made

  subroutine assignment
    type(compqd_table) :: t, t2, no_table
    type(compqd_fraction) :: f, f2, no_fraction

    call make(t, f, 2)
    call make(t2, f2, 3)
    t2 = t
    f2 = f
    call t%rebuild([1.0_dp, 9.0_dp])
    call t%free()
    call t%free()
    call f%free()
    call f%free()
    call check(t%columns(compqd_q) == 0 .and. f%len() == 0, 'free empties')
    call holds(t2, f2, 2, 'assignment')
    t2 = t2
    f2 = f2
    call holds(t2, f2, 2, 'self-assignment')
    t2 = no_table
    f2 = no_fraction
    call check(t2%columns(compqd_q) == 0 .and. f2%len() == 0, 'assignment of an empty object')
  end subroutine assignment

  subroutine arrays
    type(compqd_table) :: t(3)
    type(compqd_fraction) :: f(3)
    type(compqd_table), allocatable :: ts(:)
    type(compqd_fraction), allocatable :: fs(:)
    integer :: k

    do k = 1, 3
      call make(t(k), f(k), k)
    end do
    allocate (ts(1), fs(1))
    ts = t
    fs = f
    t = ts(2)
    f = fs(2)
    call holds(t(3), f(3), 2, 'a scalar assigned to an array')
    ts = ts(3:1:-1)
    fs = fs(3:1:-1)
    ts = [ts, t(1)]
    fs = [fs, f(1)]
    ts(2:4) = ts(1:3)
    fs(2:4) = fs(1:3)
    do k = 1, 4
      call holds(ts(k), fs(k), min(3, 5 - k), 'reversed, appended to and shifted')
    end do
  end subroutine arrays

  subroutine components
    type(model) :: a, b, several(2)

    a = made(4)
    b = a
    a = made(5)
    several = [a, b]
    b = b
    call holds(b%t, b%f, 4, 'a component')
    b = model(a%t, a%f)
    call make(a%t, a%f, 6)
    call holds(b%t, b%f, 5, 'a structure constructor')
    call holds(several(2)%t, several(2)%f, 4, 'an array constructor')
  end subroutine components

  subroutine allocation
    type(compqd_table), allocatable :: t, t2
    type(compqd_fraction), allocatable :: f, f2
    type(labelled_table) :: child
    class(compqd_table), allocatable :: any_table

    allocate (t, f)
    call make(t, f, 8)
    allocate (t2, source=t)
    allocate (f2, source=f)
    deallocate (t, f)
    ! These are likely to land where the originals were.
    allocate (t, source=t2)
    allocate (f, source=f2)
    call holds(t2, f2, 8, 'sourced allocation')
    call move_alloc(t, t2)
    call move_alloc(f, f2)
    call holds(t2, f2, 8, 'move_alloc of a copy of a copy')
    call child%build([1.0_dp, 8.0_dp])
    allocate (any_table, source=child)
    call child%free()
    call holds(any_table, f2, 8, 'a polymorphic copy of an extension')
  end subroutine allocation

  subroutine arguments
    type(model) :: outer

    block
      type(model) :: inner
      call make(inner%t, inner%f, 1)
      call make(inner%t, inner%f, 2)
      outer = inner
    end block
    call holds(outer%t, outer%f, 2, 'a copy outlives its block')
  end subroutine arguments

end program copies
