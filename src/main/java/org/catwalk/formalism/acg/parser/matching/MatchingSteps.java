package org.catwalk.formalism.acg.parser.matching;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catwalk.figure.Table;
import org.catwalk.formalism.acg.parser.shared.Illustrator;
import org.catwalk.formalism.acg.term.Printer;
import org.catwalk.formalism.acg.term.Signature;
import org.catwalk.grammar.capability.InnerStep;
import org.catwalk.lambda.LongForm;
import org.catwalk.source.Origin;
import org.catwalk.text.Prose;

/** Puts the steps of one matching problem into words. */
final class MatchingSteps implements Matcher.Watcher {
    private static final int MOST = 1500;

    private final Signature signature;
    private final List<InnerStep> steps = new ArrayList<>();
    private final List<Table.Row> solutions = new ArrayList<>();

    MatchingSteps(Signature signature) {
        this.signature = signature;
    }

    @Override
    public void tried(Matcher.Equation equation, Matcher.Rewriting step, List<Matcher.Equation> rest) {
        Printer printer = Printer.asWritten(signature, "y");
        String unknown = equation.left().head().name();
        String value =
                step.binding().map(Printer.asWritten(signature, "w")::print).orElse("");
        Prose sentence = step.explain(Prose.formula(unknown), Prose.formula(unknown + " := " + value));
        String before = text(equation, printer);
        String after = rest.stream().map(next -> text(next, printer)).collect(Collectors.joining(",   "));
        add(step.rule(), sentence, Prose.marking(before, 0, before.length()), Prose.formula(after));
    }

    void solved(List<LongForm> values) {
        String solution = IntStream.range(0, values.size())
                .mapToObj(i -> "X" + (i + 1) + " := "
                        + Printer.asWritten(signature, "w").print(values.get(i)))
                .collect(Collectors.joining(",  "));
        solutions.add(Illustrator.row(
                Integer.toString(solutions.size() + 1), values.isEmpty() ? "no unknowns" : solution, Origin.NONE));
        add("Solution", Prose.of("No equation is left, so this is a solution."), Prose.formula(solution), Prose.of(""));
    }

    List<InnerStep> all() {
        return steps;
    }

    private void add(String rule, Prose sentence, Prose before, Prose after) {
        if (steps.size() < MOST) {
            steps.add(new InnerStep(
                    rule,
                    sentence,
                    before,
                    after,
                    Optional.of(new Table(List.of("", "solutions so far"), List.copyOf(solutions), List.of()))));
        }
    }

    private static String text(Matcher.Equation equation, Printer printer) {
        printer.declare(equation.bound());
        return printer.print(equation.left()) + " = " + printer.print(equation.right());
    }
}
