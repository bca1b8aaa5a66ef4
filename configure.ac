AC_INIT([pjsim], [0.1.0])
AC_CONFIG_SRCDIR([sim/main.c])
AC_CONFIG_AUX_DIR([build-aux])
AM_INIT_AUTOMAKE([foreign subdir-objects tar-ustar -Wall -Wno-portability])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_PROG_CXX
AC_SUBST([AR_FLAGS], [cr])
AC_SUBST([ARFLAGS], [cr])
AM_PROG_AR
AC_PROG_RANLIB
AC_SEARCH_LIBS([fmod], [m])

PKG_CHECK_MODULES([DEPS], [glib-2.0 >= 2.66 zlib libzip jansson libelf])
PKG_CHECK_MODULES([GTEST], [gtest], [], [AC_MSG_WARN([GoogleTest is missing: the tests will not build])])

AC_PATH_PROGS([LLVM_CONFIG], [llvm-config-14 llvm-config])
AS_IF([test -z "$LLVM_CONFIG"], [AC_MSG_ERROR([llvm-config is missing: run scripts/setup])])
LLVM_BINDIR=$($LLVM_CONFIG --bindir)
AC_SUBST([LLVM_BINDIR])
AC_SUBST([LLVM_CFLAGS], ["-isystem $($LLVM_CONFIG --includedir)"])
AC_SUBST([LLVM_LIBS], ["$($LLVM_CONFIG --ldflags) $($LLVM_CONFIG --libs)"])

# The back end reads this Clang's bitcode, so both come from one LLVM.
AC_PATH_PROG([CLANG], [clang], [], [$LLVM_BINDIR])
AS_IF([test -z "$CLANG"], [AC_MSG_ERROR([clang is missing from $LLVM_BINDIR: run scripts/setup])])
AC_DEFINE_UNQUOTED([PJSIM_CLANG], ["$CLANG"], [The Clang that matches the LLVM library.])

AC_PATH_PROG([JAVAC], [javac])
AC_PATH_PROG([JAR], [jar])
AC_PATH_PROG([JAVA], [java])
AS_IF([test -z "$JAVAC" || test -z "$JAR"], [AC_MSG_ERROR([a JDK (17) is missing: run scripts/setup])])

AC_CONFIG_HEADERS([config.h])
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
