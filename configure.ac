AC_PREREQ([2.70])
AC_INIT([cournot], [0.1.0])
AC_CONFIG_SRCDIR([src/main.c])
AC_CONFIG_AUX_DIR([build-aux])
AM_INIT_AUTOMAKE([1.16 foreign subdir-objects -Wall -Werror])
AM_SILENT_RULES([yes])

AC_PROG_CC
AM_PROG_AR
AC_PROG_RANLIB
AC_SEARCH_LIBS([pthread_once], [pthread])

PKG_CHECK_MODULES([GSL], [gsl >= 2.5])
PKG_CHECK_MODULES([JANSSON], [jansson >= 2.10])
PKG_CHECK_MODULES([NCURSES], [ncursesw])
PKG_CHECK_MODULES([READLINE], [readline >= 8.0])

# ncurses asks for an older X/Open level than the one that Makefile.am sets.
NCURSES_CFLAGS=$(echo "$NCURSES_CFLAGS" | sed 's/-D_XOPEN_SOURCE=[[0-9]]*//')

# The program finds its lessons here until it is installed.
AC_SUBST([SOURCE_FOLDER], [$(cd "$srcdir" && pwd)])

# libedit and narrow curses can pass for these libraries, so link what only the real ones have.
saved_LIBS=$LIBS
LIBS="$READLINE_LIBS $NCURSES_LIBS $LIBS"
AC_CHECK_FUNCS([rl_callback_sigcleanup rl_clear_history rl_reset_screen_size], [],
  [AC_MSG_ERROR([GNU readline is needed (Debian: libreadline-dev)])])
AC_CHECK_FUNCS([waddnwstr use_default_colors use_tioctl resize_term], [],
  [AC_MSG_ERROR([ncurses with wide characters is needed (Debian: libncurses-dev)])])
LIBS=$saved_LIBS

# libcsv has no pkg-config file.
AC_CHECK_HEADER([csv.h], [], [AC_MSG_ERROR([libcsv is needed (Debian: libcsv-dev)])])
AC_SEARCH_LIBS([csv_parse], [csv], [], [AC_MSG_ERROR([libcsv is needed (Debian: libcsv-dev)])])
AC_SEARCH_LIBS([iconv_open], [iconv], [], [AC_MSG_ERROR([iconv is needed])])

# Only `make check` needs these. Installing cmocka later must not call for another configure.
PKG_CHECK_MODULES([CMOCKA], [cmocka], [],
  [CMOCKA_LIBS=-lcmocka
   AC_MSG_WARN([make check will need cmocka])])
AC_ARG_VAR([PYTHON], [Python 3, for the tests])
AC_CHECK_PROGS([PYTHON], [python3], [python3])

AC_ARG_ENABLE([strict],
  [AS_HELP_STRING([--enable-strict], [turn on strict warnings, and treat them as errors])])
WARNINGS="-Wall -Wextra"
AS_IF([test "x$enable_strict" = xyes],
  [WARNINGS="$WARNINGS -Werror -Wpedantic -Wconversion -Wshadow -Wformat=2 -Wstrict-prototypes \
-Wmissing-prototypes -Wold-style-definition -Wcast-qual -Wwrite-strings -Wundef -Wvla \
-Wdouble-promotion"])
AC_SUBST([WARNINGS])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
