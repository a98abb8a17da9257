package org.catwalk.parsing;

import java.math.BigInteger;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.catwalk.deduction.listing.Count;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.Caveat;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.advice.Diagnosis;
import org.catwalk.grammar.capability.Formulas;
import org.catwalk.grammar.capability.Guessing;
import org.catwalk.grammar.capability.Input;
import org.catwalk.grammar.capability.Multiword;
import org.catwalk.grammar.capability.OwnInput;
import org.catwalk.grammar.capability.Supertagging;
import org.catwalk.grammar.capability.Supertagging.Supertag;
import org.catwalk.grammar.capability.TwoOpinions;
import org.catwalk.grammar.option.Named;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/** A grammar with its settings checked. It holds what is the same for every formalism: unknown words and limits. */
public final class Parser {
    private static final int MOST_WORDS = 20_000;
    private static final Caveat COUNTING = new Caveat("the readings are still being counted", true);
    private static final Duration TIME_TO_DIAGNOSE = Duration.ofSeconds(2);

    private final Grammar grammar;
    private final Settings settings;
    private final Algorithm algorithm;
    private final @Nullable Tokenizer tokenizer;

    /** Throws {@link OptionException} if a setting is unusable. */
    public Parser(Grammar grammar, Settings settings) {
        settings.check(grammar.formalism());
        List<Named> algorithms = grammar.formalism().algorithms();
        String name = settings.get(Option.ALGORITHM).orElse(algorithms.get(0).name());
        this.grammar = grammar;
        this.settings = settings;
        this.algorithm =
                grammar.algorithm(Named.pick(algorithms, name, "algorithm").name(), settings);
        this.tokenizer = settings.isOn(Option.TOKENIZE)
                ? vocabulary().map(Tokenizer::new).orElse(null)
                : null;
    }

    public Grammar grammar() {
        return grammar;
    }

    public Settings settings() {
        return settings;
    }

    public Algorithm algorithm() {
        return algorithm;
    }

    public String goal() {
        return algorithm
                .as(OwnInput.class)
                .map(OwnInput::input)
                .map(Input::goal)
                .or(() -> settings.get(Option.GOAL))
                .orElseGet(grammar::goal);
    }

    /** None if its inputs are terms. */
    public Optional<Set<String>> vocabulary() {
        return algorithm
                .as(OwnInput.class)
                .map(OwnInput::input)
                .map(Input::vocabulary)
                .orElseGet(() -> Optional.of(grammar.vocabulary()));
    }

    /** A fresh budget within the settings' limits. */
    public Budget budget(BooleanSupplier cancelled) {
        return settings.budget(cancelled);
    }

    public Parse parse(List<String> words) {
        return parse(words, budget(() -> false), Trace.NONE);
    }

    public Parse parse(List<String> words, Budget budget, Trace trace) {
        return parse(words, Map.of(), budget, trace, early -> {});
    }

    /** Returns the words that the algorithm is given for these pieces of a sentence. */
    public List<String> tokenized(List<String> typed) {
        return tokenizer == null || Formulas.tokens(algorithm, typed).isPresent() ? typed : tokenizer.tokens(typed);
    }

    private Sentence lookUp(List<String> typed, Map<Integer, List<Supertag>> tags) {
        List<String> words = tags.isEmpty() ? tokenized(typed) : typed;
        Set<String> unknown = new LinkedHashSet<>();
        Set<String> guessed = new LinkedHashSet<>();
        vocabulary()
                .filter(known -> Formulas.tokens(algorithm, words).isEmpty())
                .ifPresent(known -> {
                    for (int i = 0; i < words.size(); i++) {
                        String word = words.get(i);
                        List<Supertag> given = tags.get(i);
                        if (given == null ? !known.contains(word) : given.isEmpty()) {
                            (given == null && fitsAPattern(word) ? guessed : unknown).add(word);
                        } else if (given == null && isStrandedPart(words, i) && fitsAPattern(word)) {
                            guessed.add(word);
                        }
                    }
                });
        return new Sentence(typed, words, List.copyOf(unknown), List.copyOf(guessed));
    }

    private boolean fitsAPattern(String word) {
        return grammar.as(Guessing.class).filter(some -> some.guesses(word)).isPresent();
    }

