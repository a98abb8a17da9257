package org.catwalk.formalism.cclg.parser;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.cclg.description.Formula;
import org.catwalk.formalism.cclg.description.Source;
import org.catwalk.formalism.cclg.lexicon.Transformation;
import org.catwalk.formalism.cclg.solver.Clash;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;

/**
 * Shows that a sentence is rejected without building all its items. When every one of a billion readings fails on the
 * same agreement, it is enough to parse with the equations of that clash alone: dropping the others only lets more in,
 * and makes most of the items equal.
 */
public final class Relaxation {
    private static final int MOST_ITEMS = 50_000;

    private Relaxation() {}

    /** Whether the sentence has no parse even when only the equations that clash in these failures are kept. */
    public static boolean refutes(Sentence sentence, List<Tree> failures, Budget budget) {
        if (!isMonotone(sentence)) {
            return false;
        }
        Set<Source> kept = failures.stream()
                .flatMap(failure ->
                        Clash.of(failure.item().described(), budget).core().equations())
                .map(Formula.Equation::source)
                .collect(Collectors.toSet());
        ChartParser.Testing full = ChartParser.solving(true, budget);
        ChartParser.Testing relaxed = (arc, description) -> full.test(
                arc,
                () -> description
                        .get()
                        .withEquations(equation -> kept.contains(equation.source()) ? equation : Formula.of(true)));
        try {
            return new ChartParser(sentence, "", relaxed, MOST_ITEMS, budget, Trace.NONE)
                    .run()
                    .forest()
                    .isEmpty();
        } catch (LimitReached stillTooMany) {
            // If it was the time that ran out, the caller's next tick says so.
            return false;
        }
    }

    /** A word that negates its argument would be made stricter by weakening that argument. */
    private static boolean isMonotone(Sentence sentence) {
        return Stream.concat(
                        sentence.entries().stream()
                                .flatMap(List::stream)
                                .map(rule -> rule.entry().definition()),
                        sentence.lexicon().transformations().stream().map(Transformation::definition))
                .flatMap(definition -> definition.normal().body().nestedLiterals())
                .noneMatch(literal -> literal instanceof Formula.Call call && !call.positive());
    }
}
