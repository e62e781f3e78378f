AM_CPPFLAGS = -I$(srcdir)/src -I$(srcdir)
AM_CFLAGS = $(WARNINGS) -pthread
ARFLAGS = cr

# The program

bin_PROGRAMS = ranklab
ranklab_SOURCES = tui/main.c
ranklab_LDADD = libtui.a libranklab.a
# The version is a flag of the compiler, so no header would tell make that it has changed.
$(ranklab_OBJECTS): Makefile
noinst_LIBRARIES = libranklab.a libtui.a

libranklab_a_SOURCES = \
    src/base/clock.h src/base/embedded.h src/base/error.c src/base/error.h src/base/integer.c \
    src/base/integer.h src/base/memory.c src/base/memory.h src/base/nearest.c src/base/nearest.h \
    src/base/outfile.c src/base/outfile.h src/base/outputs.c src/base/outputs.h src/base/pinned.c \
    src/base/pinned.h src/base/program.c src/base/program.h src/base/random.c src/base/random.h \
    src/base/scratch.c src/base/scratch.h src/base/signals.c src/base/signals.h \
    src/base/stopwatch.h src/base/text.c src/base/text.h src/base/unicode.c src/base/unicode.h \
    src/input/anagram.c src/input/anagram.h src/input/clean.c src/input/clean.h \
    src/input/conventions.h src/input/cycles.c src/input/cycles.h src/input/encoding.c \
    src/input/encoding.h src/input/entries.c src/input/entries.h src/input/fields.c \
    src/input/fields.h src/input/headings.c src/input/headings.h src/input/labels.c \
    src/input/labels.h src/input/letters.c src/input/letters.h src/input/lines.c \
    src/input/lines.h src/input/number.c src/input/number.h src/input/own_letters.c \
    src/input/own_letters.h src/input/own_set.c src/input/own_set.h src/input/parameters.c \
    src/input/parameters.h src/input/pasted.c src/input/pasted.h src/input/pattern.c \
    src/input/pattern.h src/input/pieces.c src/input/pieces.h src/input/ranges.c \
    src/input/ranges.h src/input/rank.c src/input/rank.h src/input/remark.c src/input/remark.h \
    src/input/roster.c src/input/roster.h src/input/roster_columns.c src/input/roster_columns.h \
    src/input/scan.c src/input/scan.h src/input/source.c src/input/source.h src/input/table.c \
    src/input/table.h src/input/typed.c src/input/typed.h src/input/word.c src/input/word.h \
    src/input/word_letters.c src/input/word_letters.h src/input/word_list.c src/input/word_list.h \
    src/markup/formula.c src/markup/formula.h src/markup/inks.c src/markup/inks.h \
    src/markup/marks.h src/markup/notation.c src/markup/notation.h src/markup/notation_html.c \
    src/markup/notation_html.h src/markup/notation_latex.c src/markup/notation_latex.h \
    src/markup/pen.c src/markup/pen.h src/markup/prose.c src/markup/prose.h src/markup/symbols.c \
    src/markup/symbols.h src/markup/variables.c src/markup/variables.h \
    src/maths/automaton/automaton.c src/maths/automaton/automaton.h src/maths/automaton/combine.c \
    src/maths/automaton/combine.h src/maths/automaton/compile.c src/maths/automaton/compile.h \
    src/maths/automaton/minimal.c src/maths/automaton/minimal.h src/maths/automaton/pattern.c \
    src/maths/automaton/pattern.h src/maths/engine/blocks.c src/maths/engine/classical.c \
    src/maths/engine/digits.c src/maths/engine/engine.c src/maths/engine/engine.h \
    src/maths/engine/horner.c src/maths/engine/interval.c src/maths/engine/leaves.c \
    src/maths/engine/leaves.h src/maths/engine/methods.h src/maths/engine/parallel.c \
    src/maths/engine/parallel.h src/maths/engine/polynomial.c src/maths/engine/primes.c \
    src/maths/engine/primes.h src/maths/engine/progress.h src/maths/engine/race.c \
    src/maths/engine/race.h src/maths/engine/rough.c src/maths/engine/rough.h \
    src/maths/engine/sparse.c src/maths/engine/state.h src/maths/engine/strides.c \
    src/maths/engine/strides.h src/maths/engine/table.c src/maths/engine/window.c \
    src/maths/engine/window.h src/maths/method/cost.c src/maths/method/cost.h \
    src/maths/method/cover.c src/maths/method/cover.h src/maths/method/decode.c \
    src/maths/method/decode.h src/maths/method/encode.c src/maths/method/encode.h \
    src/maths/method/meter.c src/maths/method/meter.h src/maths/method/node.c \
    src/maths/method/node.h src/maths/method/phi.c src/maths/method/phi.h \
    src/maths/method/tiles.c src/maths/method/tiles.h src/maths/method/tree.c \
    src/maths/method/tree.h src/maths/source/alphabet.c src/maths/source/alphabet.h \
    src/maths/source/anagram.c src/maths/source/arrangement.c src/maths/source/bag.c \
    src/maths/source/bag.h src/maths/source/binary.c src/maths/source/brackets.c \
    src/maths/source/combinadic.c src/maths/source/composition.c src/maths/source/counted.c \
    src/maths/source/counted.h src/maths/source/families.def src/maths/source/list.c \
    src/maths/source/list.h src/maths/source/mixed.c src/maths/source/multiset.c \
    src/maths/source/partition.c src/maths/source/perm.c src/maths/source/poly.c \
    src/maths/source/poly.h src/maths/source/radix.c src/maths/source/rll.c \
    src/maths/source/rules.c src/maths/source/rules.h src/maths/source/source.c \
    src/maths/source/source.h src/maths/source/spelling.c src/maths/source/spelling.h \
    src/maths/source/subset.c src/maths/source/two_letters.c src/maths/source/two_letters.h \
    src/maths/source/walk.c src/maths/source/walk.h src/maths/source/ways.c \
    src/maths/source/ways.h src/maths/source/weak.c src/maths/source/word.c \
    src/maths/source/word.h src/maths/source/words.c src/maths/source/words.h \
    src/output/export/beamer.c src/output/export/deck.c src/output/export/deck.h \
    src/output/export/document/brief.c src/output/export/document/brief.h \
    src/output/export/document/document.c src/output/export/document/document.h \
    src/output/export/document/handout.c src/output/export/document/latex.c \
    src/output/export/document/latex.h src/output/export/document/plain.c \
    src/output/export/dot/count.c src/output/export/dot/diagram.c src/output/export/dot/diagram.h \
    src/output/export/dot/horner.c src/output/export/dot/source.c src/output/export/dot/tree.c \
    src/output/export/export.c src/output/export/export.h src/output/export/figure_file.c \
    src/output/export/figure_file.h src/output/export/json.c src/output/export/lesson_slides.c \
    src/output/export/lesson_slides.h src/output/export/programs/fonts.c \
    src/output/export/programs/fonts.h src/output/export/programs/graphviz.c \
    src/output/export/programs/latex.c src/output/export/programs/png.c \
    src/output/export/programs/png.h src/output/export/programs/programs.h \
    src/output/export/programs/rsvg.c src/output/export/race/report.c \
    src/output/export/race/report.h src/output/export/slides.c src/output/export/slides.h \
    src/output/figure/band.c src/output/figure/band.h src/output/figure/bars.c \
    src/output/figure/bounds.c src/output/figure/cost.c src/output/figure/cut.c \
    src/output/figure/dictionary.c src/output/figure/figure.c src/output/figure/figure.h \
    src/output/figure/formula.c src/output/figure/formula.h src/output/figure/funnel.c \
    src/output/figure/ink.c src/output/figure/ink.h src/output/figure/map.c \
    src/output/figure/orders.c src/output/figure/pictures.c src/output/figure/pictures.h \
    src/output/figure/plot.c src/output/figure/precision.c src/output/figure/prose.c \
    src/output/figure/prose.h src/output/figure/race.c src/output/figure/slide.c \
    src/output/figure/slide.h src/output/figure/svg.c src/output/figure/table.c \
    src/output/figure/tikz.c src/output/figure/tiles.c src/output/figure/tree.c \
    src/output/figure/trial.c src/output/figure/type.c src/output/figure/type.h \
    src/output/figure/ways.c src/output/figure/work.c src/output/figure/writers.h \
    src/output/sheet/dealer.c src/output/sheet/dealer.h src/output/sheet/exercises.c \
    src/output/sheet/exercises.h src/output/sheet/gift.c src/output/sheet/gift.h \
    src/output/sheet/key.c src/output/sheet/key.h src/output/sheet/seating.c \
    src/output/sheet/seating.h src/output/sheet/sheets.c src/output/sheet/sheets.h \
    src/output/sheet/worksheet.c src/output/sheet/worksheet.h src/output/web/lesson.c \
    src/output/web/page.c src/output/web/page.h src/output/web/pictures.c src/output/web/prose.c \
    src/output/web/question.c src/output/web/quiz.c src/output/web/trace.c src/output/web/web.h \
    src/story/lesson/course.c src/story/lesson/course.h src/story/lesson/foreign.c \
    src/story/lesson/foreign.h src/story/lesson/lesson.c src/story/lesson/lesson.h \
    src/story/lesson/live_page.c src/story/lesson/live_page.h src/story/lesson/open_page.c \
    src/story/lesson/open_page.h src/story/lesson/page_question.c src/story/lesson/page_setup.h \
    src/story/lesson/page_text.c src/story/lesson/reading.c src/story/lesson/wrapping.c \
    src/story/lesson/wrapping.h src/story/paper/decoding.c src/story/paper/decoding.h \
    src/story/paper/lemma.c src/story/paper/lemma_case.c src/story/paper/lemma_case.h \
    src/story/paper/orders.c src/story/paper/proof.c src/story/paper/ranking.c \
    src/story/paper/worked.c src/story/paper/worked.def src/story/paper/worked.h \
    src/story/paper/working.c src/story/paper/working.h src/story/phrases/algorithm.c \
    src/story/phrases/algorithm.h src/story/phrases/narration.c src/story/phrases/narration.h \
    src/story/phrases/own_set.c src/story/phrases/own_set.h src/story/phrases/phrases.c \
    src/story/phrases/phrases.h src/story/phrases/race.c src/story/phrases/race.h \
    src/story/phrases/rules.c src/story/phrases/rules.h src/story/phrases/setting.c \
    src/story/phrases/setting.h src/story/quantity/given.h src/story/quantity/quantities.def \
    src/story/quantity/quantity.c src/story/quantity/quantity.h src/story/quantity/reveal.c \
    src/story/quantity/reveal.h src/story/quantity/values.c src/story/quantity/wording.c \
    src/story/quantity/wording.h src/story/quantity/wording_decode.c src/story/question/answer.c \
    src/story/question/answer.h src/story/question/loose.c src/story/question/loose.h \
    src/story/question/question.c src/story/question/question.h src/story/question/quiz.c \
    src/story/question/quiz.h src/story/question/replies.c src/story/question/replies.h \
    src/story/question/slips.c src/story/question/slips.h src/story/question/slips_decode.c \
    src/story/question/slips_encode.c src/story/scene/bars.c src/story/scene/bars.h \
    src/story/scene/bounds.c src/story/scene/bounds.h src/story/scene/cost.c \
    src/story/scene/cost.h src/story/scene/count.c src/story/scene/count.h src/story/scene/cut.c \
    src/story/scene/cut.h src/story/scene/details.c src/story/scene/details.h \
    src/story/scene/funnel.c src/story/scene/funnel.h src/story/scene/line.c \
    src/story/scene/line.h src/story/scene/map.c src/story/scene/map.h \
    src/story/scene/map_marks.c src/story/scene/map_marks.h src/story/scene/map_motion.c \
    src/story/scene/map_motion.h src/story/scene/map_scene.c src/story/scene/map_scene.h \
    src/story/scene/orders.c src/story/scene/orders.h src/story/scene/plot.c \
    src/story/scene/plot.h src/story/scene/precision.c src/story/scene/precision.h \
    src/story/scene/race.c src/story/scene/race.h src/story/scene/scene.c src/story/scene/scene.h \
    src/story/scene/subject.c src/story/scene/subject.h src/story/scene/table.c \
    src/story/scene/table.h src/story/scene/tables.c src/story/scene/tables.h \
    src/story/scene/telling.c src/story/scene/telling.h src/story/scene/tiles.c \
    src/story/scene/tiles.h src/story/scene/tree.c src/story/scene/tree.h src/story/scene/trial.c \
    src/story/scene/trial.h src/story/scene/visit.c src/story/scene/ways.c src/story/scene/ways.h \
    src/story/scene/window.c src/story/scene/window.h src/story/scene/work.c \
    src/story/scene/work.h src/story/step/cost/decoding.c src/story/step/cost/growth.c \
    src/story/step/cost/intro.c src/story/step/cost/join.c src/story/step/cost/levels.c \
    src/story/step/cost/result.c src/story/step/cost/spare.c src/story/step/cost/theorem.c \
    src/story/step/cost/work.c src/story/step/count/fill.c src/story/step/count/intro.c \
    src/story/step/count/result.c src/story/step/count/skip.c src/story/step/count/states.c \
    src/story/step/decode/bounds.c src/story/step/decode/bounds.h \
    src/story/step/decode/bounds_screens.c src/story/step/decode/bounds_slides.c \
    src/story/step/decode/intro.c src/story/step/decode/letter.c \
    src/story/step/decode/overshoot.c src/story/step/decode/result.c \
    src/story/step/encode/intro.c src/story/step/encode/node.c src/story/step/encode/result.c \
    src/story/step/json.c src/story/step/json.h src/story/step/ops.h src/story/step/picture.c \
    src/story/step/picture.h src/story/step/pictures.def src/story/step/poly/absent.c \
    src/story/step/poly/intro.c src/story/step/poly/node.c src/story/step/poly/result.c \
    src/story/step/slide.h src/story/step/step.c src/story/step/step.h src/story/trace/decoding.c \
    src/story/trace/decoding.h src/story/trace/growth.c src/story/trace/growth.h \
    src/story/trace/nearby.c src/story/trace/nearby.h src/story/trace/place.c \
    src/story/trace/place.h src/story/trace/request.c src/story/trace/request.h \
    src/story/trace/selection.c src/story/trace/selection.h src/story/trace/step.c \
    src/story/trace/step.h src/story/trace/steps.def src/story/trace/survey.c \
    src/story/trace/survey.h src/story/trace/trace.c src/story/trace/trace.h
