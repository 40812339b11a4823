AM_CPPFLAGS = -I$(srcdir)/src -I$(srcdir)/tests -D_DEFAULT_SOURCE -D_XOPEN_SOURCE=700 \
	-DPKGDATADIR='"$(pkgdatadir)"' -DBUILD_FOLDER='"$(abs_builddir)"' \
	-DSOURCE_FOLDER='"$(SOURCE_FOLDER)"'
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
ARFLAGS = cr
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
	src/formula/linear.c src/formula/linear.h \
	src/formula/polynomial.c src/formula/polynomial.h \
	src/formula/tree.c src/formula/tree.h \
	src/formula/analysis/branches.c src/formula/analysis/branches.h \
	src/formula/analysis/curve.c src/formula/analysis/curve.h \
	src/formula/analysis/interval.c src/formula/analysis/interval.h \
	src/formula/analysis/jet.c src/formula/analysis/jet.h \
	src/formula/analysis/operand.c src/formula/analysis/operand.h \
	src/formula/analysis/recognise.c \
	src/formula/analysis/series.c src/formula/analysis/series.h \
	src/formula/analysis/signs.c src/formula/analysis/signs.h \
	src/formula/analysis/smooth.c src/formula/analysis/smooth.h \
	src/formula/analysis/solvers.c src/formula/analysis/solvers.h \
	src/formula/text/ambiguity.c src/formula/text/ambiguity.h \
	src/formula/text/lexer.c src/formula/text/lexer.h \
	src/formula/text/name.c src/formula/text/name.h \
	src/formula/text/numeral.c src/formula/text/numeral.h \
	src/formula/text/parser.c src/formula/text/parser.h \
	src/formula/text/printer.c src/formula/text/printer.h \
	src/formula/text/span.c src/formula/text/span.h \
	src/market/bertrand.c src/market/bertrand.h \
	src/market/cost.c src/market/cost.h \
	src/market/cost_layout.h \
	src/market/cost_new.c \
	src/market/cournot.c src/market/cournot.h \
	src/market/market.c src/market/market.h \
	src/market/objective.c \
	src/market/outcome.c src/market/outcome.h \
	src/market/random.c src/market/random.h \
	src/model/bertrand_numbers.c \
	src/model/build.c \
	src/model/define.c src/model/define.h \
	src/model/demand.c src/model/demand.h \
	src/model/describe.c src/model/describe.h \
	src/model/firms.c src/model/firms.h \
	src/model/generate.c \
	src/model/model.c src/model/model.h \
	src/model/numbers.c src/model/numbers.h \
	src/model/reorder.c \
	src/model/write.c \
	src/model/store/change.c src/model/store/change.h \
	src/model/store/contents.c src/model/store/contents.h \
	src/model/store/journal.c src/model/store/journal.h \
	src/model/store/parameters.c src/model/store/parameters.h \
	src/model/store/prices.c src/model/store/prices.h \
	src/model/store/roster.c src/model/store/roster.h \
	src/model/store/terms.c src/model/store/terms.h \
	src/model/text/heading.c src/model/text/heading.h \
	src/model/text/notation.c src/model/text/notation.h \
	src/model/text/parts.c src/model/text/parts.h \
	src/model/text/vocabulary.c src/model/text/vocabulary.h \
	src/method/clearing.c src/method/clearing.h \
	src/method/equilibria.c src/method/equilibria.h \
	src/method/global.c \
	src/method/guided.c \
	src/method/local.c \
	src/method/methods.c src/method/methods.h \
	src/method/newton.c src/method/newton.h \
	src/method/patterns.c \
	src/method/polish.c src/method/polish.h \
	src/method/potential.c src/method/potential.h \
	src/method/price.c \
	src/method/replies.c src/method/replies.h \
	src/method/search.c src/method/search.h \
	src/method/sweep.c src/method/sweep.h \
	src/method/box/cells.c src/method/box/cells.h \
	src/method/box/deletion.c src/method/box/deletion.h \
	src/method/box/edge.c src/method/box/edge.h \
	src/method/box/edges.c src/method/box/edges.h \
	src/method/box/heap.c src/method/box/heap.h \
	src/method/box/inspect.c src/method/box/inspect.h \
	src/method/box/narrate.c src/method/box/narrate.h \
	src/method/box/point.c src/method/box/point.h \
	src/method/box/reasons.c src/method/box/reasons.h \
	src/method/box/rule.c src/method/box/rule.h \
	src/method/box/state.c src/method/box/state.h \
	src/method/box/steps.c src/method/box/steps.h \
	src/method/box/tree.c src/method/box/tree.h \
	src/method/equilibria/bertrand.c \
	src/method/equilibria/branches.c src/method/equilibria/branches.h \
	src/method/equilibria/choices.c src/method/equilibria/choices.h \
	src/method/equilibria/combination.c src/method/equilibria/combination.h \
	src/method/equilibria/cournot.c \
	src/method/equilibria/groups.c src/method/equilibria/groups.h \
	src/method/equilibria/listing.c src/method/equilibria/listing.h \
	src/method/equilibria/stability.c src/method/equilibria/stability.h \
	src/method/patterns/settle.c src/method/patterns/settle.h \
	src/method/patterns/stance.c src/method/patterns/stance.h \
	src/method/patterns/system.c src/method/patterns/system.h \
	src/method/sweep/sample.c src/method/sweep/sample.h \
	src/report/boxes.c src/report/boxes.h \
	src/report/cast.c src/report/cast.h \
	src/report/changes.c src/report/changes.h \
	src/report/csv.c src/report/csv.h \
	src/report/equilibria.c src/report/equilibria.h \
	src/report/graph.c \
	src/report/history.c src/report/history.h \
	src/report/iteration.c src/report/iteration.h \
	src/report/json.c src/report/json.h \
	src/report/knots.c src/report/knots.h \
	src/report/listing.c src/report/listing.h \
	src/report/output.c src/report/output.h \
	src/report/path.c src/report/path.h \
	src/report/record.c src/report/record.h \
	src/report/result.c src/report/result.h \
	src/report/sweep.c src/report/sweep.h \
	src/report/sweep_table.c \
	src/report/table.c src/report/table.h \
	src/report/tree.c src/report/tree.h \
	src/report/why.c src/report/why.h \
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
	src/report/model/text.c \
	src/report/model/view.c src/report/model/view.h \
	src/report/chart/plots/boxes.c \
	src/report/chart/plots/cost.c \
	src/report/chart/plots/gap.c \
	src/report/chart/plots/plots.h \
	src/report/chart/plots/profit.c \
	src/report/chart/plots/replies.c \
	src/report/chart/plots/sweep.c \
	src/shell/breakpoints.c src/shell/breakpoints.h \
	src/shell/caret.c src/shell/caret.h \
	src/shell/checkpoint.c src/shell/checkpoint.h \
	src/shell/command.c src/shell/command.h \
	src/shell/command_table.c \
	src/shell/complete.c src/shell/complete.h \
	src/shell/condition.c src/shell/condition.h \
	src/shell/files.h \
	src/shell/front.h \
	src/shell/handlers.h \
	src/shell/help.c src/shell/help.h \
	src/shell/lessons.c src/shell/lessons.h \
	src/shell/line.c src/shell/line.h \
	src/shell/messages.c \
	src/shell/operands.c src/shell/operands.h \
	src/shell/present.c src/shell/present.h \
	src/shell/query.c src/shell/query.h \
	src/shell/script.c src/shell/script.h \
	src/shell/session.c src/shell/session.h \
	src/shell/settings.c src/shell/settings.h \
	src/shell/commands/boxes.c src/shell/commands/boxes.h \
	src/shell/commands/break.c \
	src/shell/commands/check.c \
	src/shell/commands/define.c \
	src/shell/commands/edit.c \
	src/shell/commands/equilibria.c \
	src/shell/commands/experiment.c \
	src/shell/commands/export.c \
	src/shell/commands/figures.c src/shell/commands/figures.h \
	src/shell/commands/front.c \
	src/shell/commands/help.c \
	src/shell/commands/history.c \
	src/shell/commands/import.c \
	src/shell/commands/lesson.c \
	src/shell/commands/load.c src/shell/commands/load.h \
	src/shell/commands/run.c src/shell/commands/run.h \
	src/shell/commands/save.c \
	src/shell/commands/set.c \
	src/shell/commands/show.c \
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
	src/terminal/completion.c src/terminal/completion.h \
	src/terminal/editor.c src/terminal/editor.h \
	src/terminal/history.c src/terminal/history.h \
	src/terminal/look.c src/terminal/look.h \
	src/terminal/panel/browse.c src/terminal/panel/browse.h \
	src/terminal/panel/draft.c src/terminal/panel/draft.h \
	src/terminal/panel/frames.c src/terminal/panel/frames.h \
	src/terminal/panel/hints.c src/terminal/panel/hints.h \
	src/terminal/panel/keyboard.c src/terminal/panel/keyboard.h \
	src/terminal/panel/layout.c src/terminal/panel/layout.h \
	src/terminal/panel/log.c src/terminal/panel/log.h \
	src/terminal/panel/panel.c src/terminal/panel/panel.h \
	src/terminal/panel/picture.c src/terminal/panel/picture.h \
	src/terminal/panel/prompt.c \
	src/terminal/panel/screen.c src/terminal/panel/screen.h \
	src/terminal/panel/selection.c src/terminal/panel/selection.h \
	src/terminal/panel/sheet.c src/terminal/panel/sheet.h \
	src/terminal/panel/tiling.c src/terminal/panel/tiling.h \
	src/terminal/panel/title.c src/terminal/panel/title.h \
	src/terminal/plain.c src/terminal/plain.h \
	src/terminal/stream.c src/terminal/stream.h \
	src/terminal/terminal.c src/terminal/terminal.h \
	src/terminal/tty.c src/terminal/tty.h \
	src/terminal/windows/active.c \
	src/terminal/windows/best.c \
	src/terminal/windows/cost.c \
	src/terminal/windows/gap.c \
	src/terminal/windows/history.c \
	src/terminal/windows/map.c \
	src/terminal/windows/model.c \
	src/terminal/windows/outline.c \
	src/terminal/windows/profit.c \
	src/terminal/windows/replies.c \
	src/terminal/windows/tree.c \
	src/terminal/windows/view.c src/terminal/windows/view.h \
	src/terminal/windows/window.c src/terminal/windows/window.h

