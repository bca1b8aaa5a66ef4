AM_CPPFLAGS = -I$(top_srcdir) -D_GNU_SOURCE $(DEPS_CFLAGS:-I%=-isystem %) $(EDIT_CFLAGS:-I%=-isystem %) $(LLVM_CFLAGS)
# Contraction would let the host's fused multiply-add change the guest's floating point.
AM_CFLAGS = -std=c11 -Wall -Wextra -ffp-contract=off -fPIC -fno-semantic-interposition $(WERROR)
AM_CXXFLAGS = -std=c++17 -Wall -Wextra $(WERROR)
LDADD = libinternal.a $(DEPS_LIBS) $(LLVM_LIBS)

# What pjsim reads at run time, laid out in the build tree as it is installed.
share = share/pjsim
share_files =

# The library with all its symbols, for the command and the tests. frontends/library makes the public ones of it.
noinst_LIBRARIES = libinternal.a
libinternal_a_SOURCES = $(library_sources)
library_sources =
lib_LIBRARIES =
include_HEADERS = sim/pjsim.h
pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_DATA = pjsim.pc
bin_PROGRAMS =
noinst_PROGRAMS =
BUILT_SOURCES =
CLEANFILES =
EXTRA_DIST = README README.md LICENSE docs scripts
# Not the folder, which would bring along the objects in the build tree's folder of that name.
EXTRA_DIST += $(call in_source,examples/*/*.c examples/*/*.cc examples/*/*.hpp)
EXTRA_DIST += $(call in_source,examples/collector/*.h examples/collector/*.ini examples/collector/barriers/*/*.*)
EXTRA_DIST += $(addprefix debian/,changelog control copyright rules source/format)
EXTRA_DIST += $(addprefix debian/,pjsim.install pjsim.links libpjsim0.install libpjsim-dev.install)

include gcunit/Makefile.inc
include mmu/Makefile.inc
include cpu/Makefile.inc
include traces/Makefile.inc
include toolchain/Makefile.inc
include firmware/Makefile.inc
include sim/Makefile.inc
include sim/systemc/Makefile.inc
include frontends/Makefile.inc
include workloads/Makefile.inc
include tests/Makefile.inc
include scripts/Makefile.inc

all-local: $(share_files)

# The shared folder goes whole, since the names of some of its files are known only once they are built.
install-data-local: $(share_files)
	$(MKDIR_P) "$(DESTDIR)$(pkgdatadir)" "$(DESTDIR)$(docdir)"
	cp -Rf $(share)/. "$(DESTDIR)$(pkgdatadir)"
	cp -Rf $(addprefix $(top_srcdir)/,README.md docs examples) "$(DESTDIR)$(docdir)"
	chmod -R u+w,a+rX "$(DESTDIR)$(pkgdatadir)" "$(DESTDIR)$(docdir)"

uninstall-local:
	rm -rf "$(DESTDIR)$(pkgdatadir)" "$(DESTDIR)$(docdir)/README.md" "$(DESTDIR)$(docdir)/docs" "$(DESTDIR)$(docdir)/examples"

print-host-flags:
	@echo -I$(abs_top_srcdir) -I$(abs_top_builddir) $(AM_CPPFLAGS) $(systemc_flags) -fno-caret-diagnostics

.PHONY: print-host-flags

clean-local:
	rm -rf share
