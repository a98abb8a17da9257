package org.catwalk.formalism.ccg.category;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A category of CCG. Its variables, whether for categories, features or modes, are numbered together in the order in
 * which they first occur. So two categories are equal exactly when they differ only in the names of variables.
 */
public sealed interface Category {
    /** Families can make a category exponential in the length of its file. */
    int MOST_PARTS = 100_000;

    /** Returns one more than the highest number of its variables. */
    int variables();

    /** Returns a hash of its names and directions, which is equal for two that match, or 0 if it {@link #isOpen}. */
    int shape();

    /** Whether it holds a category variable. */
    default boolean isOpen() {
        return shape() == 0;
    }

    /** Returns how many primitives and category variables it is written with. */
    default long size() {
        return 1;
    }

    /** Returns how many arguments it takes, one after the other. */
    default int arity() {
        return 0;
    }

    /** Returns what it gives once it has all its arguments. */
    default Category target() {
        return this;
    }

    /** Whether its next argument is on this side. */
    default boolean seeks(boolean forward) {
        return false;
    }

    default boolean isNamed(String name) {
        return false;
    }

    default boolean isPunctuation() {
        return false;
    }

    /** A name with features. Two primitives of one name have theirs in the same order. */
    record Primitive(String name, List<Feature> features) implements Category {
        public static final String CONJUNCTION = "conj";
        public static final List<String> PUNCTUATION = List.of(",", ".", ";", ":", "LRB", "RRB", "LQU", "RQU");

        public Primitive(String name) {
            this(name, List.of());
        }

        /** Whether textbooks and banks may use this name without declaring it. */
        public static boolean isBuiltIn(String name) {
            return name.equals(CONJUNCTION) || PUNCTUATION.contains(name);
        }

        @Override
        public int variables() {
            int variables = 0;
            for (int i = 0; i < features.size(); i++) {
                variables = Math.max(variables, features.get(i).value().variable() + 1);
            }
            return variables;
        }

        @Override
        public int shape() {
            return name.hashCode() * 0x9E3779B9 | 1;
        }

        @Override
        public boolean isNamed(String other) {
            return name.equals(other);
        }

        @Override
        public boolean isPunctuation() {
            return PUNCTUATION.contains(name);
        }

        @Override
        public String toString() {
            return CategoryPrinter.print(this);
        }
    }

    /**
     * A variable for any category.
     *
     * @param lettered whether its file may write it as X, and not only as {@code var}
     */
    record Variable(int number, boolean lettered) implements Category {
        public static final String KEYWORD = "var";
        public static final List<String> LETTERS = List.of("X", "Y", "Z", "T");

        @Override
        public int variables() {
            return number + 1;
        }

        @Override
        public int shape() {
            return 0;
        }

        @Override
        public String toString() {
            return CategoryPrinter.print(this);
        }
    }

    /** A function from its argument to its result. It keeps its hash, so that it serves as a key. */
    final class Functor implements Category {
        private final Category result;
        private final Slash slash;
        private final Category argument;
        private final int hash;
        private final int shape;
        private final int variables;
        private final int arity;
        private final long size;

        public Functor(Category result, Slash slash, Category argument) {
            this.result = result;
            this.slash = slash;
            this.argument = argument;
            this.hash = mix(result.hashCode(), slash.hashCode(), argument.hashCode());
            this.shape = result.isOpen() || argument.isOpen()
                    ? 0
                    : mix(result.shape(), slash.forward() ? 1 : 2, argument.shape()) | 1;
            this.variables = Math.max(slash.mode().variable() + 1, Math.max(result.variables(), argument.variables()));
            this.arity = result.arity() + 1;
            this.size = result.size() + argument.size();
        }

        private static int mix(int first, int second, int third) {
            int mixed = ((first * 0x2C1B3C6D + second) * 0x297A2D39 + third) * 0x9E3779B9;
            return mixed ^ (mixed >>> 15);
        }

        public Category result() {
            return result;
        }

        public Slash slash() {
            return slash;
        }

        public Category argument() {
            return argument;
        }

        /** Whether it has the form A/A or A\A. */
        public boolean isModifier() {
            return result.equals(argument);
        }

        /** Whether it has the form A/(A\B) or A\(A/B). */
        public boolean isRaised() {
            return argument instanceof Functor inner && inner.seeks(!slash.forward()) && inner.result.equals(result);
        }

        @Override
        public int variables() {
            return variables;
        }

        @Override
        public int shape() {
            return shape;
        }

        @Override
        public long size() {
            return size;
        }

        @Override
        public int arity() {
            return arity;
        }

        @Override
        public Category target() {
            return result.target();
        }

        @Override
        public boolean seeks(boolean forward) {
            return slash.forward() == forward;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return this == other
                    || (other instanceof Functor functor
                            && hash == functor.hash
                            && slash.equals(functor.slash)
                            && result.equals(functor.result)
                            && argument.equals(functor.argument));
        }

        @Override
        public int hashCode() {
            return hash;
        }

        @Override
        public String toString() {
            return CategoryPrinter.print(this);
        }
    }
}
