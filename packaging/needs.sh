# shellcheck shell=sh
# Keeps the list of what `make check` skipped, in the file named by COMPQD_SKIPPED.

skip() {
    echo "$1" >>"${COMPQD_SKIPPED:-/dev/stderr}"
}

# needs WHAT COMMAND: fails, and records WHAT as skipped, unless the command exists.
needs() {
    command -v "${2%% *}" >/dev/null && return
    skip "$1 (no $2)"
    return 1
}

# has_compiler C|C++|Fortran
has_compiler() {
    case $1 in
        C++) needs C++ "${CXX:-c++}" ;;
        Fortran) needs Fortran "${FC:-gfortran}" ;;
    esac
}
