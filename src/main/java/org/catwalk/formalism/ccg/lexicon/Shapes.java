package org.catwalk.formalism.ccg.lexicon;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.category.Category.Functor;
import org.catwalk.formalism.ccg.category.Category.Primitive;
import org.catwalk.formalism.ccg.category.Variables;
import org.catwalk.formalism.ccg.rule.OwnRule;
import org.catwalk.lambda.Type;
import org.catwalk.lambda.Written;
import org.catwalk.lambda.typing.Declarations;
import org.catwalk.source.Span;
import org.catwalk.text.Words;

/** Gives categories to the type checker, which knows one only by its shape. Features and tags play no part. */
public final class Shapes {
    private Shapes() {}

    public static Type of(Category category) {
        if (category instanceof Functor functor) {
            return new Type.Arrow(of(functor.argument()), of(functor.result()));
        }
        return category instanceof Primitive primitive
                ? new Type.Atom(primitive.name())
                : new Type.Variable("X" + (category.variables() > 1 ? Words.subscript(category.variables()) : ""));
    }

    /**
     * Hands the checker an entry, or a rule as an entry that leads from its inputs to its output. The rules for
     * conjunctions and punctuation give those no single type, so they are not checked.
     *
     * @param constant the meaning if none is written, where that is one constant
     */
    static void note(
            Declarations types,
            Names names,
            Span place,
            List<Category> sides,
            Optional<Written> meaning,
            Optional<String> constant) {
        if (!names.isNltk() && sides.stream().anyMatch(Shapes::isExempt)) {
            return;
        }
        Supplier<Type> shape = () -> of(Variables.inOrder(OwnRule.function(sides)));
        meaning.ifPresentOrElse(
                written -> types.entry(place, shape, written),
                () -> constant.ifPresent(name -> types.entry(place, shape, name)));
    }

    private static boolean isExempt(Category category) {
        return category instanceof Functor functor
                ? isExempt(functor.result()) || isExempt(functor.argument())
                : category.isNamed(Primitive.CONJUNCTION) || category.isPunctuation();
    }
}
