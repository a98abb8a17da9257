package org.catwalk.formalism.cclg.parser;

import java.util.List;
import org.catwalk.category.Category;
import org.catwalk.deduction.Constituent;
import org.catwalk.deduction.Rule;
import org.catwalk.formalism.cclg.lexicon.Entry;
import org.catwalk.formalism.cclg.lexicon.Lexicon;
import org.catwalk.formalism.cclg.lexicon.Transformation;
import org.catwalk.text.Prose;

/** A sentence to parse, with the lexicon and the goal. */
record Task(Lexicon lexicon, Category goal, List<String> words) {
    boolean isGoal(Item item) {
        return item.arc().from() == 0
                && item.arc().to() == words.size()
                && item.arc().category() == goal;
    }

    Prose words(Item item) {
        return Prose.words(words.subList(item.arc().from(), item.arc().to()));
    }

    String category(Item item) {
        return lexicon.categories().print(item.arc().category());
    }

    Constituent constituent(Item item, Rule rule) {
        String note = rule instanceof Transformation transformation
                ? transformation.name()
                : rule instanceof Entry entry && !lexicon.leaf(entry).equals(entry.word()) ? lexicon.leaf(entry) : "";
        return new Constituent(item.arc().from(), item.arc().to(), category(item), note);
    }
}
