package org.catwalk.formalism.ccg.rule;

import org.catwalk.formalism.ccg.category.Category;

/** All that a rule may know of a phrase: its category, and the little that matters of how it was made. */
public record Phrase(Category category, History history) {
    public enum History {
        /** No rule minds how it was made. */
        NONE,
        /** It is a word whose entry is punctuation, perhaps with more punctuation around it. */
        PUNCTUATION,
        COORDINATION,
        ONE_UNARY_STEP,
        TWO_UNARY_STEPS,
        RAISING
    }

    public static Phrase of(Category category) {
        return new Phrase(category, History.NONE);
    }

    /** Returns the phrase of a word that has an entry with this category. */
    public static Phrase ofWord(Category category, RuleSet.Name set) {
        return new Phrase(
                category, set != RuleSet.Name.NLTK && category.isPunctuation() ? History.PUNCTUATION : History.NONE);
    }

    /** A phrase takes at most two one-premise steps in a row, and raising can only be the last. */
    boolean mayChange() {
        return history != History.TWO_UNARY_STEPS && history != History.RAISING;
    }
}
