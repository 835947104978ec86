! compqd for Fortran 2008: qd tables, continued fractions, Pade approximants, poles and polynomial roots.
! SPDX-License-Identifier: MIT OR Apache-2.0
!
! Generated from bindings/fortran/templates: edit those, and run `make -C bindings/fortran generate`.
!
! Compile this file with your program and link with libcompqd. compqd.h describes the mathematics of each call.
!
! - Coefficients are in ascending powers: real64, with optional low parts, or real128 where it exists. They may be
!   complex, except for compqd_scheme, compqd_pade and compqd_poles.
! - With `stat`, a call returns its status, and on failure a message in `errmsg`. Without `stat`, any status but
!   compqd_ok prints the message and stops the program.
! - A call that has no result leaves allocatable outputs unallocated, and other real outputs NaN.
!
! Three rules keep the module right however it is compiled:
!
! - No C handle outlives a call. Sourced allocation copies an object without running any code of its type, so a
!   stored handle would sooner or later be freed twice. Tables and fractions hold only allocatable arrays.
! - Numbers are classified and split by their bits, which neither traps nor fast-math options can disturb.
! - Nothing is static. Procedures are recursive, so that their locals stay automatic even under -fno-automatic,
!   and no function has a deferred-length result, whose length gfortran keeps in a static variable.
module compqd
  use, intrinsic :: iso_c_binding, only: c_char, c_double, c_double_complex, c_f_pointer, c_int32_t, c_loc, &
    c_null_char, c_null_ptr, c_ptr, c_size_t
  use, intrinsic :: iso_fortran_env, only: error_unit, int64, real32, real64, real128
  implicit none
  private

  ! ---- The C interface ----

  ! Statuses.
  integer, parameter, public :: compqd_ok = 0
  integer, parameter, public :: compqd_invalid_argument = 1
  integer, parameter, public :: compqd_not_finite = 2
  integer, parameter, public :: compqd_out_of_range = 3
  integer, parameter, public :: compqd_undefined = 4
  integer, parameter, public :: compqd_no_convergence = 5
  integer, parameter, public :: compqd_inaccurate = 6
  integer, parameter, public :: compqd_buffer_too_small = 7
  integer, parameter, public :: compqd_too_large = 8
  integer, parameter, public :: compqd_out_of_memory = 9
  integer, parameter, public :: compqd_internal = 10

  ! Methods.
  integer, parameter, public :: compqd_compensated = 0
  integer, parameter, public :: compqd_plain = 1
  integer, parameter, public :: compqd_double_double = 2

  ! Kinds of column.
  integer, parameter, public :: compqd_q = 0
  integer, parameter, public :: compqd_e = 1

  !> Settings, such as compqd_options(tolerance=1d-12). Zero always means the default.
  type, bind(c), public :: compqd_options
    integer(c_size_t) :: max_columns = 0    !< a table stops after q_m and e_m for this m
    integer(c_size_t) :: max_sweeps = 0     !< the iteration limit
    real(c_double) :: tolerance = 0         !< each call says what it bounds
    integer(c_int32_t) :: method = 0        !< for a table or the progressive scheme
    integer(c_int32_t) :: reserved(25) = 0  !< must be zero
  end type compqd_options

  !> A table entry and how far it can be trusted.
  type, bind(c), public :: compqd_entry
    real(c_double) :: value
    real(c_double) :: lo           !< the entry is about value + lo
    real(c_double) :: cond         !< the paper's condition number
    real(c_double) :: bound        !< the paper's bound on the relative error of value
    real(c_double) :: error        !< a sharp estimate of that error, taking the coefficients as exact
    real(c_double) :: sensitivity  !< relative change per unit relative change of the coefficients
  end type compqd_entry

  !> A table entry and how far it can be trusted.
  type, bind(c), public :: compqd_entry_complex
    complex(c_double_complex) :: value
    complex(c_double_complex) :: lo           !< the entry is about value + lo
    real(c_double) :: cond         !< the paper's condition number
    real(c_double) :: bound        !< the paper's bound on the relative error of value
    real(c_double) :: error        !< a sharp estimate of that error, taking the coefficients as exact
    real(c_double) :: sensitivity  !< relative change per unit relative change of the coefficients
  end type compqd_entry_complex

  ! Handles, and arrays that may be NULL, are c_ptr. Outputs that a failure leaves untouched are intent(inout).
  interface
    pure function compqd_version_c() bind(c, name='compqd_version')
      import
      type(c_ptr) :: compqd_version_c
    end function compqd_version_c

    pure function compqd_status_string_c(status) bind(c, name='compqd_status_string')
      import
      integer(c_int32_t), value :: status
      type(c_ptr) :: compqd_status_string_c
    end function compqd_status_string_c

    function compqd_last_error() bind(c, name='compqd_last_error')
      import
      type(c_ptr) :: compqd_last_error
    end function compqd_last_error

    pure function compqd_isa_c() bind(c, name='compqd_isa')
      import
      type(c_ptr) :: compqd_isa_c
    end function compqd_isa_c

    function compqd_parse_c(text, hi, lo) bind(c, name='compqd_parse')
      import
      character(kind=c_char), intent(in) :: text(*)
      real(c_double), intent(inout) :: hi, lo
      integer(c_int32_t) :: compqd_parse_c
    end function compqd_parse_c

    function compqd_series_mul_c(a, a_lo, a_len, b, b_lo, b_len, out, out_lo, len) bind(c, name='compqd_series_mul')
      import
      real(c_double), intent(in) :: a(*), b(*)
      type(c_ptr), value :: a_lo, b_lo
      integer(c_size_t), value :: a_len, b_len, len
      real(c_double), intent(inout) :: out(*), out_lo(*)
      integer(c_int32_t) :: compqd_series_mul_c
    end function compqd_series_mul_c

    function compqd_series_mul_complex(a, a_lo, a_len, b, b_lo, b_len, out, out_lo, len) &
        bind(c, name='compqd_series_mul_complex')
      import
      complex(c_double_complex), intent(in) :: a(*), b(*)
      type(c_ptr), value :: a_lo, b_lo
      integer(c_size_t), value :: a_len, b_len, len
      complex(c_double_complex), intent(inout) :: out(*), out_lo(*)
      integer(c_int32_t) :: compqd_series_mul_complex
    end function compqd_series_mul_complex

    function compqd_series_div_c(a, a_lo, a_len, b, b_lo, b_len, out, out_lo, len) bind(c, name='compqd_series_div')
      import
      real(c_double), intent(in) :: a(*), b(*)
      type(c_ptr), value :: a_lo, b_lo
      integer(c_size_t), value :: a_len, b_len, len
      real(c_double), intent(inout) :: out(*), out_lo(*)
      integer(c_int32_t) :: compqd_series_div_c
    end function compqd_series_div_c

    function compqd_series_div_complex(a, a_lo, a_len, b, b_lo, b_len, out, out_lo, len) &
        bind(c, name='compqd_series_div_complex')
      import
      complex(c_double_complex), intent(in) :: a(*), b(*)
      type(c_ptr), value :: a_lo, b_lo
      integer(c_size_t), value :: a_len, b_len, len
      complex(c_double_complex), intent(inout) :: out(*), out_lo(*)
      integer(c_int32_t) :: compqd_series_div_complex
    end function compqd_series_div_complex

    function compqd_build(c, c_lo, len, opts, out) bind(c, name='compqd_build')
      import
      real(c_double), intent(in) :: c(*)
      type(c_ptr), value :: c_lo
      integer(c_size_t), value :: len
      type(compqd_options), intent(in) :: opts
      type(c_ptr), intent(out) :: out
      integer(c_int32_t) :: compqd_build
    end function compqd_build

    function compqd_build_complex(c, c_lo, len, opts, out) bind(c, name='compqd_build_complex')
      import
      complex(c_double_complex), intent(in) :: c(*)
      type(c_ptr), value :: c_lo
      integer(c_size_t), value :: len
      type(compqd_options), intent(in) :: opts
      type(c_ptr), intent(out) :: out
      integer(c_int32_t) :: compqd_build_complex
    end function compqd_build_complex

    function compqd_rebuild(t, c, c_lo, len) bind(c, name='compqd_rebuild')
      import
      type(c_ptr), value :: t, c_lo
      real(c_double), intent(in) :: c(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: compqd_rebuild
    end function compqd_rebuild

    function compqd_rebuild_complex(t, c, c_lo, len) bind(c, name='compqd_rebuild_complex')
      import
      type(c_ptr), value :: t, c_lo
      complex(c_double_complex), intent(in) :: c(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: compqd_rebuild_complex
    end function compqd_rebuild_complex

    function compqd_clone(t, out) bind(c, name='compqd_clone')
      import
      type(c_ptr), value :: t
      type(c_ptr), intent(out) :: out
      integer(c_int32_t) :: compqd_clone
    end function compqd_clone

    subroutine compqd_free(t) bind(c, name='compqd_free')
      import
      type(c_ptr), value :: t
    end subroutine compqd_free

    pure function compqd_columns(t, kind) bind(c, name='compqd_columns')
      import
      type(c_ptr), value :: t
      integer(c_int32_t), value :: kind
      integer(c_size_t) :: compqd_columns
    end function compqd_columns

    pure function compqd_column_len(t, kind, m) bind(c, name='compqd_column_len')
      import
      type(c_ptr), value :: t
      integer(c_int32_t), value :: kind
      integer(c_size_t), value :: m
      integer(c_size_t) :: compqd_column_len
    end function compqd_column_len

    function compqd_get_q(t, m, n, value) bind(c, name='compqd_get_q')
      import
      type(c_ptr), value :: t
      integer(c_size_t), value :: m, n
      real(c_double), intent(inout) :: value
      integer(c_int32_t) :: compqd_get_q
    end function compqd_get_q

    function compqd_get_q_complex(t, m, n, value) bind(c, name='compqd_get_q_complex')
      import
      type(c_ptr), value :: t
      integer(c_size_t), value :: m, n
      complex(c_double_complex), intent(inout) :: value
      integer(c_int32_t) :: compqd_get_q_complex
    end function compqd_get_q_complex

    function compqd_get_e(t, m, n, value) bind(c, name='compqd_get_e')
      import
      type(c_ptr), value :: t
      integer(c_size_t), value :: m, n
      real(c_double), intent(inout) :: value
      integer(c_int32_t) :: compqd_get_e
    end function compqd_get_e

    function compqd_get_e_complex(t, m, n, value) bind(c, name='compqd_get_e_complex')
      import
      type(c_ptr), value :: t
      integer(c_size_t), value :: m, n
      complex(c_double_complex), intent(inout) :: value
      integer(c_int32_t) :: compqd_get_e_complex
    end function compqd_get_e_complex

    function compqd_get_column(t, kind, m, value, lo, capacity) bind(c, name='compqd_get_column')
      import
      type(c_ptr), value :: t, lo
      integer(c_int32_t), value :: kind
      integer(c_size_t), value :: m, capacity
      real(c_double), intent(inout) :: value(*)
      integer(c_int32_t) :: compqd_get_column
    end function compqd_get_column

    function compqd_get_column_complex(t, kind, m, value, lo, capacity) bind(c, name='compqd_get_column_complex')
      import
      type(c_ptr), value :: t, lo
      integer(c_int32_t), value :: kind
      integer(c_size_t), value :: m, capacity
      complex(c_double_complex), intent(inout) :: value(*)
      integer(c_int32_t) :: compqd_get_column_complex
    end function compqd_get_column_complex

    function compqd_get_entry(t, kind, m, n, out) bind(c, name='compqd_get_entry')
      import
      type(c_ptr), value :: t
      integer(c_int32_t), value :: kind
      integer(c_size_t), value :: m, n
      type(compqd_entry), intent(inout) :: out
      integer(c_int32_t) :: compqd_get_entry
    end function compqd_get_entry

    function compqd_get_entry_complex(t, kind, m, n, out) bind(c, name='compqd_get_entry_complex')
      import
      type(c_ptr), value :: t
      integer(c_int32_t), value :: kind
      integer(c_size_t), value :: m, n
      type(compqd_entry_complex), intent(inout) :: out
      integer(c_int32_t) :: compqd_get_entry_complex
    end function compqd_get_entry_complex

    function compproqd_scheme(a, a_lo, len, opts, q, e, sweeps) bind(c, name='compproqd_scheme')
      import
      real(c_double), intent(in) :: a(*)
      type(c_ptr), value :: a_lo, e, sweeps
      integer(c_size_t), value :: len
      type(compqd_options), intent(in) :: opts
      real(c_double), intent(inout) :: q(*)
      integer(c_int32_t) :: compproqd_scheme
    end function compproqd_scheme

    function compproqd_roots(a, a_lo, len, opts, roots, radius, count) bind(c, name='compproqd_roots')
      import
      real(c_double), intent(in) :: a(*)
      type(c_ptr), value :: a_lo, radius
      integer(c_size_t), value :: len
      type(compqd_options), intent(in) :: opts
      complex(c_double_complex), intent(inout) :: roots(*)
      integer(c_size_t), intent(out) :: count
      integer(c_int32_t) :: compproqd_roots
    end function compproqd_roots

    function compproqd_roots_complex(a, a_lo, len, opts, roots, radius, count) bind(c, name='compproqd_roots_complex')
      import
      complex(c_double_complex), intent(in) :: a(*)
      type(c_ptr), value :: a_lo, radius
      integer(c_size_t), value :: len
      type(compqd_options), intent(in) :: opts
      complex(c_double_complex), intent(inout) :: roots(*)
      integer(c_size_t), intent(out) :: count
      integer(c_int32_t) :: compproqd_roots_complex
    end function compproqd_roots_complex

    function compproqd_spread(a, a_lo, len, accuracy, roots, count, spread) bind(c, name='compproqd_spread')
      import
      real(c_double), intent(in) :: a(*)
      type(c_ptr), value :: a_lo
      integer(c_size_t), value :: len, count
      real(c_double), value :: accuracy
      complex(c_double_complex), intent(in) :: roots(*)
      real(c_double), intent(inout) :: spread(*)
      integer(c_int32_t) :: compproqd_spread
    end function compproqd_spread

    function compproqd_spread_complex(a, a_lo, len, accuracy, roots, count, spread) &
        bind(c, name='compproqd_spread_complex')
      import
      complex(c_double_complex), intent(in) :: a(*)
      type(c_ptr), value :: a_lo
      integer(c_size_t), value :: len, count
      real(c_double), value :: accuracy
      complex(c_double_complex), intent(in) :: roots(*)
      real(c_double), intent(inout) :: spread(*)
      integer(c_int32_t) :: compproqd_spread_complex
    end function compproqd_spread_complex

    function compqd_fraction_build(c, c_lo, len, opts, out) bind(c, name='compqd_fraction_build')
      import
      real(c_double), intent(in) :: c(*)
      type(c_ptr), value :: c_lo
      integer(c_size_t), value :: len
      type(compqd_options), intent(in) :: opts
      type(c_ptr), intent(out) :: out
      integer(c_int32_t) :: compqd_fraction_build
    end function compqd_fraction_build

    function compqd_fraction_build_complex(c, c_lo, len, opts, out) bind(c, name='compqd_fraction_build_complex')
      import
      complex(c_double_complex), intent(in) :: c(*)
      type(c_ptr), value :: c_lo
      integer(c_size_t), value :: len
      type(compqd_options), intent(in) :: opts
      type(c_ptr), intent(out) :: out
      integer(c_int32_t) :: compqd_fraction_build_complex
    end function compqd_fraction_build_complex

    function compqd_fraction_from_terms(a, a_lo, power, len, out) bind(c, name='compqd_fraction_from_terms')
      import
      real(c_double), intent(in) :: a(*)
      type(c_ptr), value :: a_lo, power
      integer(c_size_t), value :: len
      type(c_ptr), intent(out) :: out
      integer(c_int32_t) :: compqd_fraction_from_terms
    end function compqd_fraction_from_terms

    function compqd_fraction_from_terms_complex(a, a_lo, power, len, out) &
        bind(c, name='compqd_fraction_from_terms_complex')
      import
      complex(c_double_complex), intent(in) :: a(*)
      type(c_ptr), value :: a_lo, power
      integer(c_size_t), value :: len
      type(c_ptr), intent(out) :: out
      integer(c_int32_t) :: compqd_fraction_from_terms_complex
    end function compqd_fraction_from_terms_complex

    function compqd_fraction_clone(f, out) bind(c, name='compqd_fraction_clone')
      import
      type(c_ptr), value :: f
      type(c_ptr), intent(out) :: out
      integer(c_int32_t) :: compqd_fraction_clone
    end function compqd_fraction_clone

    subroutine compqd_fraction_free(f) bind(c, name='compqd_fraction_free')
      import
      type(c_ptr), value :: f
    end subroutine compqd_fraction_free

    pure function compqd_fraction_len(f) bind(c, name='compqd_fraction_len')
      import
      type(c_ptr), value :: f
      integer(c_size_t) :: compqd_fraction_len
    end function compqd_fraction_len

    function compqd_fraction_terms(f, a, a_lo, power, error, sensitivity, capacity) &
        bind(c, name='compqd_fraction_terms')
      import
      type(c_ptr), value :: f, a, a_lo, power, error, sensitivity
      integer(c_size_t), value :: capacity
      integer(c_int32_t) :: compqd_fraction_terms
    end function compqd_fraction_terms

    function compqd_fraction_terms_complex(f, a, a_lo, power, error, sensitivity, capacity) &
        bind(c, name='compqd_fraction_terms_complex')
      import
      type(c_ptr), value :: f, a, a_lo, power, error, sensitivity
      integer(c_size_t), value :: capacity
      integer(c_int32_t) :: compqd_fraction_terms_complex
    end function compqd_fraction_terms_complex

    function compqd_fraction_eval(f, terms, x, count, value) bind(c, name='compqd_fraction_eval')
      import
      type(c_ptr), value :: f
      integer(c_size_t), value :: terms, count
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(inout) :: value(*)
      integer(c_int32_t) :: compqd_fraction_eval
    end function compqd_fraction_eval

    function compqd_fraction_eval_complex(f, terms, z, count, value) bind(c, name='compqd_fraction_eval_complex')
      import
      type(c_ptr), value :: f
      integer(c_size_t), value :: terms, count
      complex(c_double_complex), intent(in) :: z(*)
      complex(c_double_complex), intent(inout) :: value(*)
      integer(c_int32_t) :: compqd_fraction_eval_complex
    end function compqd_fraction_eval_complex

    function compqd_pade_c(c, c_lo, len, l, m, num, den) bind(c, name='compqd_pade')
      import
      real(c_double), intent(in) :: c(*)
      type(c_ptr), value :: c_lo
      integer(c_size_t), value :: len, l, m
      real(c_double), intent(inout) :: num(*), den(*)
      integer(c_int32_t) :: compqd_pade_c
    end function compqd_pade_c

    function compqd_pole_group(t, m, j, n, poles) bind(c, name='compqd_pole_group')
      import
      type(c_ptr), value :: t
      integer(c_size_t), value :: m, j, n
      complex(c_double_complex), intent(inout) :: poles(*)
      integer(c_int32_t) :: compqd_pole_group
    end function compqd_pole_group

    function compqd_poles_c(c, c_lo, len, opts, poles, error, capacity, count) bind(c, name='compqd_poles')
      import
      real(c_double), intent(in) :: c(*)
      type(c_ptr), value :: c_lo, error
      integer(c_size_t), value :: len, capacity
      type(compqd_options), intent(in) :: opts
      complex(c_double_complex), intent(inout) :: poles(*)
      integer(c_size_t), intent(out) :: count
      integer(c_int32_t) :: compqd_poles_c
    end function compqd_poles_c

    pure function strlen(text) bind(c, name='strlen')
      import
      type(c_ptr), value :: text
      integer(c_size_t) :: strlen
    end function strlen
  end interface

  ! Each function has its C name, followed by _c if a Fortran procedure has taken that name.
  public :: compqd_version_c, compqd_status_string_c, compqd_last_error, compqd_isa_c, compqd_parse_c, &
    compqd_series_mul_c, compqd_series_mul_complex, compqd_series_div_c, compqd_series_div_complex, compqd_build, &
    compqd_build_complex, compqd_rebuild, compqd_rebuild_complex, compqd_clone, compqd_free, compqd_columns, &
    compqd_column_len, compqd_get_q, compqd_get_q_complex, compqd_get_e, compqd_get_e_complex, compqd_get_column, &
    compqd_get_column_complex, compqd_get_entry, compqd_get_entry_complex, compproqd_scheme, compproqd_roots, &
    compproqd_roots_complex, compproqd_spread, compproqd_spread_complex, compqd_fraction_build, &
    compqd_fraction_build_complex, compqd_fraction_from_terms, compqd_fraction_from_terms_complex, &
    compqd_fraction_clone, compqd_fraction_free, compqd_fraction_len, compqd_fraction_terms, &
    compqd_fraction_terms_complex, compqd_fraction_eval, compqd_fraction_eval_complex, compqd_pade_c, &
    compqd_pole_group, compqd_poles_c

  ! ---- Statuses and errors ----

  !> An `errmsg` of this length holds any message.
  integer, parameter, public :: compqd_errmsg_len = 320

  ! What a call has come to so far. Helpers do nothing once the status is not compqd_ok.
  type :: outcome
    integer :: status = compqd_ok
    character(len=256) :: message = ''
  end type outcome

  ! ---- Strings ----

  public :: compqd_version, compqd_isa, compqd_status_string

  ! ---- Arrays ----

  integer(int64), parameter :: infinity_bits = shiftl(2047_int64, 52)
  real(real64), parameter :: nan = transfer(ibset(infinity_bits, 51), 1.0_real64)
  complex(real64), parameter :: complex_nan = transfer([nan, nan], (0.0_real64, 0.0_real64))

  interface length
    module procedure length_of_reals, length_of_complexes
  end interface length

  interface address
    module procedure address_of_reals, address_of_complexes
  end interface address

  interface new_array
    module procedure new_reals, new_complexes
  end interface new_array

  interface copy_array
    module procedure copy_reals, copy_complexes
  end interface copy_array

  ! ---- Quadruple precision ----

  ! quad is real128 where that is IEEE binary128. Elsewhere real32 stands in: it differs from real64, so the generic
  ! names stay unambiguous. Nothing is ever computed from the stand-in, because require_quad refuses it.
  integer, parameter :: offered = merge(real128, real32, real128 > 0)
  logical, parameter :: has_quad = digits(1.0_offered) == 113
  integer, parameter :: quad = merge(offered, real32, has_quad)

  ! Brings the stand-in up to 128 bits, so that the transfers compile. It is empty for real128.
  real(quad), parameter :: padding(128 / storage_size(1.0_quad) - 1) = 0

  ! Which half of a real128 holds its sign and exponent.
  integer(int64), parameter :: halves_of_one(2) = transfer([1.0_quad, padding], 0_int64, 2)
  integer, parameter :: upper = merge(2, 1, halves_of_one(1) == 0)

  ! ---- Coefficients ----

  public :: compqd_parse, compqd_split

  ! Contiguous coefficients. lo is unallocated for plain doubles.
  type :: pairs
    real(c_double), allocatable :: hi(:), lo(:)
  end type pairs

  ! Contiguous coefficients. lo is unallocated for plain doubles.
  type :: pairs_complex
    complex(c_double_complex), allocatable :: hi(:), lo(:)
  end type pairs_complex

  interface free_pairs
    module procedure free_pairs_of_reals, free_pairs_of_complexes
  end interface free_pairs

  interface compqd_split
    module procedure compqd_split, compqd_split_complex
  end interface compqd_split

  ! ---- Series ----

  public :: compqd_series_mul, compqd_series_div

  !> The first size(c) terms of a * b. Inputs are zero past their own length.
  interface compqd_series_mul
    module procedure series_mul_64, series_mul_128, series_mul_complex_64, series_mul_complex_128
  end interface compqd_series_mul

  !> The first size(c) terms of a / b.
  interface compqd_series_div
    module procedure series_div_64, series_div_128, series_div_complex_64, series_div_complex_128
  end interface compqd_series_div

  ! ---- Polynomials ----

  public :: compqd_roots, compqd_spread, compqd_scheme

  !> All the roots z of a polynomial, sorted by real part, each within `radius` of a true root. The results
  !> also come with compqd_inaccurate, compqd_no_convergence, and compqd_undefined for a root out of range.
  interface compqd_roots
    module procedure roots_64, roots_128, roots_complex_64, roots_complex_128
  end interface compqd_roots

  !> About how far each root z, from compqd_roots, moves when every coefficient changes by the relative `accuracy`.
  !> The default is that of their format.
  interface compqd_spread
    module procedure spread_64, spread_128, spread_complex_64, spread_complex_128
  end interface compqd_spread

  !> The last row q, e of the paper's progressive scheme. It also comes with compqd_no_convergence.
  interface compqd_scheme
    module procedure scheme_64, scheme_128
  end interface compqd_scheme

  ! ---- Pade approximants ----

  public :: compqd_pade

  !> The [l/m] Pade approximant num(0:l) / den(0:m), in lowest terms. It also comes with compqd_inaccurate.
  interface compqd_pade
    module procedure pade_64, pade_128
  end interface compqd_pade

  ! ---- Poles ----

  public :: compqd_poles

  !> The poles that a series supports, nearest first, with estimates of their absolute errors.
  interface compqd_poles
    module procedure poles_64, poles_128
  end interface compqd_poles

  ! ---- Tables ----

  !> The qd table of a power series. Columns count from m = 1 and rows from n = 0.
  type, public :: compqd_table
    private
    type(compqd_options) :: opts = compqd_options()
    integer :: length = 0            ! the number of coefficients
    integer :: width(compqd_q:compqd_e) = 0
    logical :: is_complex = .false.  ! which of the two sets of arrays is in use
    type(pairs) :: c
    real(c_double), allocatable :: values(:)  ! columns q_1, e_1, q_2, ... end to end
    type(compqd_entry), allocatable :: entries(:)  ! likewise, after store_estimates
    type(pairs_complex) :: c_complex
    complex(c_double_complex), allocatable :: values_complex(:)  ! columns q_1, e_1, q_2, ... end to end
    type(compqd_entry_complex), allocatable :: entries_complex(:)  ! likewise, after store_estimates
  contains
    procedure, private :: table_build_64, table_build_128, table_build_complex_64, table_build_complex_128
    generic :: build => table_build_64, table_build_128, table_build_complex_64, table_build_complex_128
    procedure, private :: table_rebuild_64, table_rebuild_128, table_rebuild_complex_64, table_rebuild_complex_128
    generic :: rebuild => table_rebuild_64, table_rebuild_128, table_rebuild_complex_64, table_rebuild_complex_128
    procedure :: free => table_free
    procedure :: columns => table_columns
    procedure :: column_len => table_column_len
    procedure :: get_q => table_get_q
    procedure :: get_q_complex => table_get_q_complex
    procedure :: get_e => table_get_e
    procedure :: get_e_complex => table_get_e_complex
    procedure :: get_column => table_get_column
    procedure :: get_column_complex => table_get_column_complex
    procedure :: get_entry => table_get_entry
    procedure :: get_entry_complex => table_get_entry_complex
    procedure :: store_estimates => table_store_estimates
    procedure :: pole_group => table_pole_group
  end type compqd_table

  ! ---- Continued fractions ----

  !> The C-fraction a0 + a1 z^p1 / (1 + a2 z^p2 / (1 + ...)) of a power series.
  type, public :: compqd_fraction
    private
    logical :: is_complex = .false.  ! which of the two sets of pairs is in use
    type(pairs) :: c, a  ! the series, and the terms
    type(pairs_complex) :: c_complex, a_complex  ! the series, and the terms
    integer(c_size_t), allocatable :: power(:)
    type(compqd_options) :: opts = compqd_options()
    integer :: length = 0
  contains
    procedure, private :: fraction_build_64, fraction_build_128, fraction_build_complex_64, fraction_build_complex_128
    generic :: build => fraction_build_64, fraction_build_128, fraction_build_complex_64, fraction_build_complex_128
    procedure, private :: eval_real, eval_reals, eval_complex, eval_complexes
    generic :: eval => eval_real, eval_reals, eval_complex, eval_complexes
    procedure :: free => fraction_free
    procedure :: len => fraction_len
    procedure :: terms => fraction_terms
    procedure :: terms_complex => fraction_terms_complex
  end type compqd_fraction

contains

  ! ---- Statuses and errors ----

  recursive subroutine fail(r, status, message)
    type(outcome), intent(inout) :: r
    integer, intent(in) :: status
    character(len=*), intent(in) :: message
    if (r%status == compqd_ok) r = outcome(status, message)
  end subroutine fail

  ! Records the status of a C call, and its message without the C function's name.
  recursive subroutine note(r, status)
    type(outcome), intent(inout) :: r
    integer(c_int32_t), intent(in) :: status
    character(len=len(r%message)) :: message

    if (status == compqd_ok) return
    call copy_string(compqd_last_error(), message)
    call fail(r, int(status), message(index(message, ': ') + 2:))
  end subroutine note

  recursive subroutine note_allocation(r, stat)
    type(outcome), intent(inout) :: r
    integer, intent(in) :: stat
    if (stat /= 0) call fail(r, compqd_out_of_memory, 'out of memory')
  end subroutine note_allocation

  ! Ends every public call that can fail.
  recursive subroutine report(r, caller, stat, errmsg)
    type(outcome), intent(in) :: r
    character(len=*), intent(in) :: caller
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg

    if (present(stat)) stat = r%status
    if (r%status == compqd_ok) return
    if (present(errmsg)) errmsg = caller // ': ' // r%message
    if (present(stat)) return
    write (error_unit, '(3a)') caller, ': ', trim(r%message)
    flush (error_unit)
    error stop 1
  end subroutine report

  recursive subroutine require_natural(r, name, number)
    type(outcome), intent(inout) :: r
    character(len=*), intent(in) :: name
    integer(c_size_t), intent(in) :: number
    if (number < 0) call fail(r, compqd_invalid_argument, name // ' = ' // trim(decimal(number)) // ' is negative')
  end subroutine require_natural

  recursive subroutine require_size(r, name, actual, expected)
    type(outcome), intent(inout) :: r
    character(len=*), intent(in) :: name
    integer(c_size_t), intent(in) :: actual, expected

    if (actual == expected) return
    call fail(r, compqd_invalid_argument, &
      'size(' // name // ') is ' // trim(decimal(actual)) // ' but must be ' // trim(decimal(expected)))
  end subroutine require_size

  recursive subroutine take_options(r, opts, taken)
    type(outcome), intent(inout) :: r
    type(compqd_options), intent(in), optional :: opts
    type(compqd_options), intent(out) :: taken

    if (present(opts)) taken = opts
    call require_natural(r, 'opts%max_columns', taken%max_columns)
    call require_natural(r, 'opts%max_sweeps', taken%max_sweeps)
  end subroutine take_options

  ! ---- Strings ----

  !> The library's version, such as '0.1.0'.
  recursive function compqd_version() result(text)
    character(len=strlen(compqd_version_c())) :: text
    call copy_string(compqd_version_c(), text)
  end function compqd_version

  !> The instruction set in use: 'avx512', 'avx2', 'neon' or 'scalar'.
  recursive function compqd_isa() result(text)
    character(len=strlen(compqd_isa_c())) :: text
    call copy_string(compqd_isa_c(), text)
  end function compqd_isa

  !> A few words for a status.
  recursive function compqd_status_string(status) result(text)
    integer, intent(in) :: status
    character(len=strlen(compqd_status_string_c(int(status, c_int32_t)))) :: text
    call copy_string(compqd_status_string_c(int(status, c_int32_t)), text)
  end function compqd_status_string

  recursive subroutine copy_string(source, text)
    type(c_ptr), intent(in) :: source
    character(len=*), intent(out) :: text
    character(kind=c_char), pointer :: letters(:)
    integer :: i

    call c_f_pointer(source, letters, [strlen(source)])
    text = ''
    do i = 1, min(len(text), size(letters))
      text(i:i) = letters(i)
    end do
  end subroutine copy_string

  recursive function decimal(number) result(text)
    integer(c_size_t), intent(in) :: number
    character(len=20) :: text
    write (text, '(i0)') number
  end function decimal

  ! ---- Arrays ----

  pure recursive function wide(number)
    integer, intent(in) :: number
    integer(c_size_t) :: wide
    wide = int(number, c_size_t)
  end function wide

  pure recursive logical function is_nan(x)
    real(real64), intent(in) :: x
    is_nan = ibclr(transfer(x, 0_int64), 63) > infinity_bits
  end function is_nan

  ! A real result as a complex one. A missing result is NaN in both parts.
  pure recursive function as_complex(x) result(z)
    real(real64), intent(in) :: x
    complex(real64) :: z

    z = complex_nan
    if (.not. is_nan(x)) z = cmplx(x, kind=real64)
  end function as_complex

  pure recursive function length_of_reals(x) result(count)
    real(real64), intent(in) :: x(:)
    integer(c_size_t) :: count
    count = size(x, kind=c_size_t)
  end function length_of_reals

  recursive subroutine new_reals(r, x, first, last)
    type(outcome), intent(inout) :: r
    real(real64), allocatable, intent(out) :: x(:)
    integer, intent(in) :: first
    integer(c_size_t), intent(in) :: last
    integer :: stat

    if (r%status /= compqd_ok) return
    allocate (x(first:last), stat=stat)
    call note_allocation(r, stat)
  end subroutine new_reals

  ! Copies to the heap. The compiler's own temporary for a strided array may be on the stack, and overflow it.
  recursive subroutine copy_reals(r, x, copy)
    type(outcome), intent(inout) :: r
    real(real64), intent(in) :: x(:)
    real(real64), allocatable, intent(out) :: copy(:)

    call new_array(r, copy, 1, length(x))
    if (r%status == compqd_ok) copy(:) = x
  end subroutine copy_reals

  ! NULL for an array that is unallocated or empty.
  recursive function address_of_reals(x) result(start)
    real(c_double), allocatable, target, intent(in) :: x(:)
    type(c_ptr) :: start

    start = c_null_ptr
    if (.not. allocated(x)) return
    if (length(x) > 0) start = c_loc(x)
  end function address_of_reals

  pure recursive function length_of_complexes(x) result(count)
    complex(real64), intent(in) :: x(:)
    integer(c_size_t) :: count
    count = size(x, kind=c_size_t)
  end function length_of_complexes

  recursive subroutine new_complexes(r, x, first, last)
    type(outcome), intent(inout) :: r
    complex(real64), allocatable, intent(out) :: x(:)
    integer, intent(in) :: first
    integer(c_size_t), intent(in) :: last
    integer :: stat

    if (r%status /= compqd_ok) return
    allocate (x(first:last), stat=stat)
    call note_allocation(r, stat)
  end subroutine new_complexes

  ! Copies to the heap. The compiler's own temporary for a strided array may be on the stack, and overflow it.
  recursive subroutine copy_complexes(r, x, copy)
    type(outcome), intent(inout) :: r
    complex(real64), intent(in) :: x(:)
    complex(real64), allocatable, intent(out) :: copy(:)

    call new_array(r, copy, 1, length(x))
    if (r%status == compqd_ok) copy(:) = x
  end subroutine copy_complexes

  ! NULL for an array that is unallocated or empty.
  recursive function address_of_complexes(x) result(start)
    complex(c_double_complex), allocatable, target, intent(in) :: x(:)
    type(c_ptr) :: start

    start = c_null_ptr
    if (.not. allocated(x)) return
    if (length(x) > 0) start = c_loc(x)
  end function address_of_complexes

  ! Hands the first `count` points, and their radii or errors, to the caller.
  recursive subroutine deliver(r, count, points, widths, z, width)
    type(outcome), intent(inout) :: r
    integer(c_size_t), intent(in) :: count
    complex(real64), intent(in) :: points(:)
    real(real64), intent(in) :: widths(:)
    complex(real64), allocatable, intent(out) :: z(:)
    real(real64), allocatable, intent(out), optional :: width(:)
    type(outcome) :: copying

    call new_array(copying, z, 1, count)
    if (present(width)) call copy_array(copying, widths(:count), width)
    if (copying%status == compqd_ok) then
      z(:) = points(:count)
    else
      r = copying
      if (allocated(z)) deallocate (z)
    end if
  end subroutine deliver

  ! ---- Quadruple precision ----

  recursive subroutine require_quad(r, name)
    type(outcome), intent(inout) :: r
    character(len=*), intent(in) :: name

    if (has_quad) return
    call fail(r, compqd_invalid_argument, name // ' has single precision, and this compiler has no real128')
  end subroutine require_quad

  ! hi is the double nearest to x, and lo the double nearest to the rest. A nonzero x below the normal doubles is
  ! refused like one above them: to round it away would silently change the problem, even its degree.
  pure recursive subroutine split_one(x, hi, lo, status)
    real(quad), intent(in) :: x
    real(real64), intent(out) :: hi, lo
    integer, intent(out) :: status
    integer(int64), parameter :: half = shiftl(1_int64, 59)
    integer(int64) :: halves(2), head, tail
    integer :: power
    logical :: negative

    ! |x| = (head + tail / 2^60) 2^(power - 52), with 53 bits in head and 60 in tail.
    halves = transfer([x, padding], halves)
    negative = btest(halves(upper), 63)
    power = int(ibits(halves(upper), 48, 15)) - 16383
    head = ior(shiftl(ibset(ibits(halves(upper), 0, 48), 48), 4), shiftr(halves(3 - upper), 60))
    tail = ibits(halves(3 - upper), 0, 60)
    if (tail > half .or. (tail == half .and. btest(head, 0))) then
      head = head + 1
      tail = tail - 2 * half
    end if

    status = compqd_ok
    hi = nearest_double(negative, 0_int64, 0)
    lo = 0
    if (power == 16384) then
      status = compqd_not_finite
    else if (power >= -1022 .and. power + shiftr(head, 53) <= 1023) then
      hi = nearest_double(negative, head, power - 52)
      if (tail /= 0) lo = nearest_double(negative .neqv. tail < 0, abs(tail), power - 112)
    else if (ibclr(halves(upper), 63) /= 0 .or. halves(3 - upper) /= 0) then
      status = compqd_undefined
    end if
  end subroutine split_one

  ! Rounds +-m 2^power to nearest, ties to even. Needs 0 <= m < 2^60, power >= -1134 and no overflow.
  pure recursive function nearest_double(negative, m, power) result(x)
    logical, intent(in) :: negative
    integer(int64), intent(in) :: m
    integer, intent(in) :: power
    real(real64) :: x
    integer(int64) :: bits
    integer :: excess

    excess = max(11 - leadz(m), -1074 - power)
    if (excess <= 0) then
      bits = shiftl(m, -excess)
    else
      bits = shiftr(m + shiftl(1_int64, excess - 1) - 1 + ibits(m, excess, 1), excess)
    end if
    ! The leading bit of a normal number, and any carry from rounding, add to the exponent field.
    if (m /= 0) bits = bits + shiftl(int(power + excess + 1074, int64), 52)
    if (negative) bits = ibset(bits, 63)
    x = transfer(bits, x)
  end function nearest_double

  ! ---- Coefficients ----

  recursive subroutine take_64(r, name, x, x_lo, p)
    type(outcome), intent(inout) :: r
    character(len=*), intent(in) :: name
    real(real64), intent(in) :: x(:)
    real(real64), intent(in), optional :: x_lo(:)
    type(pairs), intent(out) :: p

    call copy_array(r, x, p%hi)
    if (.not. present(x_lo)) return
    call require_size(r, name // '_lo', length(x_lo), length(x))
    call copy_array(r, x_lo, p%lo)
  end subroutine take_64

  recursive subroutine give_64(r, x, x_lo, p)
    type(outcome), intent(in) :: r
    real(real64), intent(out) :: x(:)
    real(real64), intent(out), optional :: x_lo(:)
    type(pairs), intent(in) :: p

    if (r%status == compqd_ok) then
      x = p%hi
      if (present(x_lo)) x_lo = p%lo
    else
      x = nan
      if (present(x_lo)) x_lo = nan
    end if
  end subroutine give_64

  recursive subroutine take_128(r, name, x, p)
    type(outcome), intent(inout) :: r
    character(len=*), intent(in) :: name
    real(quad), intent(in) :: x(:)
    type(pairs), intent(out) :: p
    integer(c_size_t) :: k
    integer :: status

    call require_quad(r, name)
    call new_array(r, p%hi, 1, size(x, kind=c_size_t))
    call new_array(r, p%lo, 1, size(x, kind=c_size_t))
    if (r%status /= compqd_ok) return
    status = compqd_ok
    do k = 1, length(p%hi)
      call split_one(x(k), p%hi(k), p%lo(k), status)
      if (status /= compqd_ok) exit
    end do
    if (status == compqd_not_finite) then
      call fail(r, status, name // '[' // trim(decimal(k - 1)) // '] is NaN or infinite')
    else if (status /= compqd_ok) then
      call fail(r, status, name // '[' // trim(decimal(k - 1)) // '] is beyond the range of real64')
    end if
  end subroutine take_128

  recursive subroutine give_128(r, x, p)
    type(outcome), intent(in) :: r
    real(quad), intent(out) :: x(:)
    type(pairs), intent(in) :: p

    if (r%status == compqd_ok) then
      x = real(p%hi, kind=quad) + real(p%lo, kind=quad)
    else
      x = transfer(spread(-1_int64, 1, 2), real(0, kind=quad))  ! NaN
    end if
  end subroutine give_128

  recursive subroutine take_complex_64(r, name, x, x_lo, p)
    type(outcome), intent(inout) :: r
    character(len=*), intent(in) :: name
    complex(real64), intent(in) :: x(:)
    complex(real64), intent(in), optional :: x_lo(:)
    type(pairs_complex), intent(out) :: p

    call copy_array(r, x, p%hi)
    if (.not. present(x_lo)) return
    call require_size(r, name // '_lo', length(x_lo), length(x))
    call copy_array(r, x_lo, p%lo)
  end subroutine take_complex_64

  recursive subroutine give_complex_64(r, x, x_lo, p)
    type(outcome), intent(in) :: r
    complex(real64), intent(out) :: x(:)
    complex(real64), intent(out), optional :: x_lo(:)
    type(pairs_complex), intent(in) :: p

    if (r%status == compqd_ok) then
      x = p%hi
      if (present(x_lo)) x_lo = p%lo
    else
      x = complex_nan
      if (present(x_lo)) x_lo = complex_nan
    end if
  end subroutine give_complex_64

  recursive subroutine take_complex_128(r, name, x, p)
    type(outcome), intent(inout) :: r
    character(len=*), intent(in) :: name
    complex(quad), intent(in) :: x(:)
    type(pairs_complex), intent(out) :: p
    integer(c_size_t) :: k
    integer :: status

    call require_quad(r, name)
    call new_array(r, p%hi, 1, size(x, kind=c_size_t))
    call new_array(r, p%lo, 1, size(x, kind=c_size_t))
    if (r%status /= compqd_ok) return
    status = compqd_ok
    do k = 1, length(p%hi)
      call split_one(x(k)%re, p%hi(k)%re, p%lo(k)%re, status)
      if (status /= compqd_ok) exit
      call split_one(x(k)%im, p%hi(k)%im, p%lo(k)%im, status)
      if (status /= compqd_ok) exit
    end do
    if (status == compqd_not_finite) then
      call fail(r, status, name // '[' // trim(decimal(k - 1)) // '] is NaN or infinite')
    else if (status /= compqd_ok) then
      call fail(r, status, name // '[' // trim(decimal(k - 1)) // '] is beyond the range of real64')
    end if
  end subroutine take_complex_128

  recursive subroutine give_complex_128(r, x, p)
    type(outcome), intent(in) :: r
    complex(quad), intent(out) :: x(:)
    type(pairs_complex), intent(in) :: p

    if (r%status == compqd_ok) then
      x = cmplx(p%hi, kind=quad) + cmplx(p%lo, kind=quad)
    else
      x = transfer(spread(-1_int64, 1, 4), cmplx(0, kind=quad))  ! NaN
    end if
  end subroutine give_complex_128

  !> Splits each x into the nearest double hi and the nearest double lo to the rest. The sizes must agree.
  recursive subroutine compqd_split(x, hi, lo, stat, errmsg)
    real(quad), intent(in) :: x(:)
    real(real64), intent(out) :: hi(:), lo(:)
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs) :: p

    call require_size(r, 'hi', size(hi, kind=c_size_t), size(x, kind=c_size_t))
    call require_size(r, 'lo', size(lo, kind=c_size_t), size(x, kind=c_size_t))
    call take_128(r, 'x', x, p)
    call give_64(r, hi, lo, p)
    call report(r, 'compqd_split', stat, errmsg)
  end subroutine compqd_split

  !> Splits each x into the nearest double hi and the nearest double lo to the rest. The sizes must agree.
  recursive subroutine compqd_split_complex(x, hi, lo, stat, errmsg)
    complex(quad), intent(in) :: x(:)
    complex(real64), intent(out) :: hi(:), lo(:)
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs_complex) :: p

    call require_size(r, 'hi', size(hi, kind=c_size_t), size(x, kind=c_size_t))
    call require_size(r, 'lo', size(lo, kind=c_size_t), size(x, kind=c_size_t))
    call take_complex_128(r, 'x', x, p)
    call give_complex_64(r, hi, lo, p)
    call report(r, 'compqd_split', stat, errmsg)
  end subroutine compqd_split_complex

  !> Reads a decimal, such as '0.1D+02', or a ratio, such as '-1/720', as the pair hi + lo.
  recursive subroutine compqd_parse(text, hi, lo, stat, errmsg)
    character(len=*), intent(in) :: text
    real(real64), intent(out) :: hi, lo
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    character(kind=c_char), allocatable :: letters(:)
    type(outcome) :: r
    integer(c_size_t) :: i, last
    integer :: failed

    hi = nan
    lo = nan
    last = len_trim(text, c_size_t)
    if (index(text, c_null_char, kind=c_size_t) > 0) call fail(r, compqd_invalid_argument, 'text holds a NUL')
    allocate (letters(last + 1), stat=failed)
    call note_allocation(r, failed)
    if (r%status == compqd_ok) then
      do i = 1, last
        letters(i) = text(i:i)
      end do
      letters(last + 1) = c_null_char
      call note(r, compqd_parse_c(letters, hi, lo))
    end if
    call report(r, 'compqd_parse', stat, errmsg)
  end subroutine compqd_parse

  recursive subroutine require_built(r, length)
    type(outcome), intent(inout) :: r
    integer, intent(in) :: length
    if (length == 0) call fail(r, compqd_invalid_argument, 'it has not been built')
  end subroutine require_built

  ! Refuses to read a complex table or fraction as a real one.
  recursive subroutine require_real(r, is_complex, twin)
    type(outcome), intent(inout) :: r
    logical, intent(in) :: is_complex
    character(len=*), intent(in) :: twin
    if (is_complex) call fail(r, compqd_invalid_argument, 'it holds complex numbers; use ' // twin)
  end subroutine require_real

  pure recursive subroutine free_pairs_of_reals(p)
    type(pairs), intent(inout) :: p
    if (allocated(p%hi)) deallocate (p%hi)
    if (allocated(p%lo)) deallocate (p%lo)
  end subroutine free_pairs_of_reals

  pure recursive subroutine free_pairs_of_complexes(p)
    type(pairs_complex), intent(inout) :: p
    if (allocated(p%hi)) deallocate (p%hi)
    if (allocated(p%lo)) deallocate (p%lo)
  end subroutine free_pairs_of_complexes

  ! ---- Series ----

  recursive subroutine series_mul_64(a, b, c, c_lo, a_lo, b_lo, stat, errmsg)
    real(real64), intent(in) :: a(:), b(:)
    real(real64), intent(in), optional :: a_lo(:), b_lo(:)
    real(real64), intent(out) :: c(:)
    real(real64), intent(out), optional :: c_lo(:)
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs), target :: pa, pb, pc
    integer(c_size_t) :: count

    count = size(c, kind=c_size_t)
    if (present(c_lo)) call require_size(r, 'c_lo', size(c_lo, kind=c_size_t), count)
    call take_64(r, 'a', a, a_lo, pa)
    call take_64(r, 'b', b, b_lo, pb)
    call new_array(r, pc%hi, 1, count)
    call new_array(r, pc%lo, 1, count)
    if (r%status == compqd_ok) then
      call note(r, compqd_series_mul_c(pa%hi, address(pa%lo), length(pa%hi), &
        pb%hi, address(pb%lo), length(pb%hi), pc%hi, pc%lo, count))
    end if
    call give_64(r, c, c_lo, pc)
    call report(r, 'compqd_series_mul', stat, errmsg)
  end subroutine series_mul_64

  recursive subroutine series_mul_128(a, b, c, stat, errmsg)
    real(quad), intent(in) :: a(:), b(:)
    real(quad), intent(out) :: c(:)
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs), target :: pa, pb, pc
    integer(c_size_t) :: count

    count = size(c, kind=c_size_t)
    call take_128(r, 'a', a, pa)
    call take_128(r, 'b', b, pb)
    call new_array(r, pc%hi, 1, count)
    call new_array(r, pc%lo, 1, count)
    if (r%status == compqd_ok) then
      call note(r, compqd_series_mul_c(pa%hi, address(pa%lo), length(pa%hi), &
        pb%hi, address(pb%lo), length(pb%hi), pc%hi, pc%lo, count))
    end if
    call give_128(r, c, pc)
    call report(r, 'compqd_series_mul', stat, errmsg)
  end subroutine series_mul_128

  recursive subroutine series_mul_complex_64(a, b, c, c_lo, a_lo, b_lo, stat, errmsg)
    complex(real64), intent(in) :: a(:), b(:)
    complex(real64), intent(in), optional :: a_lo(:), b_lo(:)
    complex(real64), intent(out) :: c(:)
    complex(real64), intent(out), optional :: c_lo(:)
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs_complex), target :: pa, pb, pc
    integer(c_size_t) :: count

    count = size(c, kind=c_size_t)
    if (present(c_lo)) call require_size(r, 'c_lo', size(c_lo, kind=c_size_t), count)
    call take_complex_64(r, 'a', a, a_lo, pa)
    call take_complex_64(r, 'b', b, b_lo, pb)
    call new_array(r, pc%hi, 1, count)
    call new_array(r, pc%lo, 1, count)
    if (r%status == compqd_ok) then
      call note(r, compqd_series_mul_complex(pa%hi, address(pa%lo), length(pa%hi), &
        pb%hi, address(pb%lo), length(pb%hi), pc%hi, pc%lo, count))
    end if
    call give_complex_64(r, c, c_lo, pc)
    call report(r, 'compqd_series_mul', stat, errmsg)
  end subroutine series_mul_complex_64

  recursive subroutine series_mul_complex_128(a, b, c, stat, errmsg)
    complex(quad), intent(in) :: a(:), b(:)
    complex(quad), intent(out) :: c(:)
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs_complex), target :: pa, pb, pc
    integer(c_size_t) :: count

    count = size(c, kind=c_size_t)
    call take_complex_128(r, 'a', a, pa)
    call take_complex_128(r, 'b', b, pb)
    call new_array(r, pc%hi, 1, count)
    call new_array(r, pc%lo, 1, count)
    if (r%status == compqd_ok) then
      call note(r, compqd_series_mul_complex(pa%hi, address(pa%lo), length(pa%hi), &
        pb%hi, address(pb%lo), length(pb%hi), pc%hi, pc%lo, count))
    end if
    call give_complex_128(r, c, pc)
    call report(r, 'compqd_series_mul', stat, errmsg)
  end subroutine series_mul_complex_128

  recursive subroutine series_div_64(a, b, c, c_lo, a_lo, b_lo, stat, errmsg)
    real(real64), intent(in) :: a(:), b(:)
    real(real64), intent(in), optional :: a_lo(:), b_lo(:)
    real(real64), intent(out) :: c(:)
    real(real64), intent(out), optional :: c_lo(:)
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs), target :: pa, pb, pc
    integer(c_size_t) :: count

    count = size(c, kind=c_size_t)
    if (present(c_lo)) call require_size(r, 'c_lo', size(c_lo, kind=c_size_t), count)
    call take_64(r, 'a', a, a_lo, pa)
    call take_64(r, 'b', b, b_lo, pb)
    call new_array(r, pc%hi, 1, count)
    call new_array(r, pc%lo, 1, count)
    if (r%status == compqd_ok) then
      call note(r, compqd_series_div_c(pa%hi, address(pa%lo), length(pa%hi), &
        pb%hi, address(pb%lo), length(pb%hi), pc%hi, pc%lo, count))
    end if
    call give_64(r, c, c_lo, pc)
    call report(r, 'compqd_series_div', stat, errmsg)
  end subroutine series_div_64

  recursive subroutine series_div_128(a, b, c, stat, errmsg)
    real(quad), intent(in) :: a(:), b(:)
    real(quad), intent(out) :: c(:)
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs), target :: pa, pb, pc
    integer(c_size_t) :: count

    count = size(c, kind=c_size_t)
    call take_128(r, 'a', a, pa)
    call take_128(r, 'b', b, pb)
    call new_array(r, pc%hi, 1, count)
    call new_array(r, pc%lo, 1, count)
    if (r%status == compqd_ok) then
      call note(r, compqd_series_div_c(pa%hi, address(pa%lo), length(pa%hi), &
        pb%hi, address(pb%lo), length(pb%hi), pc%hi, pc%lo, count))
    end if
    call give_128(r, c, pc)
    call report(r, 'compqd_series_div', stat, errmsg)
  end subroutine series_div_128

  recursive subroutine series_div_complex_64(a, b, c, c_lo, a_lo, b_lo, stat, errmsg)
    complex(real64), intent(in) :: a(:), b(:)
    complex(real64), intent(in), optional :: a_lo(:), b_lo(:)
    complex(real64), intent(out) :: c(:)
    complex(real64), intent(out), optional :: c_lo(:)
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs_complex), target :: pa, pb, pc
    integer(c_size_t) :: count

    count = size(c, kind=c_size_t)
    if (present(c_lo)) call require_size(r, 'c_lo', size(c_lo, kind=c_size_t), count)
    call take_complex_64(r, 'a', a, a_lo, pa)
    call take_complex_64(r, 'b', b, b_lo, pb)
    call new_array(r, pc%hi, 1, count)
    call new_array(r, pc%lo, 1, count)
    if (r%status == compqd_ok) then
      call note(r, compqd_series_div_complex(pa%hi, address(pa%lo), length(pa%hi), &
        pb%hi, address(pb%lo), length(pb%hi), pc%hi, pc%lo, count))
    end if
    call give_complex_64(r, c, c_lo, pc)
    call report(r, 'compqd_series_div', stat, errmsg)
  end subroutine series_div_complex_64

  recursive subroutine series_div_complex_128(a, b, c, stat, errmsg)
    complex(quad), intent(in) :: a(:), b(:)
    complex(quad), intent(out) :: c(:)
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs_complex), target :: pa, pb, pc
    integer(c_size_t) :: count

    count = size(c, kind=c_size_t)
    call take_complex_128(r, 'a', a, pa)
    call take_complex_128(r, 'b', b, pb)
    call new_array(r, pc%hi, 1, count)
    call new_array(r, pc%lo, 1, count)
    if (r%status == compqd_ok) then
      call note(r, compqd_series_div_complex(pa%hi, address(pa%lo), length(pa%hi), &
        pb%hi, address(pb%lo), length(pb%hi), pc%hi, pc%lo, count))
    end if
    call give_complex_128(r, c, pc)
    call report(r, 'compqd_series_div', stat, errmsg)
  end subroutine series_div_complex_128

  ! ---- Polynomials ----

  recursive subroutine roots_64(a, z, radius, a_lo, opts, stat, errmsg)
    real(real64), intent(in) :: a(:)
    real(real64), intent(in), optional :: a_lo(:)
    complex(real64), allocatable, intent(out) :: z(:)
    real(real64), allocatable, intent(out), optional :: radius(:)
    type(compqd_options), intent(in), optional :: opts
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs), target :: p

    call take_64(r, 'a', a, a_lo, p)
    call find_roots(r, p, z, radius, opts)
    call report(r, 'compqd_roots', stat, errmsg)
  end subroutine roots_64

  recursive subroutine roots_128(a, z, radius, opts, stat, errmsg)
    real(quad), intent(in) :: a(:)
    complex(real64), allocatable, intent(out) :: z(:)
    real(real64), allocatable, intent(out), optional :: radius(:)
    type(compqd_options), intent(in), optional :: opts
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs), target :: p

    call take_128(r, 'a', a, p)
    call find_roots(r, p, z, radius, opts)
    call report(r, 'compqd_roots', stat, errmsg)
  end subroutine roots_128

  recursive subroutine roots_complex_64(a, z, radius, a_lo, opts, stat, errmsg)
    complex(real64), intent(in) :: a(:)
    complex(real64), intent(in), optional :: a_lo(:)
    complex(real64), allocatable, intent(out) :: z(:)
    real(real64), allocatable, intent(out), optional :: radius(:)
    type(compqd_options), intent(in), optional :: opts
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs_complex), target :: p

    call take_complex_64(r, 'a', a, a_lo, p)
    call find_roots_complex(r, p, z, radius, opts)
    call report(r, 'compqd_roots', stat, errmsg)
  end subroutine roots_complex_64

  recursive subroutine roots_complex_128(a, z, radius, opts, stat, errmsg)
    complex(quad), intent(in) :: a(:)
    complex(real64), allocatable, intent(out) :: z(:)
    real(real64), allocatable, intent(out), optional :: radius(:)
    type(compqd_options), intent(in), optional :: opts
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs_complex), target :: p

    call take_complex_128(r, 'a', a, p)
    call find_roots_complex(r, p, z, radius, opts)
    call report(r, 'compqd_roots', stat, errmsg)
  end subroutine roots_complex_128

  recursive subroutine find_roots(r, a, z, radius, opts)
    type(outcome), intent(inout) :: r
    type(pairs), target, intent(in) :: a
    complex(real64), allocatable, intent(out) :: z(:)
    real(real64), allocatable, intent(out), optional :: radius(:)
    type(compqd_options), intent(in), optional :: opts
    type(compqd_options) :: taken
    complex(real64), allocatable :: roots(:)
    real(real64), allocatable, target :: radii(:)
    integer(c_size_t) :: count

    call take_options(r, opts, taken)
    if (r%status /= compqd_ok) return
    call new_array(r, roots, 1, length(a%hi) - 1)
    call new_array(r, radii, 1, length(a%hi) - 1)
    if (r%status /= compqd_ok) return
    call note(r, compproqd_roots(a%hi, address(a%lo), length(a%hi), taken, &
      roots, address(radii), count))
    if (r%status == compqd_ok .or. count > 0) call deliver(r, count, roots, radii, z, radius)
  end subroutine find_roots

  recursive subroutine find_roots_complex(r, a, z, radius, opts)
    type(outcome), intent(inout) :: r
    type(pairs_complex), target, intent(in) :: a
    complex(real64), allocatable, intent(out) :: z(:)
    real(real64), allocatable, intent(out), optional :: radius(:)
    type(compqd_options), intent(in), optional :: opts
    type(compqd_options) :: taken
    complex(real64), allocatable :: roots(:)
    real(real64), allocatable, target :: radii(:)
    integer(c_size_t) :: count

    call take_options(r, opts, taken)
    if (r%status /= compqd_ok) return
    call new_array(r, roots, 1, length(a%hi) - 1)
    call new_array(r, radii, 1, length(a%hi) - 1)
    if (r%status /= compqd_ok) return
    call note(r, compproqd_roots_complex(a%hi, address(a%lo), length(a%hi), taken, &
      roots, address(radii), count))
    if (r%status == compqd_ok .or. count > 0) call deliver(r, count, roots, radii, z, radius)
  end subroutine find_roots_complex

  recursive subroutine spread_64(a, z, spread, accuracy, a_lo, stat, errmsg)
    real(real64), intent(in) :: a(:)
    real(real64), intent(in), optional :: a_lo(:)
    complex(real64), intent(in) :: z(:)
    real(real64), allocatable, intent(out) :: spread(:)
    real(real64), intent(in), optional :: accuracy
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs), target :: p

    call take_64(r, 'a', a, a_lo, p)
    call find_spread(r, p, z, spread, accuracy)
    call report(r, 'compqd_spread', stat, errmsg)
  end subroutine spread_64

  recursive subroutine spread_128(a, z, spread, accuracy, stat, errmsg)
    real(quad), intent(in) :: a(:)
    complex(real64), intent(in) :: z(:)
    real(real64), allocatable, intent(out) :: spread(:)
    real(real64), intent(in), optional :: accuracy
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs), target :: p

    call take_128(r, 'a', a, p)
    call find_spread(r, p, z, spread, accuracy)
    call report(r, 'compqd_spread', stat, errmsg)
  end subroutine spread_128

  recursive subroutine spread_complex_64(a, z, spread, accuracy, a_lo, stat, errmsg)
    complex(real64), intent(in) :: a(:)
    complex(real64), intent(in), optional :: a_lo(:)
    complex(real64), intent(in) :: z(:)
    real(real64), allocatable, intent(out) :: spread(:)
    real(real64), intent(in), optional :: accuracy
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs_complex), target :: p

    call take_complex_64(r, 'a', a, a_lo, p)
    call find_spread_complex(r, p, z, spread, accuracy)
    call report(r, 'compqd_spread', stat, errmsg)
  end subroutine spread_complex_64

  recursive subroutine spread_complex_128(a, z, spread, accuracy, stat, errmsg)
    complex(quad), intent(in) :: a(:)
    complex(real64), intent(in) :: z(:)
    real(real64), allocatable, intent(out) :: spread(:)
    real(real64), intent(in), optional :: accuracy
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs_complex), target :: p

    call take_complex_128(r, 'a', a, p)
    call find_spread_complex(r, p, z, spread, accuracy)
    call report(r, 'compqd_spread', stat, errmsg)
  end subroutine spread_complex_128

  recursive subroutine find_spread(r, a, z, spread, accuracy)
    type(outcome), intent(inout) :: r
    type(pairs), target, intent(in) :: a
    complex(real64), intent(in) :: z(:)
    real(real64), allocatable, intent(out) :: spread(:)
    real(real64), intent(in), optional :: accuracy
    complex(real64), allocatable :: roots(:)
    real(real64), allocatable :: moves(:)
    real(real64) :: taken

    taken = 0
    if (present(accuracy)) taken = accuracy
    call copy_array(r, z, roots)
    call new_array(r, moves, 1, length(z))
    if (r%status /= compqd_ok) return
    call note(r, compproqd_spread(a%hi, address(a%lo), length(a%hi), taken, roots, length(z), moves))
    if (r%status == compqd_ok) call move_alloc(moves, spread)
  end subroutine find_spread

  recursive subroutine find_spread_complex(r, a, z, spread, accuracy)
    type(outcome), intent(inout) :: r
    type(pairs_complex), target, intent(in) :: a
    complex(real64), intent(in) :: z(:)
    real(real64), allocatable, intent(out) :: spread(:)
    real(real64), intent(in), optional :: accuracy
    complex(real64), allocatable :: roots(:)
    real(real64), allocatable :: moves(:)
    real(real64) :: taken

    taken = 0
    if (present(accuracy)) taken = accuracy
    call copy_array(r, z, roots)
    call new_array(r, moves, 1, length(z))
    if (r%status /= compqd_ok) return
    call note(r, compproqd_spread_complex(a%hi, address(a%lo), length(a%hi), taken, roots, length(z), moves))
    if (r%status == compqd_ok) call move_alloc(moves, spread)
  end subroutine find_spread_complex

  recursive subroutine scheme_64(a, q, e, sweeps, a_lo, opts, stat, errmsg)
    real(real64), intent(in) :: a(:)
    real(real64), intent(in), optional :: a_lo(:)
    real(real64), allocatable, intent(out) :: q(:)
    real(real64), allocatable, intent(out), optional :: e(:)
    integer, intent(out), optional :: sweeps
    type(compqd_options), intent(in), optional :: opts
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs), target :: p

    call take_64(r, 'a', a, a_lo, p)
    call run_scheme(r, p, q, e, sweeps, opts)
    call report(r, 'compqd_scheme', stat, errmsg)
  end subroutine scheme_64

  recursive subroutine scheme_128(a, q, e, sweeps, opts, stat, errmsg)
    real(quad), intent(in) :: a(:)
    real(real64), allocatable, intent(out) :: q(:)
    real(real64), allocatable, intent(out), optional :: e(:)
    integer, intent(out), optional :: sweeps
    type(compqd_options), intent(in), optional :: opts
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs), target :: p

    call take_128(r, 'a', a, p)
    call run_scheme(r, p, q, e, sweeps, opts)
    call report(r, 'compqd_scheme', stat, errmsg)
  end subroutine scheme_128

  recursive subroutine run_scheme(r, a, q, e, sweeps, opts)
    type(outcome), intent(inout) :: r
    type(pairs), target, intent(in) :: a
    real(real64), allocatable, intent(out) :: q(:)
    real(real64), allocatable, intent(out), optional :: e(:)
    integer, intent(out), optional :: sweeps
    type(compqd_options), intent(in), optional :: opts
    type(compqd_options) :: taken
    real(real64), allocatable, target :: row_q(:), row_e(:)
    integer(c_size_t), target :: done

    if (present(sweeps)) sweeps = 0
    call take_options(r, opts, taken)
    if (r%status /= compqd_ok) return
    call new_array(r, row_q, 1, length(a%hi) - 1)
    call new_array(r, row_e, 1, length(a%hi) - 2)
    if (r%status /= compqd_ok) return
    call note(r, compproqd_scheme(a%hi, address(a%lo), length(a%hi), taken, row_q, address(row_e), c_loc(done)))
    if (r%status /= compqd_ok .and. r%status /= compqd_no_convergence) return
    call move_alloc(row_q, q)
    if (present(e)) call move_alloc(row_e, e)
    if (present(sweeps)) sweeps = int(min(done, wide(huge(0))))
  end subroutine run_scheme

  ! ---- Pade approximants ----

  recursive subroutine pade_64(c, l, m, num, den, c_lo, stat, errmsg)
    real(real64), intent(in) :: c(:)
    real(real64), intent(in), optional :: c_lo(:)
    integer, intent(in) :: l, m
    real(real64), allocatable, intent(out) :: num(:), den(:)
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs), target :: p

    call take_64(r, 'c', c, c_lo, p)
    call find_pade(r, p, wide(l), wide(m), num, den)
    call report(r, 'compqd_pade', stat, errmsg)
  end subroutine pade_64

  recursive subroutine pade_128(c, l, m, num, den, stat, errmsg)
    real(quad), intent(in) :: c(:)
    integer, intent(in) :: l, m
    real(real64), allocatable, intent(out) :: num(:), den(:)
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs), target :: p
    integer(c_size_t) :: given

    ! Coefficients past the first l + m + 1 play no part, so they may be out of range.
    given = size(c, kind=c_size_t)
    call take_128(r, 'c', c(:min(given, min(wide(l), given) + min(wide(m), given) + 1)), p)
    call find_pade(r, p, wide(l), wide(m), num, den)
    call report(r, 'compqd_pade', stat, errmsg)
  end subroutine pade_128

  recursive subroutine find_pade(r, c, l, m, num, den)
    type(outcome), intent(inout) :: r
    type(pairs), target, intent(in) :: c
    integer(c_size_t), intent(in) :: l, m
    real(real64), allocatable, intent(out) :: num(:), den(:)
    real(real64), allocatable :: top(:), bottom(:)

    call require_natural(r, 'l', l)
    call require_natural(r, 'm', m)
    if (r%status /= compqd_ok) return
    ! The library refuses a degree beyond the coefficients without writing, so that needs no room.
    call new_array(r, top, 0, min(l, length(c%hi)))
    call new_array(r, bottom, 0, min(m, length(c%hi)))
    if (r%status /= compqd_ok) return
    call note(r, compqd_pade_c(c%hi, address(c%lo), length(c%hi), l, m, top, bottom))
    if (r%status /= compqd_ok .and. r%status /= compqd_inaccurate) return
    call move_alloc(top, num)
    call move_alloc(bottom, den)
  end subroutine find_pade

  ! ---- Poles ----

  recursive subroutine poles_64(c, poles, error, max_poles, c_lo, opts, stat, errmsg)
    real(real64), intent(in) :: c(:)
    real(real64), intent(in), optional :: c_lo(:)
    complex(real64), allocatable, intent(out) :: poles(:)
    real(real64), allocatable, intent(out), optional :: error(:)
    integer, intent(in), optional :: max_poles
    type(compqd_options), intent(in), optional :: opts
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs), target :: p

    call take_64(r, 'c', c, c_lo, p)
    call find_poles(r, p, poles, error, max_poles, opts)
    call report(r, 'compqd_poles', stat, errmsg)
  end subroutine poles_64

  recursive subroutine poles_128(c, poles, error, max_poles, opts, stat, errmsg)
    real(quad), intent(in) :: c(:)
    complex(real64), allocatable, intent(out) :: poles(:)
    real(real64), allocatable, intent(out), optional :: error(:)
    integer, intent(in), optional :: max_poles
    type(compqd_options), intent(in), optional :: opts
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs), target :: p

    call take_128(r, 'c', c, p)
    call find_poles(r, p, poles, error, max_poles, opts)
    call report(r, 'compqd_poles', stat, errmsg)
  end subroutine poles_128

  recursive subroutine find_poles(r, c, poles, error, max_poles, opts)
    type(outcome), intent(inout) :: r
    type(pairs), target, intent(in) :: c
    complex(real64), allocatable, intent(out) :: poles(:)
    real(real64), allocatable, intent(out), optional :: error(:)
    integer, intent(in), optional :: max_poles
    type(compqd_options), intent(in), optional :: opts
    type(compqd_options) :: taken
    complex(real64), allocatable :: found(:)
    real(real64), allocatable, target :: errors(:)
    integer(c_size_t) :: room, count

    call take_options(r, opts, taken)
    if (r%status /= compqd_ok) return
    room = length(c%hi)
    if (present(max_poles)) room = min(room, wide(max_poles))
    call require_natural(r, 'max_poles', room)
    call new_array(r, found, 1, room)
    call new_array(r, errors, 1, room)
    if (r%status /= compqd_ok) return
    call note(r, compqd_poles_c(c%hi, address(c%lo), length(c%hi), taken, &
      found, address(errors), room, count))
    if (r%status == compqd_ok) call deliver(r, count, found, errors, poles, error)
  end subroutine find_poles

  ! ---- Tables ----

  !> Builds the table of two or more coefficients. On failure it is empty.
  recursive subroutine table_build_64(self, c, c_lo, opts, stat, errmsg)
    class(compqd_table), intent(inout) :: self
    real(real64), intent(in) :: c(:)
    real(real64), intent(in), optional :: c_lo(:)
    type(compqd_options), intent(in), optional :: opts
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs), target :: p

    call table_free(self)
    call take_options(r, opts, self%opts)
    call take_64(r, 'c', c, c_lo, p)
    call fill_table(r, self, p)
    call report(r, 'compqd_table%build', stat, errmsg)
  end subroutine table_build_64

  !> Builds the table of two or more coefficients. On failure it is empty.
  recursive subroutine table_build_128(self, c, opts, stat, errmsg)
    class(compqd_table), intent(inout) :: self
    real(quad), intent(in) :: c(:)
    type(compqd_options), intent(in), optional :: opts
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs), target :: p

    call table_free(self)
    call take_options(r, opts, self%opts)
    call take_128(r, 'c', c, p)
    call fill_table(r, self, p)
    call report(r, 'compqd_table%build', stat, errmsg)
  end subroutine table_build_128

  !> Builds the table of two or more coefficients. On failure it is empty.
  recursive subroutine table_build_complex_64(self, c, c_lo, opts, stat, errmsg)
    class(compqd_table), intent(inout) :: self
    complex(real64), intent(in) :: c(:)
    complex(real64), intent(in), optional :: c_lo(:)
    type(compqd_options), intent(in), optional :: opts
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs_complex), target :: p

    call table_free(self)
    call take_options(r, opts, self%opts)
    call take_complex_64(r, 'c', c, c_lo, p)
    call fill_table_complex(r, self, p)
    call report(r, 'compqd_table%build', stat, errmsg)
  end subroutine table_build_complex_64

  !> Builds the table of two or more coefficients. On failure it is empty.
  recursive subroutine table_build_complex_128(self, c, opts, stat, errmsg)
    class(compqd_table), intent(inout) :: self
    complex(quad), intent(in) :: c(:)
    type(compqd_options), intent(in), optional :: opts
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs_complex), target :: p

    call table_free(self)
    call take_options(r, opts, self%opts)
    call take_complex_128(r, 'c', c, p)
    call fill_table_complex(r, self, p)
    call report(r, 'compqd_table%build', stat, errmsg)
  end subroutine table_build_complex_128

  !> Gives a built table new coefficients, real or complex, with the same options. On failure it is as it was.
  recursive subroutine table_rebuild_64(self, c, c_lo, stat, errmsg)
    class(compqd_table), intent(inout) :: self
    real(real64), intent(in) :: c(:)
    real(real64), intent(in), optional :: c_lo(:)
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs), target :: p

    call require_built(r, self%length)
    call take_64(r, 'c', c, c_lo, p)
    call fill_table(r, self, p)
    call report(r, 'compqd_table%rebuild', stat, errmsg)
  end subroutine table_rebuild_64

  !> Gives a built table new coefficients, real or complex, with the same options. On failure it is as it was.
  recursive subroutine table_rebuild_128(self, c, stat, errmsg)
    class(compqd_table), intent(inout) :: self
    real(quad), intent(in) :: c(:)
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs), target :: p

    call require_built(r, self%length)
    call take_128(r, 'c', c, p)
    call fill_table(r, self, p)
    call report(r, 'compqd_table%rebuild', stat, errmsg)
  end subroutine table_rebuild_128

  !> Gives a built table new coefficients, real or complex, with the same options. On failure it is as it was.
  recursive subroutine table_rebuild_complex_64(self, c, c_lo, stat, errmsg)
    class(compqd_table), intent(inout) :: self
    complex(real64), intent(in) :: c(:)
    complex(real64), intent(in), optional :: c_lo(:)
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs_complex), target :: p

    call require_built(r, self%length)
    call take_complex_64(r, 'c', c, c_lo, p)
    call fill_table_complex(r, self, p)
    call report(r, 'compqd_table%rebuild', stat, errmsg)
  end subroutine table_rebuild_complex_64

  !> Gives a built table new coefficients, real or complex, with the same options. On failure it is as it was.
  recursive subroutine table_rebuild_complex_128(self, c, stat, errmsg)
    class(compqd_table), intent(inout) :: self
    complex(quad), intent(in) :: c(:)
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs_complex), target :: p

    call require_built(r, self%length)
    call take_complex_128(r, 'c', c, p)
    call fill_table_complex(r, self, p)
    call report(r, 'compqd_table%rebuild', stat, errmsg)
  end subroutine table_rebuild_complex_128

  ! Moves c into the table, with the values of its columns, or else changes nothing.
  recursive subroutine fill_table(r, t, c)
    type(outcome), intent(inout) :: r
    type(compqd_table), intent(inout) :: t
    type(pairs), target, intent(inout) :: c
    real(real64), allocatable :: values(:)
    type(c_ptr) :: handle
    integer(c_size_t) :: rows, m, at
    integer(c_int32_t) :: kind, status
    integer :: width(compqd_q:compqd_e)

    if (r%status /= compqd_ok) return
    call note(r, compqd_build(c%hi, address(c%lo), length(c%hi), t%opts, handle))
    if (r%status /= compqd_ok) return
    do kind = compqd_q, compqd_e
      width(kind) = int(compqd_columns(handle, kind))
    end do
    call new_array(r, values, 1, cells(length(c%hi), wide(sum(width))))
    at = 1
    do m = 1, width(compqd_q)
      do kind = compqd_q, compqd_e
        rows = compqd_column_len(handle, kind, m)
        if (rows == 0 .or. r%status /= compqd_ok) exit
        status = compqd_get_column(handle, kind, m, values(at:), c_null_ptr, rows)
        if (status /= compqd_undefined) call note(r, status)
        at = at + rows
      end do
    end do
    call compqd_free(handle)
    if (r%status /= compqd_ok) return
    call table_free(t)
    t%length = size(c%hi)
    t%is_complex = .false.
    call move_alloc(c%hi, t%c%hi)
    call move_alloc(c%lo, t%c%lo)
    call move_alloc(values, t%values)
    t%width = width
  end subroutine fill_table

  ! Moves c into the table, with the values of its columns, or else changes nothing.
  recursive subroutine fill_table_complex(r, t, c)
    type(outcome), intent(inout) :: r
    type(compqd_table), intent(inout) :: t
    type(pairs_complex), target, intent(inout) :: c
    complex(real64), allocatable :: values(:)
    type(c_ptr) :: handle
    integer(c_size_t) :: rows, m, at
    integer(c_int32_t) :: kind, status
    integer :: width(compqd_q:compqd_e)

    if (r%status /= compqd_ok) return
    call note(r, compqd_build_complex(c%hi, address(c%lo), length(c%hi), t%opts, handle))
    if (r%status /= compqd_ok) return
    do kind = compqd_q, compqd_e
      width(kind) = int(compqd_columns(handle, kind))
    end do
    call new_array(r, values, 1, cells(length(c%hi), wide(sum(width))))
    at = 1
    do m = 1, width(compqd_q)
      do kind = compqd_q, compqd_e
        rows = compqd_column_len(handle, kind, m)
        if (rows == 0 .or. r%status /= compqd_ok) exit
        status = compqd_get_column_complex(handle, kind, m, values(at:), c_null_ptr, rows)
        if (status /= compqd_undefined) call note(r, status)
        at = at + rows
      end do
    end do
    call compqd_free(handle)
    if (r%status /= compqd_ok) return
    call table_free(t)
    t%length = size(c%hi)
    t%is_complex = .true.
    call move_alloc(c%hi, t%c_complex%hi)
    call move_alloc(c%lo, t%c_complex%lo)
    call move_alloc(values, t%values_complex)
    t%width = width
  end subroutine fill_table_complex

  ! The entries in the first k of the columns q_1, e_1, q_2, ..., which have len - 1, len - 2, ... rows.
  pure recursive function cells(len, k)
    integer(c_size_t), intent(in) :: len, k
    integer(c_size_t) :: cells
    cells = k * len - k * (k + 1) / 2
  end function cells

  ! Builds the C table again, as far as column m >= 1. The caller frees it.
  recursive subroutine open_table(r, t, m, handle)
    type(outcome), intent(inout) :: r
    type(compqd_table), target, intent(in) :: t
    integer, intent(in) :: m
    type(c_ptr), intent(out) :: handle
    type(compqd_options) :: opts

    handle = c_null_ptr
    if (r%status /= compqd_ok) return
    opts = t%opts
    opts%max_columns = wide(m)
    if (allocated(t%c%hi)) then
      call note(r, compqd_build(t%c%hi, address(t%c%lo), wide(t%length), opts, handle))
    end if
    if (allocated(t%c_complex%hi)) then
      call note(r, compqd_build_complex(t%c_complex%hi, address(t%c_complex%lo), wide(t%length), opts, handle))
    end if
  end subroutine open_table

  !> Empties the table now, instead of when it goes out of scope. It is safe to repeat.
  pure recursive subroutine table_free(self)
    class(compqd_table), intent(inout) :: self

    call free_pairs(self%c)
    if (allocated(self%values)) deallocate (self%values)
    if (allocated(self%entries)) deallocate (self%entries)
    call free_pairs(self%c_complex)
    if (allocated(self%values_complex)) deallocate (self%values_complex)
    if (allocated(self%entries_complex)) deallocate (self%entries_complex)
    self%is_complex = .false.
    self%length = 0
    self%width = 0
  end subroutine table_free

  !> The number of columns of this kind; 0 for an empty table or an unknown kind.
  pure recursive integer function table_columns(self, kind)
    class(compqd_table), intent(in) :: self
    integer, intent(in) :: kind

    table_columns = 0
    if (kind == compqd_q .or. kind == compqd_e) table_columns = self%width(kind)
  end function table_columns

  !> The number of rows in column m; 0 if there is no such column.
  pure recursive integer function table_column_len(self, kind, m)
    class(compqd_table), intent(in) :: self
    integer, intent(in) :: kind, m

    table_column_len = 0
    if (m >= 1 .and. m <= table_columns(self, kind)) table_column_len = self%length - (2 * m - 1 + kind)
  end function table_column_len

  ! ---- Reading tables ----

  ! Where an entry is among the stored values and entries. It is meaningless unless the status is compqd_ok.
  recursive subroutine locate(r, t, kind, m, n, at)
    type(outcome), intent(inout) :: r
    type(compqd_table), intent(in) :: t
    integer, intent(in) :: kind, m, n
    integer(c_size_t), intent(out) :: at

    at = 0
    if (n >= 0 .and. n < table_column_len(t, kind, m)) then
      at = cells(wide(t%length), wide(2 * m - 2 + kind)) + n + 1
      return
    end if
    call require_built(r, t%length)
    if (kind /= compqd_q .and. kind /= compqd_e) then
      call fail(r, compqd_invalid_argument, 'kind is neither compqd_q nor compqd_e')
    end if
    call require_natural(r, 'm', wide(m))
    call require_natural(r, 'n', wide(n))
    if (table_column_len(t, kind, m) == 0) then
      call fail(r, compqd_out_of_range, 'm = ' // trim(decimal(wide(m))) // ' is not among the ' // &
        trim(decimal(wide(table_columns(t, kind)))) // ' columns, which count from 1')
    end if
    call fail(r, compqd_out_of_range, 'n = ' // trim(decimal(wide(n))) // ' is not among the ' // &
      trim(decimal(wide(table_column_len(t, kind, m)))) // ' rows, which count from 0')
  end subroutine locate

  ! Records that an entry is undefined. Only the library knows why, so it is asked unless nobody will read that.
  recursive subroutine note_undefined(r, t, kind, m, n, silent)
    type(outcome), intent(inout) :: r
    type(compqd_table), intent(in) :: t
    integer, intent(in) :: kind, m, n
    logical, intent(in) :: silent
    type(outcome) :: asking
    type(c_ptr) :: handle
    complex(c_double_complex) :: value

    if (.not. silent) then
      call open_table(asking, t, m, handle)
      if (asking%status == compqd_ok) then
        if (kind == compqd_q) call note(r, compqd_get_q_complex(handle, wide(m), wide(n), value))
        if (kind == compqd_e) call note(r, compqd_get_e_complex(handle, wide(m), wide(n), value))
      end if
      call compqd_free(handle)
    end if
    call fail(r, compqd_undefined, 'an entry is undefined')
  end subroutine note_undefined

  pure recursive logical function has_estimates(t)
    type(compqd_table), intent(in) :: t
    has_estimates = allocated(t%entries) .or. allocated(t%entries_complex)
  end function has_estimates

  ! A stored value of either field. A real getter takes its real part.
  pure recursive function stored_value(t, at) result(value)
    type(compqd_table), intent(in) :: t
    integer(c_size_t), intent(in) :: at
    complex(real64) :: value

    if (t%is_complex) then
      value = t%values_complex(at)
    else
      value = as_complex(t%values(at))
    end if
  end function stored_value

  ! Likewise for an entry, if the table has its estimates.
  pure recursive function stored_entry(t, at) result(entry)
    type(compqd_table), intent(in) :: t
    integer(c_size_t), intent(in) :: at
    type(compqd_entry_complex) :: entry

    if (t%is_complex) then
      entry = t%entries_complex(at)
    else
      associate (e => t%entries(at))
        entry = compqd_entry_complex(as_complex(e%value), as_complex(e%lo), e%cond, e%bound, e%error, e%sensitivity)
      end associate
    end if
  end function stored_entry

  !> Reads q_m^(n).
  recursive subroutine table_get_q(self, m, n, value, stat, errmsg)
    class(compqd_table), intent(in) :: self
    integer, intent(in) :: m, n
    real(real64), intent(out) :: value
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    call get_value(self, 'compqd_table%get_q', compqd_q, m, n, value, stat, errmsg)
  end subroutine table_get_q

  !> Reads e_m^(n).
  recursive subroutine table_get_e(self, m, n, value, stat, errmsg)
    class(compqd_table), intent(in) :: self
    integer, intent(in) :: m, n
    real(real64), intent(out) :: value
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    call get_value(self, 'compqd_table%get_e', compqd_e, m, n, value, stat, errmsg)
  end subroutine table_get_e

  recursive subroutine get_value(t, caller, kind, m, n, value, stat, errmsg)
    type(compqd_table), intent(in) :: t
    character(len=*), intent(in) :: caller
    integer, intent(in) :: kind, m, n
    real(real64), intent(out) :: value
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    integer(c_size_t) :: at

    value = nan
    call require_real(r, t%is_complex, merge('get_q_complex', 'get_e_complex', kind == compqd_q))
    call locate(r, t, kind, m, n, at)
    if (r%status == compqd_ok) then
      value = real(stored_value(t, at))
      if (is_nan(real(value, real64))) then
        call note_undefined(r, t, kind, m, n, present(stat) .and. .not. present(errmsg))
      end if
    end if
    call report(r, caller, stat, errmsg)
  end subroutine get_value

  !> Copies column m to value(0:) and its low parts to lo(0:). With compqd_undefined, some entries are NaN.
  recursive subroutine table_get_column(self, kind, m, value, lo, stat, errmsg)
    class(compqd_table), intent(in) :: self
    integer, intent(in) :: kind, m
    real(real64), allocatable, intent(out) :: value(:)
    real(real64), allocatable, intent(out), optional :: lo(:)
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs), target :: column
    type(compqd_entry_complex) :: stored
    type(c_ptr) :: handle
    integer(c_size_t) :: at, rows
    integer :: n

    call require_real(r, self%is_complex, 'get_column_complex')
    call locate(r, self, kind, m, 0, at)
    rows = wide(table_column_len(self, kind, m))
    call new_array(r, column%hi, 0, rows - 1)
    if (present(lo)) call new_array(r, column%lo, 0, rows - 1)
    if (present(lo) .and. .not. has_estimates(self)) then
      call open_table(r, self, m, handle)
      if (r%status == compqd_ok) then
        call note(r, compqd_get_column(handle, int(kind, c_int32_t), wide(m), &
          column%hi, address(column%lo), rows))
      end if
      call compqd_free(handle)
    else if (r%status == compqd_ok) then
      do n = 0, int(rows) - 1
        column%hi(n) = real(stored_value(self, at + n))
        if (present(lo)) then
          stored = stored_entry(self, at + n)
          column%lo(n) = real(stored%lo)
        end if
        if (r%status == compqd_ok .and. is_nan(real(column%hi(n), real64))) then
          call note_undefined(r, self, kind, m, n, present(stat) .and. .not. present(errmsg))
        end if
      end do
    end if
    if (r%status == compqd_ok .or. r%status == compqd_undefined) then
      call move_alloc(column%hi, value)
      if (present(lo)) call move_alloc(column%lo, lo)
    end if
    call report(r, 'compqd_table%get_column', stat, errmsg)
  end subroutine table_get_column

  !> Reads an entry with its error estimates. This computes columns 1 to m, unless store_estimates has done so.
  recursive subroutine table_get_entry(self, kind, m, n, entry, stat, errmsg)
    class(compqd_table), intent(in) :: self
    integer, intent(in) :: kind, m, n
    type(compqd_entry), intent(out) :: entry
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(compqd_entry_complex) :: stored
    type(c_ptr) :: handle
    integer(c_size_t) :: at

    entry = compqd_entry(nan, nan, nan, nan, nan, nan)
    call require_real(r, self%is_complex, 'get_entry_complex')
    call locate(r, self, kind, m, n, at)
    if (r%status == compqd_ok .and. has_estimates(self)) then
      stored = stored_entry(self, at)
      entry = compqd_entry(real(stored%value), real(stored%lo), &
        stored%cond, stored%bound, stored%error, stored%sensitivity)
      if (is_nan(real(entry%value, real64))) then
        call note_undefined(r, self, kind, m, n, present(stat) .and. .not. present(errmsg))
      end if
    else
      call open_table(r, self, m, handle)
      if (r%status == compqd_ok) then
        call note(r, compqd_get_entry(handle, int(kind, c_int32_t), wide(m), wide(n), entry))
      end if
      call compqd_free(handle)
    end if
    call report(r, 'compqd_table%get_entry', stat, errmsg)
  end subroutine table_get_entry

  !> Reads q_m^(n).
  recursive subroutine table_get_q_complex(self, m, n, value, stat, errmsg)
    class(compqd_table), intent(in) :: self
    integer, intent(in) :: m, n
    complex(real64), intent(out) :: value
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    call get_value_complex(self, 'compqd_table%get_q_complex', compqd_q, m, n, value, stat, errmsg)
  end subroutine table_get_q_complex

  !> Reads e_m^(n).
  recursive subroutine table_get_e_complex(self, m, n, value, stat, errmsg)
    class(compqd_table), intent(in) :: self
    integer, intent(in) :: m, n
    complex(real64), intent(out) :: value
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    call get_value_complex(self, 'compqd_table%get_e_complex', compqd_e, m, n, value, stat, errmsg)
  end subroutine table_get_e_complex

  recursive subroutine get_value_complex(t, caller, kind, m, n, value, stat, errmsg)
    type(compqd_table), intent(in) :: t
    character(len=*), intent(in) :: caller
    integer, intent(in) :: kind, m, n
    complex(real64), intent(out) :: value
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    integer(c_size_t) :: at

    value = complex_nan
    call locate(r, t, kind, m, n, at)
    if (r%status == compqd_ok) then
      value = stored_value(t, at)
      if (is_nan(real(value, real64))) then
        call note_undefined(r, t, kind, m, n, present(stat) .and. .not. present(errmsg))
      end if
    end if
    call report(r, caller, stat, errmsg)
  end subroutine get_value_complex

  !> Copies column m to value(0:) and its low parts to lo(0:). With compqd_undefined, some entries are NaN.
  recursive subroutine table_get_column_complex(self, kind, m, value, lo, stat, errmsg)
    class(compqd_table), intent(in) :: self
    integer, intent(in) :: kind, m
    complex(real64), allocatable, intent(out) :: value(:)
    complex(real64), allocatable, intent(out), optional :: lo(:)
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(pairs_complex), target :: column
    type(compqd_entry_complex) :: stored
    type(c_ptr) :: handle
    integer(c_size_t) :: at, rows
    integer :: n

    call locate(r, self, kind, m, 0, at)
    rows = wide(table_column_len(self, kind, m))
    call new_array(r, column%hi, 0, rows - 1)
    if (present(lo)) call new_array(r, column%lo, 0, rows - 1)
    if (present(lo) .and. .not. has_estimates(self)) then
      call open_table(r, self, m, handle)
      if (r%status == compqd_ok) then
        call note(r, compqd_get_column_complex(handle, int(kind, c_int32_t), wide(m), &
          column%hi, address(column%lo), rows))
      end if
      call compqd_free(handle)
    else if (r%status == compqd_ok) then
      do n = 0, int(rows) - 1
        column%hi(n) = stored_value(self, at + n)
        if (present(lo)) then
          stored = stored_entry(self, at + n)
          column%lo(n) = stored%lo
        end if
        if (r%status == compqd_ok .and. is_nan(real(column%hi(n), real64))) then
          call note_undefined(r, self, kind, m, n, present(stat) .and. .not. present(errmsg))
        end if
      end do
    end if
    if (r%status == compqd_ok .or. r%status == compqd_undefined) then
      call move_alloc(column%hi, value)
      if (present(lo)) call move_alloc(column%lo, lo)
    end if
    call report(r, 'compqd_table%get_column_complex', stat, errmsg)
  end subroutine table_get_column_complex

  !> Reads an entry with its error estimates. This computes columns 1 to m, unless store_estimates has done so.
  recursive subroutine table_get_entry_complex(self, kind, m, n, entry, stat, errmsg)
    class(compqd_table), intent(in) :: self
    integer, intent(in) :: kind, m, n
    type(compqd_entry_complex), intent(out) :: entry
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    type(compqd_entry_complex) :: stored
    type(c_ptr) :: handle
    integer(c_size_t) :: at

    entry = compqd_entry_complex(complex_nan, complex_nan, nan, nan, nan, nan)
    call locate(r, self, kind, m, n, at)
    if (r%status == compqd_ok .and. has_estimates(self)) then
      stored = stored_entry(self, at)
      entry = compqd_entry_complex(stored%value, stored%lo, &
        stored%cond, stored%bound, stored%error, stored%sensitivity)
      if (is_nan(real(entry%value, real64))) then
        call note_undefined(r, self, kind, m, n, present(stat) .and. .not. present(errmsg))
      end if
    else
      call open_table(r, self, m, handle)
      if (r%status == compqd_ok) then
        call note(r, compqd_get_entry_complex(handle, int(kind, c_int32_t), wide(m), wide(n), entry))
      end if
      call compqd_free(handle)
    end if
    call report(r, 'compqd_table%get_entry_complex', stat, errmsg)
  end subroutine table_get_entry_complex

  !> Keeps the low part and estimates of every entry, 48 bytes each or 64 if complex, until the table is built again.
  !> It changes no result, and makes get_entry take constant time.
  recursive subroutine table_store_estimates(self, stat, errmsg)
    class(compqd_table), intent(inout) :: self
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r

    call require_built(r, self%length)
    if (.not. has_estimates(self)) then
      if (allocated(self%values)) call fill_entries(r, self)
      if (allocated(self%values_complex)) call fill_entries_complex(r, self)
    end if
    call report(r, 'compqd_table%store_estimates', stat, errmsg)
  end subroutine table_store_estimates

  recursive subroutine fill_entries(r, t)
    type(outcome), intent(inout) :: r
    type(compqd_table), intent(inout) :: t
    type(compqd_entry), allocatable :: entries(:)
    type(c_ptr) :: handle
    integer(c_size_t) :: at
    integer(c_int32_t) :: status
    integer :: kind, m, n, failed

    allocate (entries(length(t%values)), stat=failed)
    call note_allocation(r, failed)
    call open_table(r, t, t%width(compqd_q), handle)
    at = 0
    do m = 1, t%width(compqd_q)
      do kind = compqd_q, compqd_e
        do n = 0, table_column_len(t, kind, m) - 1
          if (r%status /= compqd_ok) exit
          at = at + 1
          status = compqd_get_entry(handle, int(kind, c_int32_t), wide(m), wide(n), entries(at))
          if (status /= compqd_undefined) call note(r, status)
        end do
      end do
    end do
    call compqd_free(handle)
    if (r%status == compqd_ok) call move_alloc(entries, t%entries)
  end subroutine fill_entries

  recursive subroutine fill_entries_complex(r, t)
    type(outcome), intent(inout) :: r
    type(compqd_table), intent(inout) :: t
    type(compqd_entry_complex), allocatable :: entries(:)
    type(c_ptr) :: handle
    integer(c_size_t) :: at
    integer(c_int32_t) :: status
    integer :: kind, m, n, failed

    allocate (entries(length(t%values_complex)), stat=failed)
    call note_allocation(r, failed)
    call open_table(r, t, t%width(compqd_q), handle)
    at = 0
    do m = 1, t%width(compqd_q)
      do kind = compqd_q, compqd_e
        do n = 0, table_column_len(t, kind, m) - 1
          if (r%status /= compqd_ok) exit
          at = at + 1
          status = compqd_get_entry_complex(handle, int(kind, c_int32_t), wide(m), wide(n), entries(at))
          if (status /= compqd_undefined) call note(r, status)
        end do
      end do
    end do
    call compqd_free(handle)
    if (r%status == compqd_ok) call move_alloc(entries, t%entries_complex)
  end subroutine fill_entries_complex

  !> The paper's estimates of poles m + 1 to m + j from row n, nearest to the origin first.
  recursive subroutine table_pole_group(self, m, j, n, poles, stat, errmsg)
    class(compqd_table), intent(in) :: self
    integer, intent(in) :: m, j, n
    complex(real64), allocatable, intent(out) :: poles(:)
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    complex(real64), allocatable :: found(:)
    type(c_ptr) :: handle
    integer :: width

    call require_built(r, self%length)
    call require_natural(r, 'm', wide(m))
    call require_natural(r, 'j', wide(j))
    call require_natural(r, 'n', wide(n))
    if (r%status == compqd_ok) then
      ! The library refuses a group beyond the last column without writing, so that needs no room.
      width = self%width(compqd_q)
      call new_array(r, found, 1, wide(min(j, width)))
      call open_table(r, self, max(1, min(width, min(m, width) + min(j, width))), handle)
      if (r%status == compqd_ok) call note(r, compqd_pole_group(handle, wide(m), wide(j), wide(n), found))
      call compqd_free(handle)
      if (r%status == compqd_ok .or. r%status == compqd_no_convergence) call move_alloc(found, poles)
    end if
    call report(r, 'compqd_table%pole_group', stat, errmsg)
  end subroutine table_pole_group

  ! ---- Continued fractions ----

  !> Expands a series. On failure the fraction is empty.
  recursive subroutine fraction_build_64(self, c, c_lo, opts, stat, errmsg)
    class(compqd_fraction), intent(inout) :: self
    real(real64), intent(in) :: c(:)
    real(real64), intent(in), optional :: c_lo(:)
    type(compqd_options), intent(in), optional :: opts
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r

    call fraction_free(self)
    call take_64(r, 'c', c, c_lo, self%c)
    call fill_fraction(r, self, opts)
    call report(r, 'compqd_fraction%build', stat, errmsg)
  end subroutine fraction_build_64

  !> Expands a series. On failure the fraction is empty.
  recursive subroutine fraction_build_128(self, c, opts, stat, errmsg)
    class(compqd_fraction), intent(inout) :: self
    real(quad), intent(in) :: c(:)
    type(compqd_options), intent(in), optional :: opts
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r

    call fraction_free(self)
    call take_128(r, 'c', c, self%c)
    call fill_fraction(r, self, opts)
    call report(r, 'compqd_fraction%build', stat, errmsg)
  end subroutine fraction_build_128

  !> Expands a series. On failure the fraction is empty.
  recursive subroutine fraction_build_complex_64(self, c, c_lo, opts, stat, errmsg)
    class(compqd_fraction), intent(inout) :: self
    complex(real64), intent(in) :: c(:)
    complex(real64), intent(in), optional :: c_lo(:)
    type(compqd_options), intent(in), optional :: opts
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r

    call fraction_free(self)
    call take_complex_64(r, 'c', c, c_lo, self%c_complex)
    call fill_fraction_complex(r, self, opts)
    call report(r, 'compqd_fraction%build', stat, errmsg)
  end subroutine fraction_build_complex_64

  !> Expands a series. On failure the fraction is empty.
  recursive subroutine fraction_build_complex_128(self, c, opts, stat, errmsg)
    class(compqd_fraction), intent(inout) :: self
    complex(quad), intent(in) :: c(:)
    type(compqd_options), intent(in), optional :: opts
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r

    call fraction_free(self)
    call take_complex_128(r, 'c', c, self%c_complex)
    call fill_fraction_complex(r, self, opts)
    call report(r, 'compqd_fraction%build', stat, errmsg)
  end subroutine fraction_build_complex_128

  recursive subroutine fill_fraction(r, f, opts)
    type(outcome), intent(inout) :: r
    class(compqd_fraction), target, intent(inout) :: f
    type(compqd_options), intent(in), optional :: opts
    type(c_ptr) :: handle
    integer(c_size_t) :: count
    integer :: failed

    call take_options(r, opts, f%opts)
    call open_fraction(r, f, handle, expand=.true.)
    count = compqd_fraction_len(handle)
    call new_array(r, f%a%hi, 1, count)
    call new_array(r, f%a%lo, 1, count)
    allocate (f%power(count), stat=failed)
    call note_allocation(r, failed)
    if (r%status == compqd_ok) then
      call note(r, compqd_fraction_terms(handle, address(f%a%hi), address(f%a%lo), &
        c_loc(f%power), c_null_ptr, c_null_ptr, count))
    end if
    call compqd_fraction_free(handle)
    f%is_complex = .false.
    f%length = int(count)
    if (r%status /= compqd_ok) call fraction_free(f)
  end subroutine fill_fraction

  recursive subroutine fill_fraction_complex(r, f, opts)
    type(outcome), intent(inout) :: r
    class(compqd_fraction), target, intent(inout) :: f
    type(compqd_options), intent(in), optional :: opts
    type(c_ptr) :: handle
    integer(c_size_t) :: count
    integer :: failed

    call take_options(r, opts, f%opts)
    call open_fraction(r, f, handle, expand=.true.)
    count = compqd_fraction_len(handle)
    call new_array(r, f%a_complex%hi, 1, count)
    call new_array(r, f%a_complex%lo, 1, count)
    allocate (f%power(count), stat=failed)
    call note_allocation(r, failed)
    if (r%status == compqd_ok) then
      call note(r, compqd_fraction_terms_complex(handle, address(f%a_complex%hi), address(f%a_complex%lo), &
        c_loc(f%power), c_null_ptr, c_null_ptr, count))
    end if
    call compqd_fraction_free(handle)
    f%is_complex = .true.
    f%length = int(count)
    if (r%status /= compqd_ok) call fraction_free(f)
  end subroutine fill_fraction_complex

  ! Makes a C fraction, which the caller frees. Only one that is expanded from the series has error estimates.
  recursive subroutine open_fraction(r, f, handle, expand)
    type(outcome), intent(inout) :: r
    type(compqd_fraction), target, intent(in) :: f
    type(c_ptr), intent(out) :: handle
    logical, intent(in) :: expand

    handle = c_null_ptr
    if (r%status /= compqd_ok) return
    if (allocated(f%c%hi) .and. expand) then
      call note(r, compqd_fraction_build(f%c%hi, address(f%c%lo), &
        length(f%c%hi), f%opts, handle))
    else if (allocated(f%c%hi)) then
      call note(r, compqd_fraction_from_terms(f%a%hi, address(f%a%lo), &
        c_loc(f%power), length(f%a%hi), handle))
    end if
    if (allocated(f%c_complex%hi) .and. expand) then
      call note(r, compqd_fraction_build_complex(f%c_complex%hi, address(f%c_complex%lo), &
        length(f%c_complex%hi), f%opts, handle))
    else if (allocated(f%c_complex%hi)) then
      call note(r, compqd_fraction_from_terms_complex(f%a_complex%hi, address(f%a_complex%lo), &
        c_loc(f%power), length(f%a_complex%hi), handle))
    end if
  end subroutine open_fraction

  !> Empties the fraction now, instead of when it goes out of scope. It is safe to repeat.
  pure recursive subroutine fraction_free(self)
    class(compqd_fraction), intent(inout) :: self

    call free_pairs(self%c)
    call free_pairs(self%a)
    call free_pairs(self%c_complex)
    call free_pairs(self%a_complex)
    self%is_complex = .false.
    if (allocated(self%power)) deallocate (self%power)
    self%length = 0
  end subroutine fraction_free

  !> The number of terms, a0 included; 0 for an empty fraction.
  pure recursive integer function fraction_len(self)
    class(compqd_fraction), intent(in) :: self
    fraction_len = self%length
  end function fraction_len

  !> Term k is (a(k) + a_lo(k)) z**power(k), from k = 0. error and sensitivity are as in compqd_entry.
  recursive subroutine fraction_terms(self, a, power, a_lo, error, sensitivity, stat, errmsg)
    class(compqd_fraction), intent(in) :: self
    real(real64), allocatable, intent(out) :: a(:)
    integer, allocatable, intent(out), optional :: power(:)
    real(real64), allocatable, intent(out), optional :: a_lo(:)
    real(real64), allocatable, intent(out), optional :: error(:), sensitivity(:)
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    real(real64), allocatable, target :: hi(:), lo(:)
    real(real64), allocatable, target :: errors(:), sensitivities(:)
    integer(c_size_t), allocatable, target :: wide_powers(:)
    integer, allocatable :: powers(:)
    type(c_ptr) :: handle
    integer(c_size_t) :: last
    integer :: failed

    call require_built(r, self%length)
    call require_real(r, self%is_complex, 'terms_complex')
    call open_fraction(r, self, handle, expand=present(error) .or. present(sensitivity))
    last = wide(self%length - 1)
    call new_array(r, hi, 0, last)
    if (present(a_lo)) call new_array(r, lo, 0, last)
    if (present(error)) call new_array(r, errors, 0, last)
    if (present(sensitivity)) call new_array(r, sensitivities, 0, last)
    allocate (wide_powers(0:last), stat=failed)
    call note_allocation(r, failed)
    allocate (powers(0:last), stat=failed)
    call note_allocation(r, failed)
    if (r%status == compqd_ok) then
      call note(r, compqd_fraction_terms(handle, address(hi), address(lo), c_loc(wide_powers), &
        address(errors), address(sensitivities), last + 1))
    end if
    call compqd_fraction_free(handle)
    if (r%status == compqd_ok) then
      powers(:) = int(wide_powers)
      call move_alloc(hi, a)
      if (present(power)) call move_alloc(powers, power)
      if (present(a_lo)) call move_alloc(lo, a_lo)
      if (present(error)) call move_alloc(errors, error)
      if (present(sensitivity)) call move_alloc(sensitivities, sensitivity)
    end if
    call report(r, 'compqd_fraction%terms', stat, errmsg)
  end subroutine fraction_terms

  !> Term k is (a(k) + a_lo(k)) z**power(k), from k = 0. error and sensitivity are as in compqd_entry.
  recursive subroutine fraction_terms_complex(self, a, power, a_lo, error, sensitivity, stat, errmsg)
    class(compqd_fraction), intent(in) :: self
    complex(real64), allocatable, intent(out) :: a(:)
    integer, allocatable, intent(out), optional :: power(:)
    complex(real64), allocatable, intent(out), optional :: a_lo(:)
    real(real64), allocatable, intent(out), optional :: error(:), sensitivity(:)
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    complex(real64), allocatable, target :: hi(:), lo(:)
    real(real64), allocatable, target :: errors(:), sensitivities(:)
    integer(c_size_t), allocatable, target :: wide_powers(:)
    integer, allocatable :: powers(:)
    type(c_ptr) :: handle
    integer(c_size_t) :: last
    integer :: failed

    call require_built(r, self%length)
    call open_fraction(r, self, handle, expand=present(error) .or. present(sensitivity))
    last = wide(self%length - 1)
    call new_array(r, hi, 0, last)
    if (present(a_lo)) call new_array(r, lo, 0, last)
    if (present(error)) call new_array(r, errors, 0, last)
    if (present(sensitivity)) call new_array(r, sensitivities, 0, last)
    allocate (wide_powers(0:last), stat=failed)
    call note_allocation(r, failed)
    allocate (powers(0:last), stat=failed)
    call note_allocation(r, failed)
    if (r%status == compqd_ok) then
      call note(r, compqd_fraction_terms_complex(handle, address(hi), address(lo), c_loc(wide_powers), &
        address(errors), address(sensitivities), last + 1))
    end if
    call compqd_fraction_free(handle)
    if (r%status == compqd_ok) then
      powers(:) = int(wide_powers)
      call move_alloc(hi, a)
      if (present(power)) call move_alloc(powers, power)
      if (present(a_lo)) call move_alloc(lo, a_lo)
      if (present(error)) call move_alloc(errors, error)
      if (present(sensitivity)) call move_alloc(sensitivities, sensitivity)
    end if
    call report(r, 'compqd_fraction%terms_complex', stat, errmsg)
  end subroutine fraction_terms_complex

  ! The C argument for `terms`, in which 0 means all.
  recursive subroutine take_terms(r, terms, taken)
    type(outcome), intent(inout) :: r
    integer, intent(in), optional :: terms
    integer(c_size_t), intent(out) :: taken

    taken = 0
    if (.not. present(terms)) return
    taken = wide(terms)
    call require_natural(r, 'terms', taken)
    if (terms == 0) call fail(r, compqd_invalid_argument, 'terms is 0; leave it out to use all the terms')
  end subroutine take_terms

  !> Evaluates the first `terms` terms, or all, at each x. With compqd_undefined, the values at poles are NaN and
  !> the others are valid.
  recursive subroutine eval_reals(self, x, value, terms, stat, errmsg)
    class(compqd_fraction), intent(in) :: self
    real(real64), intent(in) :: x(:)
    real(real64), intent(out) :: value(:)
    integer, intent(in), optional :: terms
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    real(real64), allocatable :: points(:), values(:)
    type(c_ptr) :: handle
    integer(c_size_t) :: used

    value = nan
    call require_size(r, 'value', length(value), length(x))
    call take_terms(r, terms, used)
    call copy_array(r, x, points)
    call new_array(r, values, 1, length(x))
    call require_built(r, self%length)
    call require_real(r, self%is_complex, 'a complex x and value')
    call open_fraction(r, self, handle, expand=.false.)
    if (r%status == compqd_ok) then
      call note(r, compqd_fraction_eval(handle, used, points, length(x), values))
      if (r%status == compqd_ok .or. r%status == compqd_undefined) value = values
    end if
    call compqd_fraction_free(handle)
    call report(r, 'compqd_fraction%eval', stat, errmsg)
  end subroutine eval_reals

  recursive subroutine eval_real(self, x, value, terms, stat, errmsg)
    class(compqd_fraction), intent(in) :: self
    real(real64), intent(in) :: x
    real(real64), intent(out) :: value
    integer, intent(in), optional :: terms
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    real(real64) :: values(1)

    call eval_reals(self, [x], values, terms, stat, errmsg)
    value = values(1)
  end subroutine eval_real

  !> Evaluates the first `terms` terms, or all, at each x. With compqd_undefined, the values at poles are NaN and
  !> the others are valid.
  recursive subroutine eval_complexes(self, x, value, terms, stat, errmsg)
    class(compqd_fraction), intent(in) :: self
    complex(real64), intent(in) :: x(:)
    complex(real64), intent(out) :: value(:)
    integer, intent(in), optional :: terms
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(outcome) :: r
    complex(real64), allocatable :: points(:), values(:)
    type(c_ptr) :: handle
    integer(c_size_t) :: used

    value = complex_nan
    call require_size(r, 'value', length(value), length(x))
    call take_terms(r, terms, used)
    call copy_array(r, x, points)
    call new_array(r, values, 1, length(x))
    call require_built(r, self%length)
    call open_fraction(r, self, handle, expand=.false.)
    if (r%status == compqd_ok) then
      call note(r, compqd_fraction_eval_complex(handle, used, points, length(x), values))
      if (r%status == compqd_ok .or. r%status == compqd_undefined) value = values
    end if
    call compqd_fraction_free(handle)
    call report(r, 'compqd_fraction%eval', stat, errmsg)
  end subroutine eval_complexes

  recursive subroutine eval_complex(self, x, value, terms, stat, errmsg)
    class(compqd_fraction), intent(in) :: self
    complex(real64), intent(in) :: x
    complex(real64), intent(out) :: value
    integer, intent(in), optional :: terms
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    complex(real64) :: values(1)

    call eval_complexes(self, [x], values, terms, stat, errmsg)
    value = values(1)
  end subroutine eval_complex

end module compqd
