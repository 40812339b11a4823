AM_CPPFLAGS = -I$(srcdir)/src -I$(srcdir)/tests -D_DEFAULT_SOURCE -D_XOPEN_SOURCE=700 \
	-DPKGDATADIR='"$(pkgdatadir)"' -DBUILD_FOLDER='"$(abs_builddir)"' \
	-DSOURCE_FOLDER='"$(abs_srcdir)"'
# Fused multiply-adds would round differently from one processor to the next, and change which of
# two equal boxes a search picks.
AM_CFLAGS = -std=c11 -ffp-contract=off $(WARNINGS) \
	$(GSL_CFLAGS) $(JANSSON_CFLAGS) $(NCURSES_CFLAGS) $(CMOCKA_CFLAGS)
ENGINE_LIBS = $(GSL_LIBS) $(JANSSON_LIBS) -lm
PROGRAM_LIBS = libcournot.a $(READLINE_LIBS) $(NCURSES_LIBS) $(ENGINE_LIBS)

bin_PROGRAMS = cournot
cournot_SOURCES = src/main.c
cournot_LDADD = $(PROGRAM_LIBS)

# An internal library: its headers are not installed, and other programs use the command line.
noinst_LIBRARIES = libcournot.a
libcournot_a_SOURCES = $(ENGINE_SOURCES) $(TERMINAL_SOURCES)

ENGINE_SOURCES = \
	src/base/array.c src/base/array.h \
	src/base/buffer.c src/base/buffer.h \
	src/base/error.c src/base/error.h \
	src/base/notes.c src/base/notes.h \
	src/base/number.c src/base/number.h \
	src/base/sum.h \
	src/base/text.c src/base/text.h \
	src/base/watch.c src/base/watch.h \
	src/formula/formula.c src/formula/formula.h \
	src/formula/polynomial.c src/formula/polynomial.h \
	src/market/bertrand.c src/market/bertrand.h \
	src/market/cost.h \
	src/market/cournot.h \
	src/market/market.c src/market/market.h \
	src/market/outcome.c src/market/outcome.h \
	src/model/model.h \
	src/method/equilibria.h \
	src/method/methods.c src/method/methods.h \
	src/method/polish.h \
	src/method/replies.c src/method/replies.h \
	src/method/search.c src/method/search.h \
	src/method/sweep.c src/method/sweep.h \
	src/method/box/edge.h \
	src/method/box/inspect.h \
	src/method/sweep/sample.c src/method/sweep/sample.h \
	src/report/boxes.h \
	src/report/cast.c src/report/cast.h \
	src/report/changes.c src/report/changes.h \
	src/report/csv.c src/report/csv.h \
	src/report/history.h \
	src/report/iteration.c src/report/iteration.h \
	src/report/json.c src/report/json.h \
	src/report/output.c src/report/output.h \
	src/report/record.c src/report/record.h \
	src/report/result.c src/report/result.h \
	src/report/sweep.c src/report/sweep.h \
	src/report/sweep_table.c \
	src/report/table.c src/report/table.h \
	src/report/tree.h \
	src/report/why.h \
	src/report/chart/canvas.c src/report/chart/canvas.h \
	src/report/chart/chart.c src/report/chart/chart.h \
	src/report/chart/draw.c src/report/chart/draw.h \
	src/report/chart/gnuplot.h \
	src/report/chart/gnuplot_run.c \
	src/report/chart/gnuplot_script.c \
	src/report/chart/paint.h \
	src/report/chart/paint_map.c \
	src/report/chart/paint_series.c \
	src/report/chart/plot.c src/report/chart/plot.h \
	src/report/chart/scale.c src/report/chart/scale.h \
	src/report/chart/trace.c src/report/chart/trace.h \
	src/report/chart/plots/boxes.c \
	src/report/chart/plots/cost.c \
	src/report/chart/plots/gap.c \
	src/report/chart/plots/plots.h \
	src/report/chart/plots/profit.c \
	src/report/chart/plots/replies.c \
	src/report/chart/plots/sweep.c \
	src/shell/breakpoints.c src/shell/breakpoints.h \
	src/shell/caret.c src/shell/caret.h \
	src/shell/command.c src/shell/command.h \
	src/shell/command_table.c \
	src/shell/complete.c src/shell/complete.h \
	src/shell/files.h \
	src/shell/front.h \
	src/shell/handlers.h \
	src/shell/help.c src/shell/help.h \
	src/shell/lessons.c src/shell/lessons.h \
	src/shell/line.c src/shell/line.h \
	src/shell/messages.c \
	src/shell/operands.c src/shell/operands.h \
	src/shell/present.c src/shell/present.h \
	src/shell/script.c src/shell/script.h \
	src/shell/session.c src/shell/session.h \
	src/shell/settings.c src/shell/settings.h \
	src/shell/commands/break.c \
	src/shell/commands/check.c \
	src/shell/commands/export.c \
	src/shell/commands/figures.c src/shell/commands/figures.h \
	src/shell/commands/front.c \
	src/shell/commands/help.c \
	src/shell/commands/import.c \
	src/shell/commands/lesson.c \
	src/shell/commands/load.h \
	src/shell/commands/run.c src/shell/commands/run.h \
	src/shell/commands/set.c \
	src/shell/commands/step.c \
	src/shell/commands/sweep.c \
	src/shell/files/decode.c src/shell/files/decode.h \
	src/shell/files/path.c src/shell/files/path.h \
	src/shell/files/read.c \
	src/shell/files/target.c \
	src/shell/files/write.c \
	src/shell/sheet/amount.c src/shell/sheet/amount.h \
	src/shell/sheet/grid.c src/shell/sheet/grid.h \
	src/shell/sheet/header.c src/shell/sheet/header.h \
	src/shell/sheet/heading.c src/shell/sheet/heading.h \
	src/shell/sheet/numeral.c src/shell/sheet/numeral.h \
	src/shell/sheet/rows.c src/shell/sheet/rows.h \
	src/shell/sheet/sheet.c src/shell/sheet/sheet.h

