package org.catwalk.formalism.acg.parser;

import java.util.HashMap;
import java.util.Map;
import org.catwalk.formalism.acg.lexicon.Lexicon;
import org.catwalk.formalism.acg.reading.Presentation;
import org.catwalk.formalism.acg.term.Symbol;
import org.catwalk.formalism.acg.term.Type;

/** A lexicon to run backwards, its goal, and whether the inputs are sentences or terms. */
public record Problem(Lexicon lexicon, Type goal, boolean readsWords, int maxComplexity, Presentation presentation) {
    /** The object constants of the goal's string type that some entry has. */
    Map<String, Symbol> words() {
        Type string = lexicon.image(goal).relaxed();
        Map<String, Symbol> words = new HashMap<>();
        lexicon.entries().stream()
                .flatMap(entry -> entry.objectConstants().stream())
                .filter(constant -> constant.type().relaxed().equals(string))
                .forEach(word -> words.put(word.name(), word));
        return words;
    }
}