nodist_libranklab_a_SOURCES = course_texts.c web_texts.c

libtui_a_SOURCES = \
    tui/app/answer_keys.c tui/app/answer_keys.h tui/app/app.c tui/app/app.h tui/app/browse_keys.c \
    tui/app/browse_keys.h tui/app/dispatch.c tui/app/dispatch.h tui/app/editor.c tui/app/editor.h \
    tui/app/explain.c tui/app/explain.h tui/app/export_view.c tui/app/export_view.h \
    tui/app/keys.c tui/app/keys.h tui/app/lesson_keys.c tui/app/lesson_keys.h tui/app/lessons.c \
    tui/app/lessons.h tui/app/motion.c tui/app/motion.h tui/app/parts.h tui/app/pointing.c \
    tui/app/pointing.h tui/app/prompt_keys.c tui/app/prompt_keys.h tui/app/quiz_keys.c \
    tui/app/quiz_keys.h tui/app/racer.c tui/app/racer.h tui/app/setting_keys.c \
    tui/app/setting_keys.h tui/app/spots.h tui/app/text_box.c tui/app/text_box.h tui/app/theme.c \
    tui/app/theme.h tui/app/word_keys.c tui/app/word_keys.h \
    tui/commands/batch.c tui/commands/command.c tui/commands/command.h tui/commands/dialogue.c \
    tui/commands/dialogue.h tui/commands/endings.c tui/commands/endings.h tui/commands/export.c \
    tui/commands/export_options.c tui/commands/export_options.h tui/commands/figure.c \
    tui/commands/help.c tui/commands/invocation.c tui/commands/invocation.h tui/commands/lesson.c \
    tui/commands/options.c tui/commands/options.def tui/commands/options.h tui/commands/quiz.c \
    tui/commands/race.c tui/commands/rank.c tui/commands/remembered.c tui/commands/remembered.h \
    tui/commands/sources.c tui/commands/status_line.c tui/commands/status_line.h \
    tui/commands/step.c tui/commands/words.c tui/commands/worksheet.c \
    tui/screen/canvas.c tui/screen/canvas.h tui/screen/display.c tui/screen/display.h \
    tui/screen/formula.c tui/screen/formula.h tui/screen/frame.c tui/screen/frame.h \
    tui/screen/keyboard.c tui/screen/keyboard.h tui/screen/mouse.c tui/screen/mouse.h \
    tui/screen/pages/algorithm.c tui/screen/pages/algorithm.h tui/screen/pages/board.c \
    tui/screen/pages/board.h tui/screen/pages/covers.c tui/screen/pages/input_line.c \
    tui/screen/pages/input_line.h tui/screen/pages/lesson.c tui/screen/pages/pages.h \
    tui/screen/pages/step.c tui/screen/pages/words.c tui/screen/pages/words.h \
    tui/screen/palette.c tui/screen/palette.h tui/screen/pictures/bars.c \
    tui/screen/pictures/blocks.c tui/screen/pictures/blocks.h tui/screen/pictures/boxes.c \
    tui/screen/pictures/boxes.h tui/screen/pictures/cost.c tui/screen/pictures/cut.c \
    tui/screen/pictures/listing.c tui/screen/pictures/map.c tui/screen/pictures/orders.c \
    tui/screen/pictures/pictures.h tui/screen/pictures/plot.c tui/screen/pictures/precision.c \
    tui/screen/pictures/ruler.c tui/screen/pictures/ruler.h tui/screen/pictures/tables.c \
    tui/screen/pictures/tiles.c tui/screen/pictures/tree.c tui/screen/pictures/tree_layout.c \
    tui/screen/pictures/tree_layout.h tui/screen/pictures/trial.c tui/screen/pictures/work.c \
    tui/screen/print.c tui/screen/print.h tui/screen/prose.c tui/screen/prose.h \
    tui/screen/screen.c tui/screen/screen.h tui/screen/terminal.c tui/screen/terminal.h

