package org.catwalk.formalism.cdg.parser;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.catwalk.deduction.listing.Count;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.deduction.listing.Packing;
import org.catwalk.deduction.trace.Trace;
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

    /**
     * The order of ties depends on what the chart holds. So each reading keeps the place that it has in the first round
     * that makes it certain, and the rounds do not depend on how many readings are sought.
     */
    private Derivations<Reading> sifted(long[] bestWeights) {
        certain = Derivations.none(new Count.Unknown(0));
        ScoreSieve sieve = new ScoreSieve(words, automata.get(), variant.goal(), budget);
        OptionalLong best = sieve.bestScore();
        if (best.isEmpty()) {
            return Derivations.none(Count.none());
        }
        List<Reading> sure = new ArrayList<>();
        long least = best.getAsLong();
        for (long margin = Weight.ONE; ; margin += margin / 2) {
            ScoreSieve.Kept kept = sieve.keep(least);
            OptionalLong next = kept.nextScore();
            Derivations<Reading> found = parse(kept, bestWeights);
            while (found.count().exceeds(BigInteger.valueOf(sure.size()))) {
                Reading reading = found.get(BigInteger.valueOf(sure.size()), budget);
                // The parts that were kept can also combine into worse readings, whose place is not certain.
                if (next.isPresent() && Scored.of(reading).orElseThrow() < least) {
                    break;
                }
                sure.add(reading);
            }
            if (sure.size() == variant.best() || next.isEmpty()) {
                return listed(sure, found.count(), found.packing());
            }
            certain = listed(sure, new Count.Unknown(sure.size()), Optional.empty());
            least = Math.min(next.getAsLong(), best.getAsLong() - margin);
        }
    }

    private Derivations<Reading> parse(ScoreSieve.Kept kept, long[] bestWeights) {
        List<List<Entry>> candidates = kept.candidates();
        Restriction phrases = new Restriction() {
            @Override
            public boolean allowsPhrase(int from, int to, Atom head) {
                return kept.hasPhrase(from, to, head);
            }
        };
        return candidates.stream().anyMatch(List::isEmpty)
                ? Derivations.none(Count.none())
                : start(candidates, phrases).best(bestWeights);
    }

    private static Derivations<Reading> listed(
            List<Reading> readings, Count count, Optional<Packing<Reading>> packing) {
        List<Reading> fixed = List.copyOf(readings);
        return new Derivations<>(count, (index, later) -> fixed.get(index.intValueExact()), packing);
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
