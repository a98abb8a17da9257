package org.catwalk.formalism.cdg.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.catwalk.text.Prose;

/** Collects the changes that undo one kind of slip in a category, which a word of the sentence has. */
abstract class Slips {
    final Situation situation;
    final Habits habits;
    final Site site;
    final String word;
    final Prose quoted;
    final List<Change> changes = new ArrayList<>();

    Slips(Situation situation, Habits habits, Site site, String word) {
        this.situation = situation;
        this.habits = habits;
        this.site = site;
        this.word = word;
        this.quoted = Situation.quote(word);
    }

    /** Lists the changes of every kind. */
    static List<Change> all(Situation situation, Habits habits, Site site, String word) {
        return Stream.concat(
                        AtomSlips.of(situation, habits, site, word).stream(),
                        ArgumentSlips.of(situation, habits, site, word).stream())
                .toList();
    }
}
