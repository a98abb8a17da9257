package org.catwalk.formalism.acg.parser.matching;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.lambda.LongForm;
import org.catwalk.lambda.Symbol;
import org.catwalk.text.Prose;

/** The unknown takes the head of the right side. */
record Imitate(Optional<LongForm> binding, Optional<List<Matcher.Equation>> result) implements Matcher.Rewriting {
    static final Schema SCHEMA = Schema.named("Imitate")
            .from("X l1…lk = g r1…rm")
            .to("X := λy1…yk. g (Y1 ȳ1)…(Ym ȳm)")
            .when("g is a constant or a hypothesis")
            .saying("The unknown takes the head of the right side, and each y goes to one new unknown.")
            .after(Matcher.SOURCE);

    static void apply(Matcher matcher, Matcher.Equation equation, Consumer<Matcher.Rewriting> ways) {
        Symbol head = equation.right().head();
        if (!equation.bound().contains(head)) {
            matcher.bind(
                    equation,
                    ys -> head,
                    (value, left) -> ways.accept(new Imitate(Optional.of(value), Optional.of(List.of(left)))));
        }
    }

    @Override
    public String rule() {
        return SCHEMA.name();
    }

    @Override
    public Prose explain(Prose unknown, Prose substitution) {
        return Prose.of("{} takes the right side's head: {}.", unknown, substitution);
    }
}
