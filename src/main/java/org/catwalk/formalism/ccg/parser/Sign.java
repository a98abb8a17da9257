package org.catwalk.formalism.ccg.parser;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.rule.Combinator;
import org.catwalk.formalism.ccg.rule.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * A phrase as the chart knows it, with the note that its normal form keeps. {@link Signs} makes each one once, and it
 * remembers what the rules make of it, so that they are tried once for each pair of signs and not for each pair of items.
 */
final class Sign {
    final Phrase phrase;
    final Note note;
    final int number;
    final Sieve sieve;

    /** This is the sign of the same phrase with no note. */
    final Sign plain;

    /** These are the rules that may take it on their left. */
    final List<Combinator.OfTwo> rules;

    /** For each neighbour on its right, these are the steps that the normal form keeps or skips. */
    final Map<Sign, Move[]> moves = new ConcurrentHashMap<>();

    /** These are its steps with one premise, once they are known. */
    volatile Move @Nullable [] changes;

    Sign(Phrase phrase, int number, Sieve sieve, List<Combinator.OfTwo> rules) {
        this.phrase = phrase;
        this.note = Note.NONE;
        this.number = number;
        this.sieve = sieve;
        this.plain = this;
        this.rules = rules;
    }

    Sign(Sign plain, Note note, int number) {
        this.phrase = plain.phrase;
        this.note = note;
        this.number = number;
        this.sieve = plain.sieve;
        this.plain = plain;
        this.rules = plain.rules;
    }

    Category category() {
        return phrase.category();
    }

    @Override
    public String toString() {
        return category() + note.mark();
    }
}
