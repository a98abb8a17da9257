package org.catwalk.lesson.worksheet;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.analysis.Expectation;
import org.catwalk.deduction.listing.Count;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.export.Paper;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Folding;
import org.catwalk.figure.Table;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.LexicalEntry;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.option.Named;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;
import org.catwalk.parsing.Verdict;
import org.catwalk.source.Origin;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/** Collects the exercises of a worksheet and of its key, a sentence at a time. */
final class SheetBuilder {
    private static final int MOST_READINGS = 4;
    private static final int ROWS_OF_A_TABLE = 24;
    private static final int LINES_FOR_A_REASON = 3;
    private static final int LONGEST_STATEMENT = 100;

    private final Grammar grammar;
    private final SourceText source;
    private final SheetStyle style;
    private final List<Paper.Section> questions = new ArrayList<>();
    private final List<Paper.Section> answers = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private final Set<String> words = new HashSet<>();
    private final Set<Span> statements = new HashSet<>();
    private Expectation.Status status = Expectation.Status.PASSED;

    SheetBuilder(Grammar grammar, SourceText source, SheetStyle style) {
        this.grammar = grammar;
        this.source = source;
        this.style = style;
    }

    void add(Expectation line, Parser parser, Budget budget) {
        Parse parse = parser.parse(line.words(), budget, Trace.NONE);
        List<Reading> readings = new ArrayList<>();
        Optional<String> limit = parse.verdict() == Verdict.UNDECIDED
                ? Optional.of(parse.limit())
                : parse.list(MOST_READINGS, budget, readings::add);
        Prose quoted = Prose.words(line.words());
        if (limit.isPresent()) {
            remarks.add(quoted + " is left out: " + limit.get());
            status = Expectation.Status.UNDECIDED;
            return;
        }
        if (line.grammatical() == readings.isEmpty()) {
            remarks.add(quoted
                    + (readings.isEmpty()
                            ? " is rejected, so the sheet asks why"
                                    + (parse.unknownWords().isEmpty()
                                            ? ""
                                            : ". " + parse.explanation().get(0))
                            : " has a star but is accepted, so the sheet asks for its derivation"));
            status = status == Expectation.Status.PASSED ? Expectation.Status.FAILED : status;
        }
        words.addAll(parse.words());
        readings.forEach(reading -> statements.addAll(reading.statements()));
        String heading = (questions.size() + 1) + ". " + Words.join(line.words());
        if (readings.isEmpty()) {
            questions.add(new Paper.Section(
                    heading,
                    List.of("Say why this is rejected" + conditions(parser) + "."),
                    List.of(),
                    LINES_FOR_A_REASON));
            answers.add(new Paper.Section(heading, reasons(parse, budget), List.of(), 0));
        } else {
            addDerivations(heading, parse, readings);
        }
    }

    private static List<String> reasons(Parse parse, Budget budget) {
        List<Prose> details = parse.details(budget::isSpent);
        Stream<Prose> lines = details.isEmpty() || !parse.unknownWords().isEmpty()
                ? parse.explanation(budget::isSpent).stream()
                : Stream.concat(
                        Stream.of(Prose.of(
                                "The words do not make {}.",
                                Prose.oneOf(parse.parser().goal()))),
                        details.stream());
        return lines.map(Prose::toString).toList();
    }

    private void addDerivations(String heading, Parse parse, List<Reading> readings) {
        List<Figure> figures = readings.stream().map(this::figure).toList();
        List<Figure> outlines = figures.stream()
                .flatMap(figure -> Blanks.of(figure).stream())
                .filter(outline -> style.outlines())
                .toList();
        double height = figures.stream()
                .mapToDouble(figure -> figure.draw(Folding.NOTHING).height())
                .sum();
        boolean all = parse.count().equals(new Count.Finite(BigInteger.valueOf(readings.size())));
        String which = !all
                ? "It has " + parse.tally() + ". Derive " + readings.size() + " of them"
                : readings.size() == 1 ? "Derive it" : "It has " + parse.tally() + ". Derive each";
        questions.add(new Paper.Section(
                heading,
                List.of(which + conditions(parse.parser()) + "."),
                outlines,
                outlines.isEmpty() ? 2 + (int) (1.2 * height / Ink.FORMULA.lineHeight()) : 0));
        List<String> meanings = IntStream.range(0, readings.size())
                .filter(i -> !readings.get(i).headline().isEmpty())
                .mapToObj(i -> (readings.size() == 1 ? "The reading" : "Reading " + (i + 1)) + ": "
                        + readings.get(i).headline())
                .toList();
        answers.add(new Paper.Section(heading, meanings, figures, 0));
    }

