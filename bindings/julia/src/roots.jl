# Roots of polynomials.

"All the roots of a real polynomial, each with a proven radius, as `(; value, radius, status)`."
function roots(coefficients::AbstractVector; tolerance::Real = 0.0, max_sweeps::Integer = 0, check::Bool = true)
    a, a_lo = split_pairs(coefficients)
    opts = Ref(options(; tolerance, max_sweeps))
    roots, radius = zeros(ComplexF64, length(a)), zeros(length(a))
    count = Ref{Csize_t}(0)
    code = ccall(
        address(:compproqd_roots), Int32,
        (Ptr{Cdouble}, Ptr{Cdouble}, Csize_t, Ref{Options}, Ptr{ComplexF64}, Ptr{Cdouble}, Ref{Csize_t}),
        a, a_lo, length(a), opts, roots, radius, count,
    )
    status = verify(code, check, (INACCURATE, NO_CONVERGENCE, UNDEFINED))
    found = 1:Int(count[])
    return (; value = roots[found], radius = radius[found], status)
end

"The last row of the paper's progressive scheme, as `(; q, e, sweeps, status)`."
function scheme(
    coefficients::AbstractVector;
    method::Arithmetic = COMPENSATED,
    tolerance::Real = 0.0,
    max_sweeps::Integer = 0,
    check::Bool = true,
)
    a, a_lo = split_pairs(coefficients)
    opts = Ref(options(; method, tolerance, max_sweeps))
    q, e = zeros(max(length(a) - 1, 0)), zeros(max(length(a) - 2, 0))
    sweeps = Ref{Csize_t}(0)
    code = ccall(
        address(:compproqd_scheme), Int32,
        (Ptr{Cdouble}, Ptr{Cdouble}, Csize_t, Ref{Options}, Ptr{Cdouble}, Ptr{Cdouble}, Ref{Csize_t}),
        a, a_lo, length(a), opts, q, e, sweeps,
    )
    status = verify(code, check, (NO_CONVERGENCE,))
    return (; q, e, sweeps = Int(sweeps[]), status)
end
