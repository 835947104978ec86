# Finding and loading libcompqd.

const LIBRARY = Ref{Ptr{Cvoid}}(C_NULL)

function __init__()
    path = get(ENV, "COMPQD_LIBRARY", "")
    if isempty(path)
        candidates = ["libcompqd.so.0", "libcompqd.0.dylib", "libcompqd", "compqd"]
        path = Libdl.find_library(candidates, ["/usr/local/lib", joinpath(homedir(), ".local", "lib")])
    end
    if isempty(path)
        error("libcompqd was not found: install it, or set COMPQD_LIBRARY to the path of the shared library")
    end
    LIBRARY[] = Libdl.dlopen(path)
    return nothing
end

address(name::Symbol)::Ptr{Cvoid} = Libdl.dlsym(LIBRARY[], name)

# The function, or its twin, for numbers of the given type.
address(name::Symbol, ::Type{Float64})::Ptr{Cvoid} = address(name)
address(name::Symbol, ::Type{ComplexF64})::Ptr{Cvoid} = address(Symbol(name, :_complex))

# fatou-ignore discouraged-function: the library's strings are never NULL, and outlive the copying
copy_text(text::Cstring)::String = unsafe_string(text)

"The library's version."
function version()::VersionNumber
    text = ccall(address(:compqd_version), Cstring, ())
    return VersionNumber(copy_text(text))
end

"The instruction set in use."
function isa_name()::String
    text = ccall(address(:compqd_isa), Cstring, ())
    return copy_text(text)
end
