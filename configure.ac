AC_INIT([pjsim], [0.2.0])
AC_CONFIG_SRCDIR([frontends/main.c])
AC_CONFIG_AUX_DIR([build-aux])
m4_include([scripts/toolchains.m4])
AM_INIT_AUTOMAKE([foreign subdir-objects tar-ustar -Wall -Wno-portability])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_PROG_CXX
AC_SUBST([AR_FLAGS], [cr])
AC_SUBST([ARFLAGS], [cr])
AM_PROG_AR
AC_PROG_RANLIB
AC_SEARCH_LIBS([fmod], [m])
AC_SEARCH_LIBS([dlopen], [dl])
# Clang 14 does not define __SANITIZE_ADDRESS__, so ask the linker.
AC_CHECK_FUNC([__asan_address_is_poisoned], [AC_DEFINE([PJSIM_ADDRESS_SANITIZER], [1], [Set under AddressSanitizer.])])

PKG_CHECK_MODULES([DEPS], [glib-2.0 >= 2.70 zlib libzip jansson libelf])
PKG_CHECK_MODULES([EDIT], [libedit])
PKG_CHECK_MODULES([GTEST], [gtest], [], [AC_MSG_WARN([GoogleTest is missing: the tests will not build])])

PJSIM_FIND_LLVM([14], [22])
PJSIM_FIND_JDK([17])
PJSIM_FIND_VERILATOR([5.006])
AS_IF([test -n "$VERILATOR"], [
    verilator_include=$($VERILATOR --getenv VERILATOR_ROOT)/include
    # A unit's $display goes to standard error, since standard output is the program's.
    VERILATED_FLAGS="-std=c++20 -O2 -fPIC -fvisibility=hidden -pthread -w -I$verilator_include -I$verilator_include/vltstd"
    VERILATED_FLAGS="$VERILATED_FLAGS '-DVL_PRINTF(...)=fprintf(stderr,__VA_ARGS__)'"])
AC_SUBST([VERILATED_FLAGS])
AM_CONDITIONAL([WITH_VERILATOR], [test -n "$VERILATOR"])
AC_DEFINE_UNQUOTED([PJSIM_VERILATOR], ["$VERILATOR"], [Verilator, or nothing.])
AC_DEFINE_UNQUOTED([PJSIM_VERILATED_CXX], ["$CXX $VERILATED_FLAGS"], [The command that compiles Verilator's output.])

AC_ARG_WITH([systemc], [AS_HELP_STRING([--without-systemc], [leave out the SystemC module and its example platform])],
            [], [with_systemc=check])
AS_IF([test "$with_systemc" != no], [PKG_CHECK_MODULES([SYSTEMC], [systemc], [with_systemc=yes], [
    AS_IF([test "$with_systemc" = yes], [AC_MSG_ERROR([SystemC is missing: run scripts/setup])])])])
AM_CONDITIONAL([WITH_SYSTEMC], [test "$with_systemc" = yes])
AC_CONFIG_FILES([pjsim-systemc.pc:sim/systemc/pjsim-systemc.pc.in])

installed_share=$(test "$prefix" = NONE && prefix=$ac_default_prefix; eval eval echo "$datadir/$PACKAGE")
AC_DEFINE_UNQUOTED([PJSIM_INSTALLED_SHARE], ["$installed_share"], [Where the shared files are installed.])
AC_CONFIG_FILES([pjsim.pc:sim/pjsim.pc.in pjsim-shared.pc:sim/pjsim-shared.pc.in])

AC_CONFIG_HEADERS([config.h])
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
