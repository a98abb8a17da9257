package org.catwalk.formalism.ccg.category;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.catwalk.formalism.ccg.category.Category.Functor;
import org.catwalk.formalism.ccg.category.Category.Primitive;
import org.catwalk.formalism.ccg.category.Category.Variable;

/** Renames the variables of categories. */
public final class Variables {
    private Variables() {}

    /** Numbers the variables from 0, in the order in which they first occur. */
    public static Category inOrder(Category category) {
        if (category.variables() == 0) {
            return category;
        }
        int[] numbers = new int[category.variables()];
        int[] seen = {0};
        return renamed(category, old -> {
            if (numbers[old] == 0) {
                numbers[old] = ++seen[0];
            }
            return numbers[old] - 1;
        });
    }

    /** Raises each variable's number, to keep it apart from those of another category. */
    public static Category shifted(Category category, int offset) {
        return offset == 0 ? category : renamed(category, old -> old + offset);
    }

    private static Category renamed(Category category, IntUnaryOperator number) {
        if (category.variables() == 0) {
            return category;
        }
        if (category instanceof Functor functor) {
            return new Functor(
                    renamed(functor.result(), number),
                    new Slash(functor.slash().forward(), renamed(functor.slash().mode(), number)),
                    renamed(functor.argument(), number));
        }
        if (category instanceof Variable variable) {
            return new Variable(number.applyAsInt(variable.number()), variable.lettered());
        }
        return withValues((Primitive) category, value -> renamed(value, number));
    }

    private static Value renamed(Value value, IntUnaryOperator number) {
        return value.isVariable() ? Value.variable(number.applyAsInt(value.variable())) : value;
    }

    /** Returns the primitive with each feature's value replaced. */
    public static Primitive withValues(Primitive primitive, UnaryOperator<Value> replacement) {
        Feature[] features = new Feature[primitive.features().size()];
        for (int i = 0; i < features.length; i++) {
            Feature old = primitive.features().get(i);
            features[i] = new Feature(old.attribute(), replacement.apply(old.value()));
        }
        return new Primitive(primitive.name(), List.of(features));
    }
}
