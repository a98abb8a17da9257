package org.catwalk.ide.model;

import java.util.List;
import java.util.Optional;
import org.catwalk.parsing.Parse;
import org.catwalk.source.SourceText;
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

    /**
     * The sentence was parsed.
     *
     * @param source the text that the grammar was read from
     * @param counting whether a later outcome will give the count
     */
    record Parsed(Parse parse, List<Prose> explanation, SourceText source, boolean counting) implements Outcome {}

    /** Returns what to say where there is no figure to show. */
    List<Prose> explanation();

    default Optional<Parse> ifParsed() {
        return this instanceof Parsed parsed ? Optional.of(parsed.parse) : Optional.empty();
    }
}
