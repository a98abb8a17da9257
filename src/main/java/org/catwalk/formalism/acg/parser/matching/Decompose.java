package org.catwalk.formalism.acg.parser.matching;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.acg.parser.shared.Steering;
import org.catwalk.lambda.LongForm;
import org.catwalk.text.Prose;

/** Neither side starts with an unknown, so the heads must be the same and the arguments must match. */
record Decompose(Optional<List<Matcher.Equation>> result) implements Matcher.Rewriting {
    static final Schema SCHEMA = Schema.named("Decompose")
            .from("h l1…ln = h r1…rn")
            .to("l1 = r1 … ln = rn")
            .when("h is no unknown")
            .saying("The heads are the same, so the arguments must match. Different heads fail.")
            .after(Matcher.SOURCE);

    static Decompose apply(Matcher matcher, Matcher.Equation equation) {
        LongForm left = equation.left();
        LongForm right = equation.right();
        return new Decompose(
                left.head().equals(right.head())
                        ? Optional.of(IntStream.range(0, left.arguments().size())
                                .mapToObj(i -> matcher.equation(
                                        left.arguments().get(i).term(),
                                        right.arguments().get(i),
                                        equation.bound()))
                                .toList())
                        : Optional.empty());
    }

    @Override
    public String rule() {
        return result.isPresent() ? SCHEMA.name() : Steering.FAIL.title();
    }

    @Override
    public Optional<LongForm> binding() {
        return Optional.empty();
    }

    @Override
    public Prose explain(Prose unknown, Prose substitution) {
        return Prose.of(
                result.isPresent()
                        ? "Both sides have the same head, so their arguments must match."
                        : "The heads differ, so this branch fails.");
    }
}
