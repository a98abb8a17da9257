package org.catwalk.ide.model;

import java.util.List;
import java.util.Optional;
import org.catwalk.parsing.Parse;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/** What there is to show for the sentence. */
public sealed interface Outcome {
    /** Nothing yet. The advice says what to do. */
    record Waiting(String advice) implements Outcome {
        @Override
        public List<Prose> explanation() {
            return List.of(Prose.of(advice));
        }
    }

    /** The goal or another setting is unusable. */
    record Refused(String reason) implements Outcome {
        @Override
        public List<Prose> explanation() {
            return List.of(Prose.of(Words.capitalised(reason) + "."));
        }
    }

    record Parsed(Parse parse, List<Prose> explanation) implements Outcome {}

    /** What to say where there is no figure to show. */
    List<Prose> explanation();

    default Optional<Parse> ifParsed() {
        return this instanceof Parsed parsed ? Optional.of(parsed.parse) : Optional.empty();
    }
}