TERMINAL_SOURCES = \
	src/terminal/terminal.h

# What is installed beside the program.

dist_man_MANS = man/cournot.1
completiondir = $(datadir)/bash-completion/completions
dist_completion_DATA = completion/cournot

nobase_dist_pkgdata_DATA = \
	examples/scale.cournot

nobase_dist_doc_DATA = \
	README.md \
	doc/commands.md

# Tests.

check_LIBRARIES = libsupport.a
libsupport_a_SOURCES = \
	tests/support/markets.c tests/support/markets.h \
	tests/support/near.h

AM_DEFAULT_SOURCE_EXT = .c
LDADD = libsupport.a $(PROGRAM_LIBS) $(CMOCKA_LIBS)

check_PROGRAMS = 

SCRIPT_TESTS = 

TESTS = $(SCRIPT_TESTS) $(check_PROGRAMS)
TEST_EXTENSIONS = .py
PY_LOG_COMPILER = $(PYTHON)
AM_TESTS_ENVIRONMENT = export COURNOT='$(abs_builddir)/cournot' \
	PYTHONPATH='$(abs_srcdir)/tests/support' PYTHONDONTWRITEBYTECODE=1;

# `make distcheck` runs this on the program that it installs from the tarball.
installcheck-local:
	$(srcdir)/tools/check-install '$(DESTDIR)$(prefix)'

# Benchmarks. The peers come from the distribution, and so do not load in a Python of one's own.

EXTRA_PROGRAMS = 
SYSTEM_PYTHON = /usr/bin/python3

bench-programs: cournot $(EXTRA_PROGRAMS)

bench: bench-programs
	@$(AM_TESTS_ENVIRONMENT) $(SYSTEM_PYTHON) $(srcdir)/tests/bench/peers.py && \
	$(SYSTEM_PYTHON) $(srcdir)/tests/bench/scaling.py
	@tests/bench/boxes
	@tests/bench/redraw

bench-table: cournot
	@$(AM_TESTS_ENVIRONMENT) $(SYSTEM_PYTHON) $(srcdir)/tests/bench/table.py

# Fuzzers. They need clang, so they are built apart from the rest.

FUZZERS = fuzz-formula fuzz-command
FUZZ_CC = clang
FUZZ_CFLAGS = -g -O1 -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all

fuzz: $(FUZZERS)

$(FUZZERS): $(ENGINE_SOURCES) tests/fuzz/formula.c tests/fuzz/command.c
	$(AM_V_CCLD)target=$@; sources=; \
	for file in $(ENGINE_SOURCES) tests/fuzz/$${target#fuzz-}.c; do \
	    case $$file in *.c) sources="$$sources $(srcdir)/$$file" ;; esac; \
	done; \
	$(FUZZ_CC) $(AM_CPPFLAGS) $(AM_CFLAGS) $(FUZZ_CFLAGS) $$sources $(ENGINE_LIBS) $(LIBS) -o $@

# Rewrites the command reference in doc/ and man/ from the command table.
reference: cournot
	$(PYTHON) $(srcdir)/tools/reference.py ./cournot

.PHONY: bench bench-programs bench-table fuzz reference

CLEANFILES = $(EXTRA_PROGRAMS) $(FUZZERS)

EXTRA_DIST = $(SCRIPT_TESTS) \
	bootstrap \
	tests/support/program.py \
	tools/check-install \
	tools/layers.py \
	tools/lint \
	tools/reference.py
