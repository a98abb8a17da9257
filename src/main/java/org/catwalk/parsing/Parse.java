package org.catwalk.parsing;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.catwalk.deduction.listing.Count;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.grammar.Caveat;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.SecondOpinion;
import org.catwalk.grammar.advice.Diagnosis;
import org.catwalk.grammar.advice.Fragment;
import org.catwalk.grammar.capability.Formulas;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.text.Prose;
import org.catwalk.text.Spelling;
import org.catwalk.text.Words;

/**
 * What came of parsing a sentence.
 *
 * @param diagnosis works out why it was rejected, unless that is cancelled
 * @param caveat why there is no count, if there is none
 */
public record Parse(
        Parser parser,
        Sentence sentence,
        Derivations<Reading> readings,
        Function<BooleanSupplier, Diagnosis> diagnosis,
        Optional<Caveat> caveat,
        Optional<SecondOpinion> secondOpinion,
        int items,
        double millis) {

    private static final int MOST_FRAGMENTS = 12;

    public List<String> words() {
        return sentence.words();
    }

    public List<String> unknownWords() {
        return sentence.unknown();
    }

    public Count count() {
        return readings.count();
    }

    /** The limit that hid the count, or empty. */
    public String limit() {
        return caveat.map(Caveat::reason).orElse("");
    }

    /** The words, or a formula's tokens, or none for a term. */
    public List<String> tokens() {
        return Formulas.tokens(parser.algorithm(), words())
                .orElse(parser.vocabulary().isPresent() ? words() : List.of());
    }

    public Verdict verdict() {
        if (caveat.isPresent()) {
            return caveat.get().accepted() ? Verdict.ACCEPTED : Verdict.UNDECIDED;
        }
        return count().exceeds(BigInteger.ZERO) ? Verdict.ACCEPTED : Verdict.REJECTED;
    }

    /** Counting from 0. */
    public Reading reading(BigInteger index, Budget budget) {
        return readings.get(index, budget);
    }

    /** Gives up to {@code most} readings to the consumer, and returns the limit that cut them short, if any did. */
    public Optional<String> list(int most, Budget budget, Consumer<Reading> consumer) {
        budget.allowFinishing();
        try {
            for (int i = 0; i < most && count().exceeds(BigInteger.valueOf(i)); i++) {
                budget.check();
                consumer.accept(reading(BigInteger.valueOf(i), budget));
            }
            return Optional.empty();
        } catch (LimitReached | OutOfMemoryError | StackOverflowError stop) {
            return Optional.of(LimitReached.of(stop).getMessage());
        }
    }

    public List<String> nearSpellings(String unknownWord) {
        return Spelling.near(unknownWord, parser.vocabulary().orElse(Set.of()));
    }

    /** "2 readings", "no reading", "infinitely many readings". */
    public String tally() {
        if (count() instanceof Count.Finite finite) {
            return finite.value().signum() == 0
                    ? "no reading"
                    : Words.grouped(finite.value())
                            + (finite.value().equals(BigInteger.ONE) ? " reading" : " readings");
        }
        if (count() instanceof Count.Infinite) {
            return "infinitely many readings";
        }
        int listable = count() instanceof Count.Unknown unknown ? unknown.atLeast() : 0;
        return verdict() == Verdict.ACCEPTED
                ? "at least " + Words.count(Math.max(1, listable), "reading")
                : "no reading is certain";
    }

    /** "212 items in 0.4 ms". */
    public String effort() {
        return Words.count(items, "item")
                + String.format(Locale.ROOT, millis < 10 ? " in %.1f ms" : " in %,.0f ms", millis);
    }

    /** Why there is no reading or no count, a sentence to a line. */
    public List<Prose> explanation() {
        return explanation(() -> false);
    }

    public List<Prose> explanation(BooleanSupplier cancelled) {
        Diagnosis found = diagnosis.apply(cancelled);
        return Stream.concat(causes(found).stream(), found.remarks().stream()).toList();
    }

    /** Returns what to show under the adviser's reason: the faults that are known or else the phrases, then any remarks. */
    public List<Prose> details(BooleanSupplier cancelled) {
        Diagnosis found = diagnosis.apply(cancelled);
        Stream<Prose> findings = found.faults().isEmpty() ? phrases(found.fragments()) : found.faults().stream();
        return Stream.concat(findings, found.remarks().stream()).toList();
    }

    private Stream<Prose> phrases(List<Fragment> fragments) {
        return fragments.stream().limit(MOST_FRAGMENTS).map(fragment -> fragment.describe(words()));
    }

    private List<Prose> causes(Diagnosis found) {
        if (caveat.isPresent()) {
            return List.of(Prose.of(Words.capitalised(limit()) + "."));
        }
        if (!unknownWords().isEmpty()) {
            return unknownWords().stream().map(this::unknown).toList();
        }
        if (verdict() == Verdict.ACCEPTED) {
            return List.of();
        }
        return found.faults().isEmpty() ? cover(found.fragments()).toList() : found.faults();
    }

    private Prose missedGoal() {
        return Prose.of(
                parser.vocabulary().isPresent()
                        ? "Nothing over the whole sentence has the category {}."
                        : "No term of the type {} has this image.",
                Prose.formula(parser.goal()));
    }

    private Stream<Prose> cover(List<Fragment> fragments) {
        return Stream.concat(
                Stream.of(
                        fragments.isEmpty()
                                ? missedGoal()
                                : Prose.of("{} The fewest phrases that cover it:", missedGoal())),
                phrases(fragments));
    }

    /** Returns the heart of the explanation, in one sentence. */
    public String reason() {
        if (caveat.isEmpty() && verdict() == Verdict.ACCEPTED) {
            return "The sentence is accepted, with " + tally() + ".";
        }
        List<Prose> faults = diagnosis.apply(() -> false).faults();
        return (caveat.isEmpty() && unknownWords().isEmpty() && faults.isEmpty()
                        ? missedGoal()
                        : causes(new Diagnosis(List.of(), faults)).get(0))
                .toString();
    }

    private Prose unknown(String word) {
        List<Prose> near = nearSpellings(word).stream()
                .map(spelling -> Prose.words(List.of(spelling)))
                .toList();
        Prose lacks = Prose.of("The lexicon has no word {}.", Prose.words(List.of(word)));
        return near.isEmpty() ? lacks : Prose.of("{} Did you mean {}?", lacks, Prose.series(near, "or"));
    }
}