# What is installed beside the program.

dist_man_MANS = man/cournot.1
completiondir = $(datadir)/bash-completion/completions
dist_completion_DATA = completion/cournot

nobase_dist_pkgdata_DATA = \
	examples/bertrand.cournot \
	examples/cycle.cournot \
	examples/duopoly.cournot \
	examples/entry.cournot \
	examples/firms.csv \
	examples/logarithmic.cournot \
	examples/quadratic.cournot \
	examples/scale.cournot \
	examples/shapes.cournot \
	examples/spreadsheet.cournot \
	examples/table.cournot \
	lessons/1-duopoly.cournot \
	lessons/2-scale.cournot \
	lessons/3-global.cournot \
	lessons/4-local.cournot \
	lessons/5-entry.cournot \
	lessons/6-guided.cournot \
	lessons/7-bertrand.cournot

nobase_dist_doc_DATA = \
	README.md \
	doc/architecture.md \
	doc/benchmarks.md \
	doc/bertrand.md \
	doc/boxes.md \
	doc/commands.md \
	doc/equilibria.md \
	doc/figures.md \
	doc/files.md \
	doc/formulas.md \
	doc/json.md \
	doc/method.md \
	doc/panel.md \
	doc/tutorial.md

# Tests.

check_LIBRARIES = libsupport.a
libsupport_a_SOURCES = \
	tests/support/lists.c tests/support/lists.h \
	tests/support/markets.c tests/support/markets.h \
	tests/support/near.h \
	tests/support/searches.c tests/support/searches.h \
	tests/support/toy_scope.h

