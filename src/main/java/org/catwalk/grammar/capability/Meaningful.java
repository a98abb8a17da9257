package org.catwalk.grammar.capability;

import java.util.List;
import java.util.Optional;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.grammar.Reading;
import org.catwalk.lambda.Logic;
import org.catwalk.lambda.Meaning;
import org.catwalk.lambda.Term;

/** A reading of an {@link Interpreted} grammar. */
public interface Meaningful extends Reading {
    /** Returns what its derivation puts together, unless the grammar has no meanings. */
    Optional<Meaning> composed();

    @Override
    default Optional<Term> meaning() {
        return composed().flatMap(Meaning::normalForm);
    }

    static Optional<Meaning> of(Reading reading) {
        return reading.as(Meaningful.class).flatMap(Meaningful::composed);
    }

    /** Returns the same reading with a logic that differs only in its notation. */
    Reading under(Logic logic);

    /** Returns the lines that a node of a proof has under its category: its meaning and, in a typed file, its type. */
    static List<Caption> captions(Meaning meaning) {
        Caption term = new Caption(meaning.display(), Ink.TERM);
        return meaning.typeCaption()
                .map(type -> List.of(term, new Caption(type, Ink.NOTE)))
                .orElse(List.of(term));
    }
}
