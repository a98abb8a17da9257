package org.catwalk.category;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.Token;

/** Reads categories for tests. The variables ?0, ?1, … have those numbers, and α is ?0. */
final class Texts implements CategoryReader.Scope {
    final Categories categories = new Categories();
    final List<Diagnostic> warnings = new ArrayList<>();
    final List<Token> tokens = new ArrayList<>();

    Category read(String text) {
        return read(text, Notation.LAMBEK);
    }

    Category read(String text, Notation notation) {
        Scanner in = Scanner.uncommented(new SourceText("", text), new Span(0, text.length()), tokens::add);
        Category category = new CategoryReader(in, categories, notation, this).category();
        in.expectEnd("the end");
        return category;
    }

    /** Prints each variable with its own number. */
    static String numbered(Category category) {
        return new CategoryPrinter(Notation.LAMBEK, variable -> "?" + variable.index()).print(category);
    }

    @Override
    public boolean isAbbreviation(String name) {
        return name.equals("VP");
    }

    @Override
    public Category named(String name, Span span) {
        return categories.atom(name);
    }

    @Override
    public Category variable(String name, Span span) {
        return categories.variable(name.matches("\\?\\d+") ? Integer.parseInt(name.substring(1)) : 0);
    }

    @Override
    public void warn(Diagnostic warning) {
        warnings.add(warning);
    }

    Category random(Random random, int depth) {
        if (depth == 0 || random.nextInt(4) == 0) {
            return random.nextBoolean()
                    ? categories.atom(random.nextBoolean() ? "a" : "b")
                    : categories.variable(random.nextInt(2));
        }
        return categories.compound(
                List.of(Connective.values()).get(random.nextInt(3)),
                random(random, depth - 1),
                random(random, depth - 1));
    }
}
