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
    return find_poles(number_type(coefficients), coefficients, Int(capacity), options(; tolerance))
end

function find_poles(::Type{T}, coefficients::AbstractVector, capacity::Int, settings::Options) where {T <: Double}
    c, c_lo = split_pairs(T, coefficients)
    opts = Ref(settings)
    poles, error = zeros(ComplexF64, capacity), zeros(capacity)
    count = Ref{Csize_t}(0)
    code = ccall(
        address(:compqd_poles, T), Int32,
        (Ptr{T}, Ptr{T}, Csize_t, Ref{Options}, Ptr{ComplexF64}, Ptr{Cdouble}, Csize_t, Ref{Csize_t}),
        c, c_lo, length(c), opts, poles, error, capacity, count,
    )
    verify(code)
    found = 1:Int(count[])
    return (; value = poles[found], error = error[found])
end

"""
    residues(c; capacity = length(c), tolerance = 0, check = true) -> (; value, residue, error, status)

As `poles`, with the coefficient of 1 / (z - p)^j beside the j-th copy of pole p.
"""
function residues(
    coefficients::AbstractVector;
    capacity::Integer = length(coefficients),
    tolerance::Real = 0.0,
    check::Bool = true,
)
    return find_residues(number_type(coefficients), coefficients, Int(capacity), options(; tolerance), check)
end

function find_residues(::Type{T}, coefficients::AbstractVector, capacity::Int, settings::Options, check::Bool) where {T}
    c, c_lo = split_pairs(T, coefficients)
    opts = Ref(settings)
    poles, residues, error = zeros(ComplexF64, capacity), zeros(ComplexF64, capacity), zeros(capacity)
    count = Ref{Csize_t}(0)
    code = ccall(
        address(:compqd_residues, T), Int32,
        (Ptr{T}, Ptr{T}, Csize_t, Ref{Options}, Ptr{ComplexF64}, Ptr{ComplexF64}, Ptr{Cdouble}, Csize_t, Ref{Csize_t}),
        c, c_lo, length(c), opts, poles, residues, error, capacity, count,
    )
    status = verify(code, check, (UNDEFINED,))
    found = 1:Int(count[])
    return (; value = poles[found], residue = residues[found], error = error[found], status)
end