    /** Names the goal if it is not the grammar's own, and the options that change what can be derived. */
    private String conditions(Parser parser) {
        Settings others = parser.settings();
        for (Option common : Option.COMMON) {
            others = others.with(common.name(), "");
        }
        String options = String.join(" ", others.arguments(grammar.formalism())).replace("--", "");
        return (parser.goal().equals(grammar.goal()) ? "" : " as " + Prose.oneOf(parser.goal()))
                + (options.isEmpty() ? "" : " (" + options + ")");
    }

    private Figure figure(Reading reading) {
        List<Named> views = grammar.formalism().views();
        if (!style.view().isEmpty()) {
            return reading.figure(Named.pick(views, style.view(), "view").name(), style.terms());
        }
        return views.stream()
                .map(view -> reading.figure(view.name(), style.terms()))
                .filter(figure -> Blanks.of(figure).isPresent())
                .findFirst()
                .orElseGet(() -> reading.figure(views.get(0).name(), style.terms()));
    }

    ExerciseSheet finish() {
        List<Paper.Section> sheet =
                new ArrayList<>(List.of(new Paper.Section("", List.of("Name: " + "…".repeat(20)), List.of(), 0)));
        List<Figure> lexicon = style.lexicon() ? lexicon() : List.of();
        if (!lexicon.isEmpty()) {
            sheet.add(new Paper.Section("Lexicon", List.of(), lexicon, 0));
        }
        sheet.addAll(questions);
        return new ExerciseSheet(
                new Paper(style.title(), sheet), new Paper(style.title() + ": answers", answers), remarks, status);
    }

    /**
     * Lists every entry of the sentences' words, also those that no reading uses, as picking one is part of the exercise.
     * Where a category does not say enough to work with, the entry is given as it is written too.
     */
    private List<Figure> lexicon() {
        boolean written = style.terms() || grammar.formalism().entryForm().inBlocks();
        Map<List<String>, Set<String>> wordsOf = new LinkedHashMap<>();
        List<LexicalEntry> entries = grammar.entries();
        Set<String> spoken = entries.stream()
                .filter(entry -> !entry.words().isEmpty()
                        && grammar.formalism().entryForm().inBlocks())
                .map(LexicalEntry::category)
                .collect(Collectors.toSet());
        for (LexicalEntry entry : entries) {
            // In a file of blocks, a word's meaning is an entry of its own, in another lexicon.
            boolean meaning = entry.words().isEmpty() && spoken.contains(entry.category());
            if (isNeeded(entry) && (style.terms() || !meaning)) {
                String statement =
                        Words.cut(String.join(" ", Words.split(source.text(entry.source()))), LONGEST_STATEMENT);
                wordsOf.computeIfAbsent(
                                written ? List.of(entry.category(), statement) : List.of(entry.category()),
                                unseen -> new LinkedHashSet<>())
                        .add(meaning ? "(meaning)" : Words.join(entry.words()));
            }
        }
        List<Table.Row> rows = wordsOf.entrySet().stream()
                .flatMap(row -> Words.wrapped(String.join(", ", row.getValue()), 40).stream()
                        .map(some -> new Table.Row(
                                Stream.concat(
                                                Stream.of(new Caption(some, Ink.ITEM)),
                                                row.getKey().stream().map(cell -> new Caption(cell, Ink.LOCAL_ARC)))
                                        .toList(),
                                Origin.NONE)))
                .toList();
        List<String> header = written ? List.of("Words", "Category", "Entry") : List.of("Words", "Category");
        return IntStream.iterate(0, start -> start < rows.size(), start -> start + ROWS_OF_A_TABLE)
                .<Figure>mapToObj(start -> new Table(
                        header, rows.subList(start, Math.min(rows.size(), start + ROWS_OF_A_TABLE)), List.of()))
                .toList();
    }

    private boolean isNeeded(LexicalEntry entry) {
        return entry.words().isEmpty() ? statements.contains(entry.source()) : words.containsAll(entry.words());
    }
}
