package org.catwalk.ide.model.bank;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.catwalk.analysis.bank.Evaluation;
import org.catwalk.parsing.Parser;
import org.catwalk.parsing.Verdict;
import org.catwalk.source.SourceText;

/**
 * How far an evaluation has got.
 *
 * @param source the grammar's text when it began
 * @param total how many sentences it is to try
 * @param outcomes those of the sentences so far, each with its tree's index in the corpus
 */
public record Findings(
        SourceText source, Parser parser, int total, Evaluation.Score score, List<Evaluation.Outcome> outcomes) {
    /**
     * A row of the error table.
     *
     * @param gold what the bank has, or empty in a row about whole sentences
     * @param words how many words are wrong in this way
     * @param trees the indices of the trees that have them
     */
    public record Row(String gold, String found, int words, List<Integer> trees) {
        /** Tells whether the two count the same error, perhaps at different times. */
        public boolean isLike(Row other) {
            return gold.equals(other.gold) && found.equals(other.found);
        }
    }

    /** Lists the sentences without a reading, and then the errors, commonest first. */
    public List<Row> rows() {
        Stream<Row> whole =
                Stream.of(unparsed(Verdict.REJECTED, "no reading"), unparsed(Verdict.UNDECIDED, "stopped by a limit"));
        Stream<Row> errors = score.errors().stream()
                .map(error -> new Row(
                        error.gold(),
                        error.found() + (error.gold().equals(error.found()) ? ", wrong head" : ""),
                        error.count(),
                        error.trees()));
        return Stream.concat(whole.filter(row -> row.words > 0), errors).toList();
    }

    /** Lists the indices of the trees in which something is wrong. */
    public List<Integer> wrong() {
        return outcomes.stream()
                .filter(outcome -> !outcome.found().equals(outcome.tree().labels()))
                .map(Evaluation.Outcome::index)
                .toList();
    }

    /** Gives the percentages so far, as {@code evaluate} works them out. */
    public List<String> percentages() {
        if (score.sentences() == 0) {
            return List.of();
        }
        List<String> parts = new ArrayList<>();
        score.rightHeads()
                .ifPresent(heads -> parts.add(percent(heads, score.words()) + " of words have the right head"));
        parts.add(percent(score.right(), score.words())
                + (score.rightHeads().isPresent()
                        ? " have the right relation too"
                        : " of words have the right category"));
        parts.add(percent(score.parsed(), score.sentences()) + " of sentences have a reading");
        parts.add(percent(score.exact(), score.sentences()) + " have every word right");
        return parts;
    }

    private Row unparsed(Verdict verdict, String name) {
        List<Evaluation.Outcome> own = outcomes.stream()
                .filter(outcome -> outcome.verdict() == verdict)
                .toList();
        return new Row(
                "",
                name,
                own.stream().mapToInt(outcome -> outcome.tree().words().size()).sum(),
                own.stream().map(Evaluation.Outcome::index).toList());
    }

    private static String percent(int count, int of) {
        return String.format(Locale.ROOT, "%.1f%%", 100.0 * count / of);
    }
}
