package org.catwalk.grammar;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.catwalk.deduction.Budget;
import org.catwalk.deduction.Count;
import org.catwalk.deduction.Derivations;
import org.catwalk.deduction.LimitReached;
import org.catwalk.deduction.Trace;

/** A grammar with its settings checked. It holds what is the same for every formalism: unknown words and limits. */
public final class Parser {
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

    public Algorithm algorithm() {
        return algorithm;
    }

    public String goal() {
        return settings.get(Option.GOAL).orElseGet(grammar::goal);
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
        List<String> unknown = words.stream()
                .filter(word -> !grammar.vocabulary().contains(word))
                .distinct()
                .toList();
        if (!unknown.isEmpty()) {
            return new Parse(this, words, unknown, Derivations.none(Count.none()), List.of(), "", 0, since(start));
        }
        Search search = algorithm.search(words, budget, trace);
        Derivations<Reading> readings;
        String limit = "";
        try {
            readings = search.run();
        } catch (LimitReached | OutOfMemoryError stop) {
            limit = LimitReached.of(stop).getMessage();
            budget.allowFinishing();
            readings = salvage(search);
        }
        List<Fragment> fragments = readings.count().equals(Count.none()) ? search.fragments() : List.of();
        return new Parse(this, words, unknown, readings, fragments, limit, search.items(), since(start));
    }

    private static Derivations<Reading> salvage(Search search) {
        try {
            return search.salvage();
        } catch (LimitReached | OutOfMemoryError stop) {
            return Derivations.none(new Count.Unknown(0));
        }
    }

    private static double since(long start) {
        return (System.nanoTime() - start) / 1e6;
    }
}