lessonsdir = $(pkgdatadir)/lessons
dist_lessons_DATA = examples/lessons/intro.lesson \
    examples/lessons/1-rank.lesson examples/lessons/2-idea.lesson \
    examples/lessons/3-encode.lesson examples/lessons/4-decode.lesson \
    examples/lessons/5-borrow.lesson examples/lessons/6-sources.lesson \
    examples/lessons/7-cost.lesson examples/lessons/8-uses.lesson \
    examples/lessons/lecture.lesson examples/lessons/paper.lesson

WEB_FILES = src/output/web/page.css src/output/web/dom.js src/output/web/rank.js src/output/web/boxes.js src/output/web/toy.js \
    src/output/web/answers.js src/output/web/questions.js src/output/web/page.js
EMBED = cd $(srcdir) && $(SHELL) src/base/embed

course_texts.c: $(dist_lessons_DATA) src/base/embed
	$(AM_V_GEN)($(EMBED) COURSE $(dist_lessons_DATA)) >$@.new
	$(AM_V_at)mv $@.new $@

web_texts.c: $(WEB_FILES) src/base/embed
	$(AM_V_GEN)($(EMBED) WEB_FILES $(WEB_FILES)) >$@.new
	$(AM_V_at)mv $@.new $@

CLEANFILES = course_texts.c web_texts.c
EXTRA_DIST = src/base/embed $(WEB_FILES) quickstart

