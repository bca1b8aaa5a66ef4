systemc_example = examples/systemc/platform.cc examples/systemc/targets.hpp

if WITH_SYSTEMC
# The headers get the names that they have when installed. They come last, or the guest's C library would hide the host's.
systemc_flags = $(SYSTEMC_CFLAGS) $(addprefix -idirafter $(abs_top_srcdir)/,sim sim/systemc firmware/include)

lib_LIBRARIES += libpjsim-systemc.a
libpjsim_systemc_a_SOURCES = sim/systemc/modules.cc
library_sources += sim/systemc/bridge.c sim/systemc/bridge.h
libpjsim_systemc_a_CPPFLAGS = $(AM_CPPFLAGS) $(systemc_flags)
include_HEADERS += sim/systemc/pjsim_systemc.hpp
nobase_pkginclude_HEADERS = gcunit/ports.h
boardincludedir = $(pkgincludedir)/pj
boardinclude_HEADERS = firmware/include/pj/board.h
pkgconfig_DATA += pjsim-systemc.pc

bin_PROGRAMS += pjsim-systemc
pjsim_systemc_SOURCES = $(systemc_example)
pjsim_systemc_CPPFLAGS = $(AM_CPPFLAGS) $(systemc_flags)
pjsim_systemc_LDADD = libpjsim-systemc.a libpjsim.a $(DEPS_LIBS) $(LLVM_LIBS) $(SYSTEMC_LIBS)
endif
