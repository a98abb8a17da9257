package org.catwalk.formalism.acg.parser.shared;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.catwalk.formalism.acg.lexicon.Entry;
import org.catwalk.formalism.acg.lexicon.Lexicon;
import org.catwalk.formalism.acg.reading.Presentation;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Type;

/** A lexicon to run backwards, its goal, and whether the inputs are sentences or terms. */
public record Problem(Lexicon lexicon, Type goal, boolean readsWords, Bounds bounds, Presentation presentation) {
    /** Returns the object constants of the goal's string type that some entry has. */
    public Map<String, Symbol> words() {
        Type string = lexicon.image(goal).relaxed();
        Map<Type, Boolean> isString = new HashMap<>();
        Map<String, Symbol> words =
                new HashMap<>(2 * lexicon.target().constants().size());
        for (Entry entry : lexicon.entries()) {
            for (Symbol constant : entry.objectConstants()) {
                if (isString.computeIfAbsent(
                        constant.type(), type -> type.relaxed().equals(string))) {
                    words.put(constant.name(), constant);
                }
            }
        }
        return words;
    }

    /** Lists the abstract atoms that are realized as the same strings as the goal is. */
    public List<Type.Atom> stringAtoms() {
        Type string = lexicon.image(goal).relaxed();
        return lexicon.source().atoms().stream()
                .filter(atom -> lexicon.image(atom).relaxed().equals(string))
                .toList();
    }

    public Problem withGoal(Type other) {
        return new Problem(lexicon, other, readsWords, bounds, presentation.of(other));
    }

    public Problem unbounded() {
        return new Problem(lexicon, goal, readsWords, Bounds.NONE, presentation);
    }
}
