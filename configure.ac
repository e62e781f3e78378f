AC_PREREQ([2.69])
AC_INIT([ranklab], [0.4.0])
AC_CONFIG_SRCDIR([tui/main.c])
AC_CONFIG_AUX_DIR([build-aux])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects -Wall])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_USE_SYSTEM_EXTENSIONS
AM_PROG_AR
AC_PROG_RANLIB

CC="$CC -std=c17"
AC_MSG_CHECKING([for C17 with 64-bit words])
AC_COMPILE_IFELSE(
    [AC_LANG_PROGRAM([[#include <stdatomic.h>
                       _Static_assert(sizeof(long) == 8, "");]], [[unsigned __int128 wide = 0;]])],
    [AC_MSG_RESULT([yes])],
    [AC_MSG_ERROR([ranklab needs gcc 8 or clang 6, or later, on a 64-bit system])])
AC_DEFINE([_DEFAULT_SOURCE], [1], [POSIX as well as strict C17.])

dnl RANKLAB_NEED(NAME, HEADER, FUNCTION, LIBRARIES, PACKAGES)
dnl A library is found by what links, so pkg-config is not needed.
AC_DEFUN([RANKLAB_NEED], [
    found=yes
    AC_CHECK_HEADER([$2], [], [found=no])
    AC_SEARCH_LIBS([$3], [$4], [], [found=no])
    AS_IF([test $found = no], [AC_MSG_ERROR([$1 is missing; install $5])])])

dnl Not lgamma: the address sanitizer has one of its own.
AC_SEARCH_LIBS([lround], [m])
AC_SEARCH_LIBS([pthread_create], [pthread])
RANKLAB_NEED([GMP 6], [gmp.h], [__gmpz_limbs_write], [gmp],
    [libgmp-dev (apt), gmp-devel (dnf) or gmp (pacman, Homebrew)])
RANKLAB_NEED([utf8proc], [utf8proc.h], [utf8proc_grapheme_break_stateful], [utf8proc],
    [libutf8proc-dev (apt), utf8proc-devel (dnf), libutf8proc (pacman) or utf8proc (Homebrew)])
dnl add_wch is only in a curses that knows wide characters. Some keep terminfo apart.
RANKLAB_NEED([ncursesw], [curses.h], [add_wch], [ncursesw ncurses curses],
    [libncurses-dev (apt), ncurses-devel (dnf) or ncurses (pacman, Homebrew)])
AC_SEARCH_LIBS([define_key], [tinfow tinfo])

dnl Check is needed only to test. Some systems build it statically, with subunit.
program_libs=$LIBS
have_check=no
AC_CHECK_HEADER([check.h], [
    for CHECK_LIBS in "-lcheck" "-lcheck_pic -lsubunit -lrt" "-lcheck -lsubunit -lrt"; do
        LIBS="$CHECK_LIBS $program_libs"
        AC_LINK_IFELSE([AC_LANG_CALL([], [srunner_run_all])], [have_check=yes; break])
    done])
LIBS=$program_libs
AS_IF([test $have_check = no], [
    CHECK_LIBS=
    AC_MSG_WARN([Check is missing, so 'make check' will not run; install check (apt, pacman, Homebrew) or check-devel (dnf)])])
AC_SUBST([CHECK_LIBS])

AC_ARG_ENABLE([strict],
    [AS_HELP_STRING([--enable-strict], [treat the compiler's warnings as errors])])
WARNINGS="-Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes"
AS_IF([test "$enable_strict" = yes], [WARNINGS="$WARNINGS -Werror"])
AC_SUBST([WARNINGS])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
