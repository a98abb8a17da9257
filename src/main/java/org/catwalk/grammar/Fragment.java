package org.catwalk.grammar;

import java.util.List;
import org.catwalk.text.Prose;

/** The words between two positions, the categories that they have, and what those still sought. */
public record Fragment(int from, int to, List<String> categories, List<Prose> needs) {
    /** "“saw a man” is np\s; it still needs an np on its left." */
    public Prose describe(List<String> words) {
        Prose found = Prose.of(
                "{} is {}",
                Prose.words(words.subList(from, to)),
                Prose.series(categories.stream().map(Prose::formula).toList(), "or"));
        return needs.isEmpty()
                ? Prose.of("{}.", found)
                : Prose.of("{}, and seeks {}.", found, Prose.series(needs, "or"));
    }
}
