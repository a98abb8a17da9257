package org.catwalk.lexicon;

import java.util.function.Function;
import org.catwalk.category.Category;
import org.catwalk.category.CategoryPrinter;
import org.catwalk.category.Compound;
import org.catwalk.category.Variable;
import org.catwalk.lambda.Type;
import org.catwalk.traversal.Trees;

/** Gives the logic a category as a type, with an arrow for each slash. */
public final class Shapes {
    private Shapes() {}

    public static Type of(Category category) {
        return of(category, variable -> CategoryPrinter.letter(variable.index()));
    }

    public static Type of(Category category, Function<Variable, String> names) {
        return Trees.<Category, Type>foldShared(category, Category::parts, (node, parts) -> {
            if (!(node instanceof Compound compound)) {
                return node instanceof Variable variable
                        ? new Type.Variable(names.apply(variable))
                        : new Type.Atom(node.toString());
            }
            return switch (compound.connective()) {
                case FORWARD -> new Type.Arrow(parts.get(1), parts.get(0));
                case BACKWARD -> new Type.Arrow(parts.get(0), parts.get(1));
                case PRODUCT -> new Type.Product(parts.get(0), parts.get(1));
            };
        });
    }
}