# The manual

dist_man_MANS = doc/ranklab.1
dist_doc_DATA = README.md
manualdir = $(docdir)/doc
dist_manual_DATA = \
    doc/architecture.md doc/commands.md doc/exports.md doc/glossary.md doc/input.md \
    doc/install.md doc/method.md doc/performance.md doc/screen.svg doc/sets.md doc/teaching.md doc/tour.md

examplesdir = $(docdir)/examples
dist_examples_DATA = examples/words.txt examples/encode.svg examples/borrow.svg \
    examples/deck.pdf examples/lecture.pdf examples/course.html

bashcompletiondir = $(datadir)/bash-completion/completions
dist_bashcompletion_DATA = tui/completion/ranklab
zshcompletiondir = $(datadir)/zsh/site-functions
dist_zshcompletion_DATA = tui/completion/_ranklab

# Tests

check_PROGRAMS = tests/unit
tests_unit_CPPFLAGS = $(AM_CPPFLAGS) -DSOURCE_DIR='"$(abs_srcdir)"'
tests_unit_LDADD = libtui.a libranklab.a $(CHECK_LIBS)
tests_unit_SOURCES = \
    tests/calculator.c tests/calculator.h tests/enumerate.c tests/enumerate.h tests/main.c \
    tests/samples.c tests/samples.h tests/shapes.c tests/shapes.h tests/test.h \
    tests/base/random.c tests/base/unicode.c \
    tests/input/lines.c tests/input/number.c tests/input/pasted.c tests/input/word.c \
    tests/markup/notation.c \
    tests/maths/engine/engine.c tests/maths/engine/race.c tests/maths/method/borrow.c \
    tests/maths/method/cost.c tests/maths/method/decode.c tests/maths/method/encode.c \
    tests/maths/method/phi.c tests/maths/source/families.c tests/maths/source/words.c \
    tests/output/figure/layout.c tests/output/figure/map.c tests/output/figure/stored.c \
    tests/story/lesson/lesson.c tests/story/question/question.c tests/story/step/claims.c \
    tests/story/step/displayed.c \
    tests/tui/classroom.c tests/tui/colours.c tests/tui/colours.h tests/tui/detours.c \
    tests/tui/driver.c tests/tui/driver.h tests/tui/keys.c tests/tui/manual.c tests/tui/motion.c \
    tests/tui/mouse.c tests/tui/screens.c tests/tui/storm.c tests/tui/type.c

