# awk -v out=DIR -f snippets.awk fortran.md
#
# Writes each fortran block to DIR/snippetN.f90, and the text block after it, its output, to DIR/snippetN.expected.

/^```fortran$/ { target = out "/snippet" (++count) ".f90"; next }
/^```text$/ { target = out "/snippet" count ".expected"; next }
/^```/ { target = ""; next }
target { print > target }
END { exit !count }
