package org.catwalk.formalism.cclg.lexicon;

import org.catwalk.category.Category;
import org.catwalk.deduction.Rule;
import org.catwalk.source.Span;

/** A {@code lex} statement, which is also the rule {@code lex} for that entry. Entries are equal only by identity. */
public final class Entry implements Rule {
    private final String word;
    private final Span wordSpan;
    private final Category category;
    private final Definition definition;

    Entry(String word, Span wordSpan, Category category, Definition definition) {
        this.word = word;
        this.wordSpan = wordSpan;
        this.category = category;
        this.definition = definition;
    }

    public String word() {
        return word;
    }

    public Span wordSpan() {
        return wordSpan;
    }

    public Category category() {
        return category;
    }

    public Definition definition() {
        return definition;
    }

    @Override
    public String title() {
        return "lex";
    }
}
