# make check [LIBDIR=<absolute folder of libcompqd.so>] [FC=<a gfortran>] [COMPQD_VALGRIND=1]

LIBDIR ?= $(abspath ../../target/release)
ifeq ($(origin FC),default)
FC := gfortran
endif

OUT := $(LIBDIR)/fortran
HEADER := ../../include/compqd.h
MANUAL := ../../docs/fortran.md
STRICT := -std=f2008 -Wall -Wextra -pedantic -Werror -g
LINK := -L$(LIBDIR) -lcompqd -Wl,-rpath,$(LIBDIR)
TRAPS := -ffpe-trap=invalid,zero,overflow

# The module and the tests are built once for each variant, in a folder of that name.
VARIANTS := checked traps fast legacy
FLAGS_checked := -fcheck=all
FLAGS_traps := -O1 $(TRAPS) -finit-real=snan
FLAGS_fast := -Ofast $(TRAPS)
FLAGS_legacy := -fdefault-integer-8 -fno-automatic
TESTS := calls errors split copies raw

ifeq ($(COMPQD_VALGRIND),1)
RUN_checked := valgrind -q --error-exitcode=99 --leak-check=full \
    --show-leak-kinds=definite,indirect --errors-for-leak-kinds=definite,indirect
endif

RUNS := $(foreach variant,$(VARIANTS),$(TESTS:%=run/$(variant)/%))
.PHONY: check threads stops header examples manual clean $(RUNS)
.SECONDARY:
.DELETE_ON_ERROR:

check: header $(RUNS) threads stops examples manual
	@echo "Fortran: all checks passed"

$(OUT)/%/compqd.o: src/compqd.f90 Makefile
	@mkdir -p $(@D)
	$(FC) $(STRICT) $(FLAGS_$*) -J$(@D) -c $< -o $@

# The helpers are called from threads, whatever the variant.
$(OUT)/%/testing.o: test/testing.f90 $(OUT)/%/compqd.o
	$(FC) $(STRICT) $(filter-out -fno-automatic,$(FLAGS_$*)) -frecursive -J$(@D) -c $< -o $@

define variant_rules
$(OUT)/$(1)/%: test/%.f90 $(OUT)/$(1)/testing.o
	$$(FC) $$(STRICT) $$(filter-out -fno-automatic,$$(FLAGS_$(1))) $$(if $$(filter threads,$$*),-fopenmp) \
	    -I$$(@D) $$^ $$(@D)/compqd.o -o $$@ $$(LINK)
endef
$(foreach variant,$(VARIANTS),$(eval $(call variant_rules,$(variant))))

$(RUNS): run/%: $(OUT)/%
	$(RUN_$(*D)) $<

# The module is compiled without -fopenmp, and must have no writable static data but the compiler's type tables.
threads: $(VARIANTS:%=$(OUT)/%/threads)
	$(foreach variant,$(VARIANTS),$(RUN_$(variant)) $(OUT)/$(variant)/threads &&) true
	nm $(VARIANTS:%=$(OUT)/%/compqd.o) > $(OUT)/symbols
	! grep ' [bBdDC] ' $(OUT)/symbols | grep -v -e __vtab_ -e __def_init_

stops_with = ! $< $(1) 2> $(OUT)/stderr && grep -q '$(2)' $(OUT)/stderr && grep -q '^ERROR STOP 1' $(OUT)/stderr

stops: $(OUT)/fast/stops
	$(call stops_with,negative,^compqd_table%get_q: n = -3 is negative$$)
	$(call stops_with,undefined,^compqd_table%get_q: .*c\[0\])
	$(call stops_with,inaccurate,^compqd_roots: .*radius)

# Builds the program in $(1) as a user would, and runs it.
run_program = $(FC) $(STRICT) $(FLAGS_checked) -I$(<D) $(1) $< -o $(OUT)/$(2) $(LINK) && $(RUN_checked) $(OUT)/$(2)

header: $(OUT)/checked/compqd.o
	awk -v out=$(OUT) -f test/header.awk $(HEADER) src/compqd.f90 test/raw.f90
	$(CC) -I$(dir $(HEADER)) $(OUT)/layout.c -o $(OUT)/layout_c
	$(OUT)/layout_c > $(OUT)/layout.expected
	$(call run_program,$(OUT)/layout.f90,layout) > $(OUT)/layout.out
	diff $(OUT)/layout.expected $(OUT)/layout.out

examples: $(OUT)/checked/compqd.o
	$(call run_program,example/poles.f90,poles)
	$(call run_program,example/rpoly.f,rpoly)

manual: $(OUT)/checked/compqd.o
	rm -f $(OUT)/snippet*
	awk -v out=$(OUT) -f test/snippets.awk $(MANUAL)
	for source in $(OUT)/snippet*.f90; do \
	    $(call run_program,$$source,snippet) > $(OUT)/snippet.out && \
	    diff $${source%.f90}.expected $(OUT)/snippet.out || exit 1; \
	done

clean:
	rm -rf $(OUT)
