dnl How configure chooses LLVM, the JDK and Verilator, and refuses those that cannot work.

dnl PJSIM_FIND_LLVM(OLDEST, NEWEST): the system's default if it will do, or else the newest that will.
AC_DEFUN([PJSIM_FIND_LLVM], [
AC_ARG_VAR([LLVM_CONFIG], [the llvm-config of the LLVM and Clang to use])

# Prints what is wrong with an llvm-config, if anything. The back end reads Clang's bitcode, so both come from one LLVM.
llvm_problem() {
    version=$("$[1]" --version 2>/dev/null)
    major=${version%%.*}
    AS_CASE([$major], [''|*[[!0-9]]*], [echo "it does not run"; return])
    clang=$("$[1]" --bindir)/clang
    if test "$major" -lt $1; then
        echo "LLVM $version is too old"
    elif test "$major" -gt $2 && test -z "$LLVM_CONFIG"; then
        echo "LLVM $version is untested; name it in LLVM_CONFIG to try it"
    elif test ! -f "$("$[1]" --includedir)/llvm-c/Core.h"; then
        echo "LLVM $version lacks its headers (llvm-$major-dev)"
    elif test ! -x "$("$[1]" --bindir)/llvm-link"; then
        echo "LLVM $version lacks llvm-link (llvm-$major)"
    elif test "$("$clang" -dumpversion 2>/dev/null | cut -d. -f1)" != "$major"; then
        echo "$clang is missing, or is not Clang $major (clang-$major)"
    fi
}

AC_MSG_CHECKING([for LLVM and Clang])
llvm_found= llvm_problems=
for candidate in ${LLVM_CONFIG:-llvm-config m4_for([number], [$2], [$1], [-1], [[llvm-config-]number ])}; do
    test -n "$LLVM_CONFIG" || command -v "$candidate" >/dev/null || continue
    problem=$(llvm_problem "$candidate")
    AS_IF([test -z "$problem"], [llvm_found=$(command -v "$candidate"); break])
    llvm_problems="$llvm_problems$as_nl  $candidate: $problem"
done
AS_IF([test -z "$llvm_found"], [
    AC_MSG_RESULT([no])
    AC_MSG_ERROR([pjsim needs LLVM and Clang $1 to $2: run scripts/setup, or set LLVM_CONFIG$llvm_problems])])
LLVM_CONFIG=$llvm_found
llvm_version=$($LLVM_CONFIG --version)
AC_MSG_RESULT([$llvm_version])
AS_IF([test "${llvm_version%%.*}" -gt $2], [AC_MSG_WARN([LLVM $llvm_version is untested: run the tests before you trust it])])

AC_SUBST([LLVM_BINDIR], [$($LLVM_CONFIG --bindir)])
AC_SUBST([LLVM_CFLAGS], ["-isystem $($LLVM_CONFIG --includedir)"])
AC_SUBST([LLVM_LIBS], ["$($LLVM_CONFIG --ldflags) $($LLVM_CONFIG --libs) $($LLVM_CONFIG --system-libs)"])
AC_SUBST([CLANG], [$LLVM_BINDIR/clang])
AC_DEFINE_UNQUOTED([PJSIM_CLANG], ["$CLANG"], [The Clang that matches the LLVM library.])

# A library outside the system's folders is found at run time only if the program says where.
AC_MSG_CHECKING([how to link with LLVM])
llvm_links=no saved_flags=$CPPFLAGS saved_libs=$LIBS
CPPFLAGS="$CPPFLAGS $LLVM_CFLAGS"
for extra in "" "-Wl,-rpath,$($LLVM_CONFIG --libdir)"; do
    LIBS="$LLVM_LIBS $extra $saved_libs"
    AC_RUN_IFELSE([AC_LANG_PROGRAM([#include <llvm-c/Core.h>], [LLVMContextDispose(LLVMContextCreate()); return !LLVMBr;])],
                  [llvm_links=yes], [], [llvm_links=yes])
    AS_IF([test $llvm_links = yes], [LLVM_LIBS="$LLVM_LIBS $extra"; break])
done
CPPFLAGS=$saved_flags LIBS=$saved_libs
AC_MSG_RESULT([$LLVM_LIBS])
AS_IF([test $llvm_links = no], [AC_MSG_ERROR([a program that uses LLVM $llvm_version does not build or run: see config.log])])
])

dnl PJSIM_FIND_JDK(OLDEST)
AC_DEFUN([PJSIM_FIND_JDK], [
AC_ARG_VAR([JAVAC], [the javac of the JDK that builds the class library and the workloads])
AC_PATH_PROG([JAVAC], [${JAVAC:-javac}])
AS_IF([test -z "$JAVAC"], [AC_MSG_ERROR([pjsim needs a JDK, $1 or later: run scripts/setup, or set JAVAC])])
AC_PATH_PROG([JAR], [jar], [], [$(dirname "$JAVAC")$PATH_SEPARATOR$PATH])
AC_PATH_PROG([JAVA], [java], [], [$(dirname "$JAVAC")$PATH_SEPARATOR$PATH])
AC_MSG_CHECKING([the version of javac])
javac_version=$("$JAVAC" -version 2>&1 | sed -n 's/^javac \([[0-9]]\)/\1/p')
AC_MSG_RESULT([${javac_version:-unknown}])
AS_IF([test -z "$javac_version"], [AC_MSG_ERROR([$JAVAC does not run])],
      [test "${javac_version%%[[!0-9]]*}" -lt $1],
      [AC_MSG_ERROR([$JAVAC is of JDK $javac_version, and pjsim needs $1 or later: run scripts/setup, or set JAVAC])],
      [test -z "$JAR" || test -z "$JAVA"], [AC_MSG_ERROR([jar or java is missing from the JDK of $JAVAC])])
])

dnl PJSIM_FIND_VERILATOR(OLDEST): leaves VERILATOR empty if there is none that will do, unless one was asked for.
AC_DEFUN([PJSIM_FIND_VERILATOR], [
AC_ARG_VAR([VERILATOR], [the Verilator to use])
AC_ARG_WITH([verilator], [AS_HELP_STRING([--without-verilator], [leave out barrier units in Verilog])],
            [], [AS_IF([test -n "$VERILATOR"], [with_verilator=yes], [with_verilator=check])])
AS_IF([test "$with_verilator" = no], [VERILATOR=], [
    AC_PATH_PROG([VERILATOR], [${VERILATOR:-verilator}])
    verilator_version=$("$VERILATOR" --version 2>/dev/null | sed -n 's/^Verilator \([[0-9.]]*\).*/\1/p')
    problem=
    AS_IF([test -z "$verilator_version"], [problem="Verilator is missing or does not run"],
          [AS_VERSION_COMPARE([$verilator_version], [$1], [problem="Verilator $verilator_version is older than $1"])])
    AC_LANG_PUSH([C++])
    saved_flags=$CXXFLAGS
    CXXFLAGS="$CXXFLAGS -std=c++20"
    AC_COMPILE_IFELSE([AC_LANG_SOURCE([[template <class T> bool has_size = requires(T t) { t.size; };]])], [],
                      [problem="$CXX does not know C++20"])
    CXXFLAGS=$saved_flags
    AC_LANG_POP([C++])
    AS_IF([test -z "$problem"], [],
          [test "$with_verilator" = yes], [AC_MSG_ERROR([$problem, so barrier units in Verilog cannot be built])],
          [AC_MSG_WARN([$problem: barrier units in Verilog are left out]); VERILATOR=])])
])
