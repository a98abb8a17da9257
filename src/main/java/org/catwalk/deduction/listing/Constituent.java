package org.catwalk.deduction.listing;

import java.util.Collections;
import java.util.List;
import org.catwalk.source.Origin;
import org.catwalk.text.Prose;

/**
 * A phrase of a reading, as people would name it.
 *
 * @param from −1 if it is no stretch of words
 * @param note what tells it from others of its category over the same words, or empty
 */
public record Constituent(int from, int to, String category, String note) {
    public Constituent(int from, int to, String category) {
        this(from, to, category, "");
    }

    public Origin origin() {
        return from < 0 ? Origin.NONE : Origin.ofWords(from, to);
    }

    /** "“a man” is an np". */
    public Prose claim(List<String> words) {
        if (from < 0) {
            return Prose.of("{} is {}", Prose.formula(note), Prose.oneOf(category));
        }
        Prose claim = Prose.of("{} is {}", Prose.words(words.subList(from, to)), Prose.oneOf(category));
        boolean repeated = Collections.indexOfSubList(words, words.subList(from, to))
                != Collections.lastIndexOfSubList(words, words.subList(from, to));
        Prose placed = repeated ? Prose.of("From word " + (from + 1) + ", {}", claim) : claim;
        return note.isEmpty() ? placed : Prose.of("{} ({})", placed, Prose.formula(note));
    }
}