AM_DEFAULT_SOURCE_EXT = .c
LDADD = libsupport.a $(PROGRAM_LIBS) $(CMOCKA_LIBS)

check_PROGRAMS = \
	tests/unit/test_analysis \
	tests/unit/test_base \
	tests/unit/test_bertrand \
	tests/unit/test_box_methods \
	tests/unit/test_box_parts \
	tests/unit/test_box_rewind \
	tests/unit/test_box_views \
	tests/unit/test_canvas \
	tests/unit/test_cost \
	tests/unit/test_equilibria \
	tests/unit/test_formula_text \
	tests/unit/test_gap \
	tests/unit/test_model \
	tests/unit/test_plots \
	tests/unit/test_price

SCRIPT_TESTS = \
	tests/terminal/test_keys.py \
	tests/terminal/test_manners.py \
	tests/terminal/test_prompt.py \
	tests/terminal/test_windows.py \
	tests/cli/test_bertrand.py \
	tests/cli/test_boxes.py \
	tests/cli/test_command_line.py \
	tests/cli/test_docs.py \
	tests/cli/test_editing.py \
	tests/cli/test_encodings.py \
	tests/cli/test_equilibria.py \
	tests/cli/test_figures.py \
	tests/cli/test_import.py \
	tests/cli/test_inspection.py \
	tests/cli/test_lessons.py \
	tests/cli/test_load.py \
	tests/cli/test_save.py \
	tests/cli/test_stepping.py \
	tests/cli/test_sweep.py \
	tests/cli/test_typed.py

