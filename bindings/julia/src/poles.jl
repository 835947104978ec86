# Poles of a power series.

"The paper's estimates of poles `m + 1` to `m + j`, from row `n`."
function pole_group(t::Table, m::Integer, j::Integer, n::Integer)::Vector{ComplexF64}
    poles = zeros(ComplexF64, j)
    code = ccall(
        address(:compqd_pole_group), Int32,
        (Ptr{CTable}, Csize_t, Csize_t, Csize_t, Ptr{ComplexF64}),
        t, m, j, n, poles,
    )
    verify(code)
    return poles
end

"The nearest poles that the coefficients support, at most `capacity` of them, as `(; value, error)`."
function poles(coefficients::AbstractVector; capacity::Integer = length(coefficients), tolerance::Real = 0.0)
    c, c_lo = split_pairs(Float64, coefficients)
    opts = Ref(options(; tolerance))
    poles, error = zeros(ComplexF64, capacity), zeros(capacity)
    count = Ref{Csize_t}(0)
    code = ccall(
        address(:compqd_poles), Int32,
        (Ptr{Cdouble}, Ptr{Cdouble}, Csize_t, Ref{Options}, Ptr{ComplexF64}, Ptr{Cdouble}, Csize_t,
         Ref{Csize_t}),
        c, c_lo, length(c), opts, poles, error, capacity, count,
    )
    verify(code)
    found = 1:Int(count[])
    return (; value = poles[found], error = error[found])
end
