package org.catwalk.formalism.ccg.parser;

import java.util.Optional;
import java.util.function.Supplier;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.rule.Application;
import org.catwalk.formalism.ccg.rule.Combinator;
import org.catwalk.formalism.ccg.rule.Composition;
import org.catwalk.formalism.ccg.rule.RaisedComposition;
import org.catwalk.text.Prose;

/**
 * The rule Filter, which is all the normal form that {@code nltk} has. What harmonic composition made of two phrases
 * without variables is starred, and is never applied, because applying twice always gives the same term. Eisner (1996)
 * also bars it from composing, but with marks that would lose readings.
 */
final class Filter implements NormalForm {
    private static final Schema SCHEMA = Schema.named("Filter")
            .from("X/Y ★", "Y")
            .to("nothing")
            .when(">B made X/Y, or in the mirror image <B made X\\Y")
            .saying("A starred phrase is never applied, since applying twice gives the same term.")
            .after("Eisner 1996");

    @Override
    public Optional<Schema> schema() {
        return Optional.of(SCHEMA);
    }

    @Override
    public Note after(Combinator rule, Sign first, Sign last, Category result, Signs signs) {
        Combinator step = rule instanceof RaisedComposition raised ? raised.composition() : rule;
        boolean starred = step instanceof Composition composition
                && !composition.crossed()
                && first.category().variables() == 0
                && last.category().variables() == 0;
        return starred ? Note.of(Note.Kind.STAR) : Note.NONE;
    }

    @Override
    public Optional<Supplier<Prose>> objection(Combinator rule, Sign left, Sign right, Category result, Signs signs) {
        return rule instanceof Application application
                        && (application.forward() ? left : right).note.kind() == Note.Kind.STAR
                ? Optional.of(() -> Prose.of("Applying a starred item is skipped: the same as applying twice."))
                : Optional.empty();
    }
}
