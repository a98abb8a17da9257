package org.catwalk.grammar.bank;

import java.util.List;
import java.util.OptionalInt;

/**
 * What a tree says of one word. Evaluation compares these.
 *
 * @param tag its category, as {@code --format auto} prints it, or its relation to its head
 * @param head its head, counting from 1, with 0 for the root; none in a tree of phrases
 */
public record Label(String tag, OptionalInt head) {
    public static Label category(String category) {
        return new Label(category, OptionalInt.empty());
    }

    public static Label dependency(String relation, int head) {
        return new Label(relation, OptionalInt.of(head));
    }

    /** A reading that can be compared with a bank's tree. */
    public interface Source {
        /** Returns a label for each word. */
        List<Label> labels();
    }
}