# The longest come first, so that the cores finish together.
COMMAND_TESTS = \
    tests/commands/manual.test tests/commands/paper.test tests/commands/trace.test \
    tests/commands/class.test tests/commands/figure.test tests/commands/terminal.test \
    tests/commands/output.test tests/commands/dot.test tests/commands/classroom.test \
    tests/commands/published.test tests/commands/roster.test tests/commands/limits.test \
    tests/commands/stored.test tests/commands/misread.test tests/commands/words.test \
    tests/commands/plain.test tests/commands/pasted.test tests/commands/install.test \
    tests/commands/layers.test

TESTS = tests/unit $(COMMAND_TESTS)
AM_TESTS_ENVIRONMENT = $(TOOL_ENVIRONMENT); export SOURCE_DIR BUILD_DIR;
EXTRA_DIST += $(COMMAND_TESTS) tests/commands/harness.sh tests/commands/typeset.check
EXTRA_DIST += tests/data tests/pictures tests/printed tests/screens tests/web

test:
	@$(MAKE) $(AM_MAKEFLAGS) check VERBOSE=1
	@grep -h -e 'Checks:' -e ' checks passed' $(TEST_LOGS)

# Tools that are built only for the targets below

TOOLS = tests/bench/stopwatch tests/bench/classical tests/bench/gmp tests/bench/shaped \
    tests/bench/redraw doc/film
EXTRA_PROGRAMS = $(TOOLS) tests/fuzz/readers
LDADD = libtui.a libranklab.a
tests_bench_shaped_SOURCES = tests/bench/shaped.c tests/shapes.c
tests_fuzz_readers_LDFLAGS = -fsanitize=fuzzer
CLEANFILES += $(EXTRA_PROGRAMS)
EXTRA_DIST += tests/bench/run tests/bench/permutations.py tests/bench/table.py tests/fuzz/run tests/coverage examples/remake

TOOL_ENVIRONMENT = SOURCE_DIR='$(abs_srcdir)' BUILD_DIR='$(abs_builddir)'
FUZZ_SECONDS = 180

tools: ranklab $(TOOLS)

bench: tools
	@$(TOOL_ENVIRONMENT) $(srcdir)/tests/bench/run

fuzz:
	@$(TOOL_ENVIRONMENT) $(srcdir)/tests/fuzz/run $(FUZZ_SECONDS)

coverage:
	@$(TOOL_ENVIRONMENT) $(srcdir)/tests/coverage

examples: tools
	$(TOOL_ENVIRONMENT) $(srcdir)/examples/remake

.PHONY: test tools bench fuzz coverage examples