TESTS = $(SCRIPT_TESTS) $(check_PROGRAMS)
TEST_EXTENSIONS = .py
PY_LOG_COMPILER = $(PYTHON)
AM_TESTS_ENVIRONMENT = export COURNOT='$(abs_builddir)/cournot' \
	PYTHONPATH='$(abs_srcdir)/tests/support' PYTHONDONTWRITEBYTECODE=1;

# `make distcheck` runs this on the program that it installs from the tarball.
installcheck-local:
	$(srcdir)/tools/check-install '$(DESTDIR)$(prefix)'

# Benchmarks. The peers come from the distribution, and so do not load in a Python of one's own.

EXTRA_PROGRAMS = \
	tests/bench/boxes \
	tests/bench/charts \
	tests/bench/equilibria \
	tests/bench/prepare \
	tests/bench/redraw
PEER_INTERPRETER = /usr/bin/python3

bench-programs: cournot libsupport.a $(EXTRA_PROGRAMS)

bench: bench-programs
	@$(AM_TESTS_ENVIRONMENT) $(PEER_INTERPRETER) $(srcdir)/tests/bench/peers.py && \
	$(PEER_INTERPRETER) $(srcdir)/tests/bench/scaling.py
	@tests/bench/boxes
	@tests/bench/redraw
	@tests/bench/charts
	@tests/bench/equilibria

bench-table: cournot
	@$(AM_TESTS_ENVIRONMENT) $(PEER_INTERPRETER) $(srcdir)/tests/bench/table.py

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
	tests/bench/general_solvers.py \
	tests/bench/harness.py \
	tests/bench/paper_markets.py \
	tests/bench/peers.py \
	tests/bench/scaling.py \
	tests/bench/table.py \
	tests/fixtures/format1-bertrand.cournot \
	tests/fixtures/format1.cournot \
	tests/fuzz/command.c \
	tests/fuzz/formula.c \
	tests/fuzz/words.dict \
	tests/support/program.py \
	tests/support/terminal.py \
	tools/check-install \
	tools/layers.py \
	tools/lint \
	tools/reference.py \
	tests/fuzz/corpus
