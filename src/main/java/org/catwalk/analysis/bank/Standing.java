package org.catwalk.analysis.bank;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.bank.GoldFit;
import org.catwalk.grammar.bank.GoldTree;
import org.catwalk.grammar.capability.Scored;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;
import org.catwalk.parsing.Verdict;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/**
 * Says why a bank's tree is not a grammar's best reading of its words, or that it is.
 *
 * @param parse the search for the best reading
 * @param fit how far the grammar gets with the tree, unless a limit hid that
 * @param rank one more than the number of readings that score higher, unless that is over 1,000 or a limit hid it
 * @param onlyGold the weights that the tree uses more often than the best reading does, lowest first
 * @param onlyBest those that the best reading uses more often
 * @param limited whether a limit hid something
 */
public record Standing(
        Status status,
        Prose reason,
        Parse parse,
        Optional<GoldFit> fit,
        OptionalInt rank,
        List<Scored.Use> onlyGold,
        List<Scored.Use> onlyBest,
        boolean limited) {
    private static final int LAST_RANK = 1000;

    public enum Status {
        WORD,
        RULE,
        GOAL,
        OUTRANKED,
        BEST,
        UNDECIDED
    }

    /** Returns the tree's score in millionths, if the grammar makes the tree. */
    public OptionalLong score() {
        return fit.orElse(null) instanceof GoldFit.Made made
                ? OptionalLong.of(sum(made.weights()))
                : OptionalLong.empty();
    }

    /** The parser must be one that {@link Evaluation#parser} gave, for a grammar of the tree's formalism. */
    public static Standing of(Parser parser, GoldTree tree, BooleanSupplier cancelled) {
        Parse parse = parser.parse(tree.words(), parser.budget(cancelled), Trace.NONE);
        GoldFit.Source judge = parser.algorithm()
                .as(GoldFit.Source.class)
                .orElseThrow(() -> new OptionException(
                        "the algorithm " + parser.algorithm().name() + " cannot be held to a bank's tree"));
        try {
            GoldFit fit = judge.fit(tree, parser.budget(cancelled));
            return fit instanceof GoldFit.Made made ? ranked(made, parse, cancelled) : unmade(fit, parse);
        } catch (LimitReached | OutOfMemoryError | StackOverflowError stop) {
            return undecided(LimitReached.of(stop).getMessage(), parse, Optional.empty());
        }
    }

    private static Standing undecided(String limit, Parse parse, Optional<GoldFit> fit) {
        return new Standing(
                Status.UNDECIDED,
                Prose.plain(Words.capitalised(limit) + "."),
                parse,
                fit,
                OptionalInt.empty(),
                List.of(),
                List.of(),
                true);
    }

    private static Standing unmade(GoldFit fit, Parse parse) {
        Status status = Status.GOAL;
        Prose reason = Prose.plain("");
        if (fit instanceof GoldFit.LacksEntries lacks) {
            status = Status.WORD;
            reason = lacking(lacks.positions().stream()
                    .map(position -> parse.words().get(position - 1))
                    .distinct()
                    .toList());
        } else if (fit instanceof GoldFit.LacksRule lacks) {
            status = Status.RULE;
            reason = lacks.reason();
        } else if (fit instanceof GoldFit.LacksGoal lacks) {
            reason = Prose.of(
                    "The grammar makes the gold tree, but its root, {}, is no goal.", Prose.formula(lacks.root()));
        }
        return new Standing(
                status,
                reason,
                parse,
                Optional.of(fit),
                OptionalInt.empty(),
                List.of(),
                List.of(),
                parse.verdict() == Verdict.UNDECIDED);
    }

    private static Prose lacking(List<String> words) {
        List<Prose> named = new ArrayList<>(
                words.stream().limit(4).map(word -> Prose.words(List.of(word))).toList());
        if (words.size() > named.size()) {
            named.add(Prose.plain(Words.count(words.size() - named.size(), "other word")));
        }
        return Prose.of(
                words.size() == 1
                        ? "{} lacks the entry that the gold tree needs."
                        : "{} lack the entries that the gold tree needs.",
                Prose.series(named, "and"));
    }

    private static Standing ranked(GoldFit.Made made, Parse parse, BooleanSupplier cancelled) {
        long score = sum(made.weights());
        List<Reading> first = new ArrayList<>();
        Optional<String> cut = parse.list(1, parse.parser().budget(cancelled), first::add);
        if (first.isEmpty() && parse.verdict() != Verdict.REJECTED) {
            return undecided(cut.orElse(parse.limit()), parse, Optional.of(made));
        }
        if (first.isEmpty() || score(first.get(0)) <= score) {
            Prose reason =
                    Prose.plain("The gold tree scores " + Scored.decimal(score) + ", and no reading scores higher.");
            return new Standing(
                    Status.BEST, reason, parse, Optional.of(made), OptionalInt.of(1), List.of(), List.of(), false);
        }
        List<Scored.Use> best =
                first.get(0).as(Scored.class).map(Scored::weights).orElse(List.of());
        List<Scored.Use> onlyGold = surplus(made.weights(), best);
        OptionalInt higher = higher(score, parse, cancelled);
        OptionalInt rank = higher.stream()
                .filter(count -> count < LAST_RANK)
                .map(count -> count + 1)
                .findFirst();
        String scores = "The gold tree scores " + Scored.decimal(score) + " and the best reading "
                + Scored.decimal(score(first.get(0)))
                + (rank.isPresent()
                        ? ", so it has rank " + rank.getAsInt()
                        : higher.isPresent() ? ", and 1,000 readings or more beat it" : "");
        Prose reason = onlyGold.stream()
                .filter(use -> use.weight() < 0)
                .findFirst()
                .map(use -> Prose.of(
                        "{}; it pays most for {}.",
                        Prose.plain(scores),
                        Prose.formula(use.what() + " @ " + Scored.decimal(use.weight()))))
                .orElse(Prose.plain(scores + "."));
        return new Standing(
                Status.OUTRANKED,
                reason,
                parse,
                Optional.of(made),
                rank,
                onlyGold,
                surplus(best, made.weights()),
                higher.isEmpty());
    }

    /** Counts the readings that score higher, up to the last rank. Most trees rank high, so it asks for few at first. */
    private static OptionalInt higher(long score, Parse parse, BooleanSupplier cancelled) {
        Parser parser = parse.parser();
        Budget budget = parser.budget(cancelled);
        for (int most = 10; ; most *= 10) {
            Parser wider =
                    new Parser(parser.grammar(), parser.settings().with(Option.BEST.name(), Integer.toString(most)));
            Parse ranking = wider.parse(parse.words(), budget, Trace.NONE);
            List<Long> scores = new ArrayList<>();
            boolean whole = ranking.list(most, budget, reading -> scores.add(score(reading)))
                    .isEmpty();
            int count = (int) scores.stream().filter(other -> other > score).count();
            boolean exhausted = whole && count < most && ranking.limit().isEmpty();
            if (count < scores.size() || exhausted || count >= LAST_RANK) {
                return OptionalInt.of(count);
            }
            if (count < most) {
                return OptionalInt.empty();
            }
        }
    }

    private static long score(Reading reading) {
        return Scored.of(reading).orElse(0);
    }

    private static long sum(List<Scored.Use> weights) {
        return weights.stream().mapToLong(Scored.Use::weight).sum();
    }

    private static List<Scored.Use> surplus(List<Scored.Use> these, List<Scored.Use> those) {
        List<Scored.Use> rest = new ArrayList<>(these);
        those.forEach(rest::remove);
        return rest.stream()
                .filter(use -> use.weight() != 0)
                .sorted(Comparator.comparingLong(Scored.Use::weight))
                .toList();
    }
}
