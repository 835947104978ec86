# Rust, make and a C compiler are enough for `make`, `make demo` and `make check`.

CARGO ?= cargo
CARGO_TARGET_DIR ?= target
export CARGO_TARGET_DIR
RELEASE := $(abspath $(CARGO_TARGET_DIR))/release
WARNINGS := -Wall -Wextra -Wpedantic -Werror

.PHONY: all demo check header clean

all:
	$(CARGO) build --release

demo: all
	$(CC) -std=c99 -O2 $(WARNINGS) -Iinclude examples_c/demo.c -o $(RELEASE)/demo \
	    -L$(RELEASE) -lcompqd -lm -Wl,-rpath,$(RELEASE)
	$(RELEASE)/demo

check:
	$(CARGO) test

# Rewrites include/compqd.h from the comments in src/ffi.
header:
	COMPQD_UPDATE_HEADER=1 $(CARGO) test --test header

clean:
	$(CARGO) clean
