package org.catwalk.lambda;

import java.util.Optional;
import java.util.Set;
import org.catwalk.source.Scanner;
import org.catwalk.source.SyntaxException;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/** A term in normal form, or none if reduction was given up. */
public record Meaning(Optional<Term> normalForm) {
    public static Meaning of(Term term, Set<String> pointwise) {
        return new Meaning(Normaliser.normalForm(term, pointwise));
    }

    public String display() {
        return normalForm.map(TermPrinter::display).orElse("(no normal form was reached)");
    }

    public @Nullable String canonical() {
        return normalForm.map(TermPrinter::canonical).orElse(null);
    }

    /** Up to the names of bound variables. */
    public boolean is(Term other) {
        return normalForm.equals(Optional.of(other));
    }

    /** A constant that is named for a word such as {@code R&D} cannot be read as a term, so text is compared too. */
    public boolean isWritten(String text) {
        if (String.join("", Words.split(text)).equals(canonical())) {
            return true;
        }
        try {
            Scanner in = Scanner.of(text);
            return is(new TermReader(in, (name, span) -> {}).term()) && in.atEnd();
        } catch (SyntaxException e) {
            return false;
        }
    }
}
