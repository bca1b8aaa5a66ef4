AM_CPPFLAGS = -I$(top_srcdir) -D_GNU_SOURCE $(DEPS_CFLAGS:-I%=-isystem %) $(EDIT_CFLAGS:-I%=-isystem %) $(LLVM_CFLAGS)
# Contraction would let the host's fused multiply-add change the guest's floating point.
AM_CFLAGS = -std=c11 -Wall -Wextra -ffp-contract=off $(WERROR)
AM_CXXFLAGS = -std=c++17 -Wall -Wextra $(WERROR)
LDADD = libpjsim.a $(DEPS_LIBS) $(LLVM_LIBS)

# What pjsim reads at run time, laid out in the build tree as it is installed.
share = share/pjsim
share_files =

noinst_LIBRARIES = libpjsim.a
libpjsim_a_SOURCES =
bin_PROGRAMS =
noinst_PROGRAMS =
BUILT_SOURCES =
CLEANFILES =
EXTRA_DIST = README.md LICENSE docs scripts

include gcunit/Makefile.inc
include mmu/Makefile.inc
include cpu/Makefile.inc
include traces/Makefile.inc
include toolchain/Makefile.inc
include firmware/Makefile.inc
include sim/Makefile.inc
include workloads/Makefile.inc
include tests/Makefile.inc
include scripts/Makefile.inc

all-local: $(share_files)

print-host-flags:
	@echo -I$(abs_top_srcdir) -I$(abs_top_builddir) $(AM_CPPFLAGS) -fno-caret-diagnostics

.PHONY: print-host-flags

clean-local:
	rm -rf share
