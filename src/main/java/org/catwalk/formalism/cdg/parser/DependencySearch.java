package org.catwalk.formalism.cdg.parser;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.catwalk.deduction.Count;
import org.catwalk.deduction.Derivations;
import org.catwalk.deduction.Trace;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.Choices;
import org.catwalk.formalism.cdg.lexicon.Entry;
import org.catwalk.formalism.cdg.parser.viterbi.Automata;
import org.catwalk.formalism.cdg.parser.viterbi.ScoreSieve;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.advice.Diagnosis;
import org.catwalk.grammar.capability.Scored;
import org.catwalk.limit.Budget;
import org.catwalk.weight.Weight;
import org.jspecify.annotations.Nullable;

/**
 * One run on one sentence. Where the best readings are sought among very many categories, a {@link ScoreSieve} first sets
 * aside those that cannot come near the best score. The sieve is widened until the readings found are certain.
 */
public final class DependencySearch implements Search {
    /** With fewer categories a word, A* is quick enough alone, and its trace is the one that a textbook shows. */
    private static final int MOST_UNSIFTED = 40;

    private final List<Choices> words;
    private final Supplier<Automata> automata;
    private final Variant variant;
    private final Budget budget;
    private final Trace trace;
    private @Nullable DependencyParser parser;
    private @Nullable Derivations<Reading> certain;
    private int earlierItems;

    /** The automata must cover the classes of these words. */
    public DependencySearch(
            List<Choices> words, Supplier<Automata> automata, Variant variant, Budget budget, Trace trace) {
        this.words = words;
        this.automata = automata;
        this.variant = variant;
        this.budget = budget;
        this.trace = trace;
    }

    @Override
    public Derivations<Reading> run() {
        if (variant.best() == 0) {
            return start(candidates(), null).all();
        }
        long[] bestWeights = words.stream().mapToLong(Choices::bestWeight).toArray();
        boolean many = words.stream().mapToLong(Choices::size).sum() > (long) MOST_UNSIFTED * words.size();
        return many && automata.get().canSift(words)
                ? sifted(bestWeights)
                : start(candidates(), null).best(bestWeights);
    }

    private Derivations<Reading> sifted(long[] bestWeights) {
        certain = Derivations.none(new Count.Unknown(0));
        ScoreSieve sieve = new ScoreSieve(words, automata.get(), variant.goal(), budget);
        OptionalLong best = sieve.bestScore();
        if (best.isEmpty()) {
            return Derivations.none(Count.none());
        }
        long least = best.getAsLong();
        for (long margin = Weight.ONE; ; margin += margin / 2) {
            ScoreSieve.Kept kept = sieve.keep(least);
            Derivations<Reading> found = kept.candidates().stream().anyMatch(List::isEmpty)
                    ? Derivations.none(Count.none())
                    : start(kept.candidates(), new Restriction() {
                                @Override
                                public boolean allowsPhrase(int from, int to, Atom head) {
                                    return kept.hasPhrase(from, to, head);
                                }
                            })
                            .best(bestWeights);
            // The parts that were kept can also combine into worse readings, whose place is not certain.
            int sure = 0;
            while (found.count().exceeds(BigInteger.valueOf(sure)) && score(found, sure) >= least) {
                sure++;
            }
            if (sure == variant.best() || kept.nextScore().isEmpty()) {
                return found;
            }
            certain = new Derivations<>(new Count.Unknown(sure), found.at());
            least = Math.min(kept.nextScore().getAsLong(), best.getAsLong() - margin);
            if (found.count().exceeds(BigInteger.valueOf(variant.best() - 1L))) {
                least = Math.max(least, score(found, variant.best() - 1));
            }
        }
    }

    private long score(Derivations<Reading> found, int index) {
        return Scored.of(found.get(BigInteger.valueOf(index), budget)).orElseThrow();
    }

    private List<List<Entry>> candidates() {
        return Choices.entries(words, budget);
    }

    private DependencyParser start(List<List<Entry>> candidates, @Nullable Restriction restriction) {
        earlierItems = items();
        parser = new DependencyParser(candidates, variant, restriction, budget, trace);
        return parser;
    }

    @Override
    public Derivations<Reading> salvage() {
        if (certain != null) {
            return certain;
        }
        return parser == null ? Derivations.none(new Count.Unknown(0)) : parser.salvage();
    }

    @Override
    public int items() {
        return earlierItems + (parser == null ? 0 : parser.chart().size());
    }

    @Override
    public Diagnosis diagnose(Budget allowance) {
        return Rejection.diagnose(Choices.entries(words, allowance), variant.goal(), variant.demands(), allowance);
    }
}
