package org.catwalk.analysis.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.catwalk.analysis.Expectation;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.advice.Complaint;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;

/** What the suite says of the user's intentions: the lines that pass as things are, and the words that it uses. */
final class Evidence {
    /** Each edit is tried on these, so of a larger suite only the lines that share most words with the sentence count. */
    private static final int MOST_LINES = 400;

    private final Trials trials;
    private final Question question;
    private final List<Expectation> passing = new ArrayList<>();
    private final List<Expectation> failing = new ArrayList<>();
    private final Set<String> used = new HashSet<>();

    /** What an edit does to the suite. A line that a limit leaves open is neither mended nor broken. */
    record Effect(List<Expectation> mended, List<Expectation> broken, int open) {}

    Evidence(Question question, Trials trials, Budget budget) {
        this.question = question;
        this.trials = trials;
        List<Expectation> all = question.suite().expectations();
        all.forEach(line -> used.addAll(line.words()));
        Set<String> words = Set.copyOf(question.words());
        Comparator<Expectation> nearest = Comparator.comparingLong(line ->
                -line.words().stream().distinct().filter(words::contains).count());
        for (Expectation line : all.size() <= MOST_LINES
                ? all
                : all.stream().sorted(nearest).limit(MOST_LINES).toList()) {
            budget.check();
            switch (trials.check(line, question.grammar(), Settings.DEFAULT)) {
                case PASSED -> passing.add(line);
                case FAILED -> failing.add(line);
                case UNDECIDED -> {}
            }
        }
    }

    List<Expectation> failing() {
        return failing;
    }

    List<Complaint.Example> examples() {
        return Stream.concat(
                        passing.stream().map(line -> example(line, true)),
                        failing.stream().map(line -> example(line, false)))
                .toList();
    }

    private static Complaint.Example example(Expectation line, boolean passes) {
        return new Complaint.Example(line.words(), line.grammatical(), line.meaning(), passes);
    }

    /** A word that the suite uses is no typing slip. */
    boolean uses(String word) {
        return used.contains(word);
    }

    /** A word of a good sentence that passes is probably right. */
    boolean vouchesFor(String word) {
        return passing.stream()
                .anyMatch(line -> line.grammatical() && line.words().contains(word));
    }

    /** Tells whether the suite has these words as a good sentence under these options. */
    boolean lists(List<String> words, Settings settings) {
        return question.suite().expectations().stream()
                .anyMatch(line -> line.grammatical()
                        && line.words().equals(words)
                        && OtherOptions.choices(line.settings()).equals(OtherOptions.choices(settings)));
    }

    Effect effect(Grammar grammar, Settings defaults) {
        List<Expectation> mended = failing.stream()
                .filter(line -> trials.check(line, grammar, defaults) == Expectation.Status.PASSED)
                .toList();
        List<Expectation> broken = new ArrayList<>();
        int open = 0;
        for (Expectation line : passing) {
            switch (trials.check(line, grammar, defaults)) {
                case FAILED -> broken.add(line);
                case UNDECIDED -> open++;
                case PASSED -> {}
            }
        }
        return new Effect(mended, broken, open);
    }
}
