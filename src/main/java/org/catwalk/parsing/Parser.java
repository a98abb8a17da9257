package org.catwalk.parsing;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.catwalk.deduction.Count;
import org.catwalk.deduction.Derivations;
import org.catwalk.deduction.Trace;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.Caveat;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.advice.Diagnosis;
import org.catwalk.grammar.capability.Formulas;
import org.catwalk.grammar.capability.Input;
import org.catwalk.grammar.capability.OwnInput;
import org.catwalk.grammar.option.Named;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.text.Words;

/** A grammar with its settings checked. It holds what is the same for every formalism: unknown words and limits. */
public final class Parser {
    private static final int MOST_WORDS = 20_000;
    private static final Duration TIME_TO_DIAGNOSE = Duration.ofSeconds(2);

    private final Grammar grammar;
    private final Settings settings;
    private final Algorithm algorithm;

    /** Throws {@link OptionException} if a setting is unusable. */
    public Parser(Grammar grammar, Settings settings) {
        settings.check(grammar.formalism());
        List<Named> algorithms = grammar.formalism().algorithms();
        String name = settings.get(Option.ALGORITHM).orElse(algorithms.get(0).name());
        this.grammar = grammar;
        this.settings = settings;
        this.algorithm =
                grammar.algorithm(Named.pick(algorithms, name, "algorithm").name(), settings);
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
        long start = System.nanoTime();
        if (words.size() > MOST_WORDS) {
            return undecided(
                    words,
                    "a sentence may have " + Words.count(MOST_WORDS, "word") + ", and this has "
                            + Words.count(words.size(), "word"),
                    start);
        }
        List<String> unknown = vocabulary()
                .filter(known -> Formulas.tokens(algorithm, words).isEmpty())
                .stream()
                .flatMap(known -> words.stream().filter(word -> !known.contains(word)))
                .distinct()
                .toList();
        if (!unknown.isEmpty()) {
            return new Parse(
                    this,
                    words,
                    unknown,
                    Derivations.none(Count.none()),
                    cancelled -> Diagnosis.NONE,
                    Optional.empty(),
                    0,
                    since(start));
        }
        Search search;
        try {
            search = algorithm.search(words, budget, trace);
        } catch (LimitReached | OutOfMemoryError | StackOverflowError stop) {
            return undecided(words, LimitReached.of(stop).getMessage(), start);
        }
        Derivations<Reading> readings;
        Optional<Caveat> caveat;
        try {
            readings = search.run();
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
        return new Parse(this, words, unknown, readings, diagnosis, caveat, search.items(), since(start));
    }

    /** For a limit that is met before the search starts. */
    private Parse undecided(List<String> words, String limit, long start) {
        return new Parse(
                this,
                words,
                List.of(),
                Derivations.none(new Count.Unknown(0)),
                cancelled -> Diagnosis.NONE,
                Optional.of(new Caveat(limit, false)),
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
