package org.catwalk.lesson;

import org.catwalk.text.Prose;

/** The verdict on a student's work. A wrong answer is always told what is wrong with it. */
public record Mark(boolean right, Prose reply) {
    static final Mark RIGHT = new Mark(true, Prose.of("Right."));

    static Mark wrong(String template, Prose... fillers) {
        return new Mark(false, Prose.of(template, fillers));
    }
}
