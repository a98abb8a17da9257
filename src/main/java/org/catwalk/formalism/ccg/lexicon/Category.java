package org.catwalk.formalism.ccg.lexicon;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.SortedSet;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/** A category of CCG. Its hash is kept and shared parts compare at once, so it serves as a key. */
public sealed interface Category {
    /** Families can make a category exponential in the length of its file. */
    int MOST_PARTS = 100_000;

    /** One more than the highest index of its variables. */
    default int variables() {
        return 0;
    }

    /** How many primitives and variables it is written with. */
    default long size() {
        return 1;
    }

    record Primitive(String name, SortedSet<String> tags) implements Category {
        public Primitive(String name) {
            this(name, Collections.emptySortedSet());
        }

        @Override
        public String toString() {
            return tags.isEmpty() ? name : name + "[" + String.join(",", tags) + "]";
        }
    }

    record Variable(int index) implements Category {
        @Override
        public int variables() {
            return index + 1;
        }

        @Override
        public String toString() {
            return index == 0 ? "var" : "var" + Words.subscript(index + 1);
        }
    }

    /** The result is on the left of both slashes. */
    final class Functor implements Category {
        private static final int LONGEST_DISPLAY = 400;

        private final Category result;
        private final Slash slash;
        private final Category argument;
        private final int hash;
        private final int variables;
        private final long size;

        public Functor(Category result, Slash slash, Category argument) {
            this.result = result;
            this.slash = slash;
            this.argument = argument;
            int mixed = (result.hashCode() * 0x2C1B3C6D + slash.hashCode()) * 0x297A2D39 + argument.hashCode();
            this.hash = mixed ^ (mixed >>> 15);
            this.variables = Math.max(result.variables(), argument.variables());
            this.size = result.size() + argument.size();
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

        @Override
        public int variables() {
            return variables;
        }

        @Override
        public long size() {
            return size;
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

        /** As NLTK prints it, cut short with "…" if it is too long to read. */
        @Override
        public String toString() {
            StringBuilder out = new StringBuilder();
            Deque<Object> pending = new ArrayDeque<>(List.of(result, slash, argument));
            while (!pending.isEmpty() && out.length() < LONGEST_DISPLAY) {
                Object next = pending.pop();
                if (next instanceof Functor inner) {
                    List.of(")", inner.argument, inner.slash, inner.result, "(").forEach(pending::push);
                } else {
                    out.append(next);
                }
            }
            return pending.isEmpty() ? out.toString() : out + "…";
        }
    }
}