    /** Tells whether the lexicon has this word only inside a longer entry, which does not stand here. */
    private boolean isStrandedPart(List<String> words, int position) {
        return grammar.as(Multiword.class)
                .filter(some -> !some.spells(words, position))
                .isPresent();
    }

    /** Throws {@link OptionException} if the algorithm takes no supertags. */
    public Supertagging supertagging() {
        return algorithm
                .as(Supertagging.class)
                .orElseThrow(() -> new OptionException("--supertags does not apply to a ."
                        + grammar.formalism().extension() + " grammar with the algorithm " + algorithm.name()));
    }

    /**
     * Parses a sentence.
     *
     * @param tags a tagger's categories for the words at some positions, from 0, in place of their entries
     * @param early may be given the verdict and the first readings before a slow count starts
     */
    public Parse parse(
            List<String> typed, Map<Integer, List<Supertag>> tags, Budget budget, Trace trace, Consumer<Parse> early) {
        long start = System.nanoTime();
        if (typed.size() > MOST_WORDS) {
            return undecided(
                    new Sentence(typed, typed, List.of(), List.of()),
                    "a sentence may have " + Words.count(MOST_WORDS, "word") + ", and this has "
                            + Words.count(typed.size(), "word"),
                    start);
        }
        Sentence sentence = lookUp(typed, tags);
        if (!sentence.unknown().isEmpty()) {
            return new Parse(
                    this,
                    sentence,
                    Derivations.none(Count.none()),
                    cancelled -> Diagnosis.NONE,
                    Optional.empty(),
                    algorithm.as(TwoOpinions.class).flatMap(TwoOpinions::onUnknownWords),
                    0,
                    since(start));
        }
        Search search;
        try {
            search = tags.isEmpty()
                    ? algorithm.search(sentence.words(), budget, trace)
                    : supertagging().search(sentence.words(), tags, budget, trace);
        } catch (LimitReached | OutOfMemoryError | StackOverflowError stop) {
            return undecided(sentence, LimitReached.of(stop).getMessage(), start);
        }
        Derivations<Reading> readings;
        Optional<Caveat> caveat;
        try {
            readings = search.run(first -> early.accept(new Parse(
                    this,
                    sentence,
                    first,
                    cancelled -> Diagnosis.NONE,
                    Optional.of(COUNTING),
                    Optional.empty(),
                    search.items(),
                    since(start))));
            caveat = search.caveat();
        } catch (LimitReached | OutOfMemoryError | StackOverflowError stop) {
            budget.allowFinishing();
            readings = salvage(search);
            caveat = Optional.of(new Caveat(
                    LimitReached.of(stop).getMessage(), readings.count().exceeds(BigInteger.ZERO)));
        }
        Function<BooleanSupplier, Diagnosis> diagnosis =
                caveat.isEmpty() && readings.count().equals(Count.none())
                        ? cancelled -> diagnose(search, cancelled)
                        : cancelled -> Diagnosis.NONE;
        return new Parse(
                this, sentence, readings, diagnosis, caveat, search.secondOpinion(), search.items(), since(start));
    }

    /** For a limit that is met before the search starts. */
    private Parse undecided(Sentence sentence, String limit, long start) {
        return new Parse(
                this,
                sentence,
                Derivations.none(new Count.Unknown(0)),
                cancelled -> Diagnosis.NONE,
                Optional.of(new Caveat(limit, false)),
                Optional.empty(),
                0,
                since(start));
    }

    private static Derivations<Reading> salvage(Search search) {
        try {
            return search.salvage();
        } catch (LimitReached | OutOfMemoryError | StackOverflowError stop) {
            return Derivations.none(new Count.Unknown(0));
        }
    }

    /** A diagnosis is a courtesy, so one that takes long is given up. */
    private static Diagnosis diagnose(Search search, BooleanSupplier cancelled) {
        try {
            return search.diagnose(new Budget(TIME_TO_DIAGNOSE, OptionalInt.empty(), cancelled));
        } catch (LimitReached | OutOfMemoryError | StackOverflowError stop) {
            return Diagnosis.NONE;
        }
    }

    private static double since(long start) {
        return (System.nanoTime() - start) / 1e6;
    }
}
