package org.catwalk.formalism.acg.parser.matching;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.lambda.LongForm;
import org.catwalk.lambda.Type;
import org.catwalk.text.Prose;

/** The unknown starts with one of its own arguments. */
record Project(Optional<LongForm> binding, Optional<List<Matcher.Equation>> result) implements Matcher.Rewriting {
    static final Schema SCHEMA = Schema.named("Project")
            .from("X l1…lk = r")
            .to("X := λy1…yk. yi (Y1 ȳ1)…(Yp ȳp)")
            .when("the types of yi and X end alike")
            .saying("The unknown starts with one of its arguments, and each other y goes to one new unknown.")
            .after(Matcher.SOURCE);

    static void apply(Matcher matcher, Matcher.Equation equation, Consumer<Matcher.Rewriting> ways) {
        Type type = equation.left().head().type();
        List<Type> parameters = type.parameters();
        IntStream.range(0, parameters.size())
                .filter(i -> parameters.get(i).result().equals(type.result()))
                .forEach(i -> matcher.bind(
                        equation,
                        ys -> ys.get(i),
                        (value, left) -> ways.accept(new Project(Optional.of(value), Optional.of(List.of(left))))));
    }

    @Override
    public String rule() {
        return SCHEMA.name();
    }

    @Override
    public Prose explain(Prose unknown, Prose substitution) {
        return Prose.of("{} starts with one of its arguments: {}.", unknown, substitution);
    }
}
