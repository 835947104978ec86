# The qd table.

function Table(coefficients::AbstractVector; method::Arithmetic = COMPENSATED, max_columns::Integer = 0)
    c, c_lo = split_pairs(coefficients)
    opts = Ref(options(; method, max_columns))
    out = Ref{Ptr{CTable}}(C_NULL)
    code = ccall(
        address(:compqd_build), Int32,
        (Ptr{Cdouble}, Ptr{Cdouble}, Csize_t, Ref{Options}, Ref{Ptr{CTable}}),
        c, c_lo, length(c), opts, out,
    )
    verify(code)
    return Table(out[])
end

"Gives the table new coefficients. No other task may be using it."
function rebuild!(t::Table, coefficients::AbstractVector)::Table
    c, c_lo = split_pairs(coefficients)
    code = ccall(
        address(:compqd_rebuild), Int32,
        (Ptr{CTable}, Ptr{Cdouble}, Ptr{Cdouble}, Csize_t),
        t, c, c_lo, length(c),
    )
    verify(code)
    return t
end

"The number of columns of a kind, `CompQD.Q` or `CompQD.E`."
function columns(t::Table, kind::Kind)::Int
    return ccall(address(:compqd_columns), Csize_t, (Ptr{CTable}, Int32), t, Int32(kind))
end

"The number of rows in column `m`, or 0 if there is no such column."
function column_length(t::Table, kind::Kind, m::Integer)::Int
    return ccall(address(:compqd_column_len), Csize_t, (Ptr{CTable}, Int32, Csize_t), t, Int32(kind), m)
end

"The entry q_m^(n)."
function get_q(t::Table, m::Integer, n::Integer)::Float64
    value = Ref{Cdouble}(0.0)
    code = ccall(address(:compqd_get_q), Int32, (Ptr{CTable}, Csize_t, Csize_t, Ref{Cdouble}), t, m, n, value)
    verify(code)
    return value[]
end

"The entry e_m^(n)."
function get_e(t::Table, m::Integer, n::Integer)::Float64
    value = Ref{Cdouble}(0.0)
    code = ccall(address(:compqd_get_e), Int32, (Ptr{CTable}, Csize_t, Csize_t, Ref{Cdouble}), t, m, n, value)
    verify(code)
    return value[]
end

"Column `m` as `(; value, lo, status)`, with row n at index n + 1. Unchecked, undefined entries are NaN."
function column(t::Table, kind::Kind, m::Integer; check::Bool = true)
    capacity = column_length(t, kind, m)
    value, lo = zeros(capacity), zeros(capacity)
    code = ccall(
        address(:compqd_get_column), Int32,
        (Ptr{CTable}, Int32, Csize_t, Ptr{Cdouble}, Ptr{Cdouble}, Csize_t),
        t, Int32(kind), m, value, lo, capacity,
    )
    status = verify(code, check, (UNDEFINED,))
    return (; value, lo, status)
end

"An entry with its condition number, error bound and error estimates."
function entry(t::Table, kind::Kind, m::Integer, n::Integer)::Entry
    out = Ref(Entry(0.0, 0.0, 0.0, 0.0, 0.0, 0.0))
    code = ccall(
        address(:compqd_get_entry), Int32,
        (Ptr{CTable}, Int32, Csize_t, Csize_t, Ref{Entry}),
        t, Int32(kind), m, n, out,
    )
    verify(code)
    return out[]
end
