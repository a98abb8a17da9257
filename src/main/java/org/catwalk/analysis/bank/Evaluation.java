package org.catwalk.analysis.bank;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.bank.GoldTree;
import org.catwalk.grammar.bank.Label;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Batch;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;
import org.catwalk.parsing.Verdict;
import org.catwalk.text.Words;

/** Compares a grammar's best reading of each tree's words with the tree, and keeps the score. */
public final class Evaluation {
    private static final String USUAL_SECONDS = "5";
    private static final int FOLDS = 10;

    /**
     * How one tree fared.
     *
     * @param index its place among the trees that were given, from 0
     * @param found what the best reading says of each word, if there is a reading
     */
    public record Outcome(int index, GoldTree tree, Verdict verdict, List<Label> found) {}

    /**
     * One kind of error. Two equal relations mean a wrong head.
     *
     * @param count how many words have it
     * @param trees the indices of the trees that they are in
     */
    public record Confusion(String gold, String found, int count, List<Integer> trees) {}

    /**
     * The counts so far. Every word of a sentence with no reading is wrong.
     *
     * @param rightHeads the words with the gold head, if the trees have heads
     * @param right the words with the gold category, or with the gold head and relation
     */
    public record Score(
            int sentences,
            int words,
            int parsed,
            int undecided,
            int exact,
            OptionalInt rightHeads,
            int right,
            List<Confusion> errors) {}

    private record Pair(String gold, String found) {}

    private final Map<Pair, List<Integer>> errors = new HashMap<>();
    private int sentences;
    private int words;
    private int parsed;
    private int undecided;
    private int exact;
    private int rightHeads;
    private int right;
    private boolean headed;

    /** Returns a parser that finds the best reading, in five seconds unless the settings say otherwise. */
    public static Parser parser(Grammar grammar, Settings settings) {
        return new Parser(
                grammar,
                Settings.DEFAULT
                        .with(Option.TIMEOUT.name(), USUAL_SECONDS)
                        .overriddenBy(settings)
                        .with(Option.BEST.name(), "1")
                        .with(Option.TOKENIZE.name(), ""));
    }

    /** Tells whether the tree with this index, from 0, is one of the tenth that a bank alone is tested on. */
    public static boolean isHeldOut(int index) {
        return index % FOLDS == FOLDS - 1;
    }

    /** Parses the trees' words, and gives the outcomes in order, on the calling thread, until it is cancelled. */
    public static void run(Parser parser, List<GoldTree> trees, BooleanSupplier cancelled, Consumer<Outcome> outcomes) {
        run(
                parser,
                trees,
                trees.stream().map(tree -> Batch.Job.of(tree.words())).toList(),
                cancelled,
                outcomes);
    }

    /** Like the other, where each tree has a job that may carry supertags. */
    public static void run(
            Parser parser,
            List<GoldTree> trees,
            List<Batch.Job> jobs,
            BooleanSupplier cancelled,
            Consumer<Outcome> outcomes) {
        new Batch(parser, cancelled)
                .run(jobs, (index, parse, budget) -> outcome(index, trees.get(index), parse, budget), outcome -> {
                    outcomes.accept(outcome);
                    return true;
                });
    }

    private static Outcome outcome(int index, GoldTree tree, Parse parse, Budget budget) {
        List<Label> found = new ArrayList<>();
        parse.list(
                1,
                budget,
                reading -> found.addAll(
                        reading.as(Label.Source.class).orElseThrow().labels()));
        boolean unlisted = parse.verdict() == Verdict.ACCEPTED && found.isEmpty();
        return new Outcome(index, tree, unlisted ? Verdict.UNDECIDED : parse.verdict(), found);
    }

    public void add(Outcome outcome) {
        List<Label> gold = outcome.tree.labels();
        sentences++;
        words += gold.size();
        headed = gold.get(0).head().isPresent();
        parsed += outcome.verdict == Verdict.ACCEPTED ? 1 : 0;
        undecided += outcome.verdict == Verdict.UNDECIDED ? 1 : 0;
        exact += gold.equals(outcome.found) ? 1 : 0;
        for (int i = 0; i < outcome.found.size(); i++) {
            Label found = outcome.found.get(i);
            rightHeads += found.head().equals(gold.get(i).head()) ? 1 : 0;
            if (found.equals(gold.get(i))) {
                right++;
            } else {
                errors.computeIfAbsent(new Pair(gold.get(i).tag(), found.tag()), unseen -> new ArrayList<>())
                        .add(outcome.index);
            }
        }
    }

    public Score score() {
        List<Confusion> commonest = errors.entrySet().stream()
                .map(error -> new Confusion(
                        error.getKey().gold,
                        error.getKey().found,
                        error.getValue().size(),
                        error.getValue().stream().distinct().toList()))
                .sorted(Comparator.comparingInt((Confusion error) -> -error.count)
                        .thenComparing(Confusion::gold, Words.BY_CODE_POINT)
                        .thenComparing(Confusion::found, Words.BY_CODE_POINT))
                .toList();
        return new Score(
                sentences,
                words,
                parsed,
                undecided,
                exact,
                headed ? OptionalInt.of(rightHeads) : OptionalInt.empty(),
                right,
                commonest);
    }
}
