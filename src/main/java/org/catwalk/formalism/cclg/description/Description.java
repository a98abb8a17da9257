package org.catwalk.formalism.cclg.description;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A normal form: one λ for each parameter of its type, then a body. Its variables take the next levels in turn. */
public record Description(Type type, Formula body) implements Argument {
    /** "λP1 λ$2." */
    public String prefix() {
        return IntStream.range(0, type.parameters().size())
                .mapToObj(level -> "λ" + (type.parameters().get(level).isStructure() ? "$" : "P") + (level + 1))
                .collect(Collectors.joining(" ", "", type.parameters().isEmpty() ? "" : "."));
    }

    /** Cut short with "…" after about this many characters. */
    public String print(int longest) {
        return ExpressionPrinter.print(Quotation.of(this), longest);
    }
}
