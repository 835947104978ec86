# Rust, GNU make and a C compiler are enough for every target here. docs/install.md describes them.

PREFIX ?= /usr/local
LIBDIR = lib
CARGO ?= cargo
CARGO_TARGET_DIR ?= target
export CARGO CARGO_TARGET_DIR MAKE
RELEASE := $(abspath $(CARGO_TARGET_DIR))/release
WARNINGS := -Wall -Wextra -Wpedantic -Werror

# The libraries as they are installed. Make, not cargo, decides whether they are current, so that
# `sudo make install` works for a root who has no Rust.
STAGED := $(CARGO_TARGET_DIR)/install/stage/complete
SOURCES := Cargo.toml Cargo.lock build.rs include/compqd.h packaging/build.sh packaging/platform.sh \
    $(shell find src -type f)

.PHONY: all release demo check install uninstall dist header clean

all: release $(STAGED)

release:
	$(CARGO) build --release

$(STAGED): $(SOURCES)
	sh packaging/build.sh

demo: release
	$(CC) -std=c99 -O2 $(WARNINGS) -Iinclude examples_c/demo.c -o "$(RELEASE)/demo" \
	    -L"$(RELEASE)" -lcompqd -lm -Wl,-rpath,"$(RELEASE)"
	"$(RELEASE)/demo"

check: $(STAGED)
	sh packaging/check.sh

install: $(STAGED)
	sh packaging/install.sh install "$(DESTDIR)" "$(PREFIX)" "$(LIBDIR)"

uninstall:
	sh packaging/install.sh uninstall "$(DESTDIR)" "$(PREFIX)" "$(LIBDIR)"

dist: $(STAGED)
	sh packaging/dist.sh

# Rewrites include/compqd.h from the comments in src/ffi.
header:
	COMPQD_UPDATE_HEADER=1 $(CARGO) test --test header

clean:
	$(CARGO) clean

# The .crate has no benchmarks.
-include benches/bench.mk
