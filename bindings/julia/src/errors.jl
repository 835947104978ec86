# Statuses as exceptions.

"A failed call, with the library's `status` and `message`."
struct CompQDError <: Exception
    status::Status
    message::String
end

function Base.showerror(io::IO, failure::CompQDError)
    status = Int32(failure.status)
    text = ccall(address(:compqd_status_string), Cstring, (Int32,), status)
    print(io, "CompQDError (", copy_text(text), "): ", failure.message)
    return nothing
end

# Throws unless the call succeeded, or `check` is false and the status is one of those that leave outputs.
# The message belongs to the thread, and a task may change threads whenever it yields, so this must directly follow
# the call. The finalizers that can run in between never touch the message.
function verify(code::Int32, check::Bool = true, written::Tuple{Vararg{Status}} = ())::Status
    code == 0 && return OK
    text = ccall(address(:compqd_last_error), Cstring, ())
    message = copy_text(text)
    status = Status(code)
    if check || !(status in written)
        throw(CompQDError(status, message))
    end
    return status
end

# A batch that fails as a whole leaves these as they are. Otherwise it writes them, and all its other outputs.
unwritten_statuses(batch::Int)::Vector{Int32} = fill(Int32(-1), batch)

function verify_batch(code::Int32, check::Bool, codes::Vector{Int32})::Vector{Status}
    verify(code, check || isempty(codes) || codes[1] < 0, instances(Status))
    return Status[Status(each) for each in codes]
end
