# Coefficients as pairs of doubles, and arithmetic on series.

"""
    pair(x) -> (hi, lo)

A real number, or a decimal or ratio in a string, to twice the precision of a `Float64`.
"""
pair(x::Union{Float16, Float32, Float64})::NTuple{2, Float64} = (Float64(x), 0.0)

function pair(x::Real)::NTuple{2, Float64}
    wide = BigFloat(x; precision = 256)
    hi = Float64(wide)
    return (hi, isfinite(hi) ? Float64(wide - hi) : 0.0)
end

function pair(text::AbstractString)::NTuple{2, Float64}
    hi = Ref{Cdouble}(0.0)
    lo = Ref{Cdouble}(0.0)
    code = ccall(address(:compqd_parse), Int32, (Cstring, Ref{Cdouble}, Ref{Cdouble}), text, hi, lo)
    verify(code)
    return (hi[], lo[])
end

pair(parts::NTuple{2, Float64})::NTuple{2, Float64} = parts

# Dense copies of the high and the low parts, whatever the vector's strides and axes.
function split_pairs(coefficients::AbstractVector)::NTuple{2, Vector{Float64}}
    hi = Float64[]
    lo = Float64[]
    for coefficient in coefficients
        parts = pair(coefficient)
        push!(hi, parts[1])
        push!(lo, parts[2])
    end
    return (hi, lo)
end

"The first `len` terms of the product of two series, as pairs."
function series_mul(left::AbstractVector, right::AbstractVector, len::Integer)::Vector{NTuple{2, Float64}}
    a, a_lo = split_pairs(left)
    b, b_lo = split_pairs(right)
    out, out_lo = zeros(len), zeros(len)
    code = ccall(
        address(:compqd_series_mul), Int32,
        (Ptr{Cdouble}, Ptr{Cdouble}, Csize_t, Ptr{Cdouble}, Ptr{Cdouble}, Csize_t, Ptr{Cdouble}, Ptr{Cdouble},
         Csize_t),
        a, a_lo, length(a), b, b_lo, length(b), out, out_lo, len,
    )
    verify(code)
    return collect(zip(out, out_lo))
end

"The first `len` terms of the quotient of two series, as pairs."
function series_div(left::AbstractVector, right::AbstractVector, len::Integer)::Vector{NTuple{2, Float64}}
    a, a_lo = split_pairs(left)
    b, b_lo = split_pairs(right)
    out, out_lo = zeros(len), zeros(len)
    code = ccall(
        address(:compqd_series_div), Int32,
        (Ptr{Cdouble}, Ptr{Cdouble}, Csize_t, Ptr{Cdouble}, Ptr{Cdouble}, Csize_t, Ptr{Cdouble}, Ptr{Cdouble},
         Csize_t),
        a, a_lo, length(a), b, b_lo, length(b), out, out_lo, len,
    )
    verify(code)
    return collect(zip(out, out_lo))
end
