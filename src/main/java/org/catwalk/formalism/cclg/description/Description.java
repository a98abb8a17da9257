package org.catwalk.formalism.cclg.description;

import java.util.List;
import java.util.function.Function;

/** A normal form: one λ for each parameter of its type, then a body. Its variables take the next levels in turn. */
public record Description(Type type, Formula body) implements Argument {

    /** Prints it, cut short with "…" after about this many characters. */
    public String print(int longest) {
        return ExpressionPrinter.print(Quotation.of(this), longest);
    }

    /** Puts another formula in the place of each equation, also inside the arguments of calls. */
    public Description withEquations(Function<Formula.Equation, Formula> replacement) {
        return new Description(type, body.replacing(literal -> {
            if (!(literal instanceof Formula.Call call)) {
                return replacement.apply((Formula.Equation) literal);
            }
            List<Argument> arguments = call.arguments().stream()
                    .map(argument ->
                            argument instanceof Description inner ? inner.withEquations(replacement) : argument)
                    .toList();
            return new Formula.Call(call.variable(), arguments, call.positive());
        }));
    }
}
