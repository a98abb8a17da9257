package org.catwalk.lesson;

import java.util.stream.IntStream;
import org.catwalk.text.Prose;

/** An answer that the teacher has foreseen, with a reply that may be empty. */
public record Answer(String text, boolean right, String reply) {
    Mark mark() {
        if (reply.isEmpty()) {
            return right ? Mark.RIGHT : Mark.wrong("That is not it. Read the page again, or ask for a hint.");
        }
        return new Mark(right, Prose.of(right ? "Right. {}" : "No. {}", prose()));
    }

    /** What stands between backticks is set as a formula. */
    private Prose prose() {
        String[] parts = reply.split("`", -1);
        return new Prose(IntStream.range(0, parts.length)
                .mapToObj(i -> new Prose.Part(i % 2 == 0 ? Prose.Kind.PLAIN : Prose.Kind.FORMULA, parts[i]))
                .toList());
    }
}
