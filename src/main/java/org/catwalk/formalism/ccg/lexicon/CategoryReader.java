package org.catwalk.formalism.ccg.lexicon;

import java.util.Collections;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Scanner;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;
import org.catwalk.text.Words;

/**
 * Reads a category. A doubled backslash, as in a Python string, is one.
 *
 * <pre>
 * category = operand {("/" | "\") [mark [mark]] operand}
 * operand  = "(" category ")" | "var" | NAME ["[" TAG {"," TAG} "]"]
 * </pre>
 */
record CategoryReader(Scanner in, Names names, Consumer<Diagnostic> warnings) {
    Category category() {
        int start = in.start();
        Category category = operand();
        for (int slashes = 1; in.sees("/") || in.sees("\\"); slashes++) {
            category = new Category.Functor(category, slash(), operand());
            if (slashes > Scanner.MAX_NESTING || category.size() > Category.MOST_PARTS) {
                throw new SyntaxException(
                        in.since(start),
                        "this category is too large: it may take " + Scanner.MAX_NESTING + " arguments, and have "
                                + Words.count(Category.MOST_PARTS, "part"));
            }
        }
        if (in.sees("|")) {
            throw new SyntaxException(
                    in.next(),
                    "expected '/' or '\\': a slash has a direction, and each alternative needs an entry of its own");
        }
        return category;
    }

    private Slash slash() {
        boolean forward = in.sees("/");
        in.takeTo(in.start() + (in.sees("\\\\") ? 2 : 1), Token.Kind.CONNECTIVE);
        String marks = in.ahead(c -> c == '.' || c == ',');
        if (!marks.isEmpty()) {
            in.accept(marks, Token.Kind.KEYWORD);
        }
        if (marks.length() > 2) {
            throw new SyntaxException(in.last(), "a slash has at most two marks, '.' and ','");
        }
        return new Slash(forward, marks.contains("."), marks.contains(","));
    }

    private Category operand() {
        if (in.accept("(", Token.Kind.OPENING)) {
            return untagged(in.enclosed(this::category, ")"));
        }
        String name = Names.ahead(in, "a category");
        if (name.equals(Names.VARIABLE)) {
            in.take(Scanner::isWordCharacter, Token.Kind.VARIABLE);
            return untagged(new Category.Variable(0));
        }
        Category family = names.families().get(name);
        in.take(Scanner::isWordCharacter, family == null ? Token.Kind.ATOM : Token.Kind.ABBREVIATION);
        if (family == null && !names.primitives().contains(name)) {
            throw names.undeclared(name, in.last());
        }
        int start = in.start();
        SortedSet<String> tags = new TreeSet<>();
        if (in.accept("[", Token.Kind.OPENING)) {
            tags.addAll(in.enclosed(() -> in.separated(",", this::tag), "]"));
        }
        if (family != null && !tags.isEmpty()) {
            warnings.accept(
                    Diagnostic.warning(in.since(start), "'" + name + "' is a family, so these tags are dropped"));
        }
        return family != null ? family : new Category.Primitive(name, Collections.unmodifiableSortedSet(tags));
    }

    private Category untagged(Category category) {
        if (in.sees("[")) {
            throw new SyntaxException(in.next(), "only a primitive can have tags, as in S[dcl]\\NP");
        }
        return category;
    }

    private String tag() {
        if (!Scanner.isWordCharacter(in.peek())) {
            throw in.expected("a tag");
        }
        String tag = in.take(Scanner::isWordCharacter, Token.Kind.CONSTANT);
        if (in.sees("=")) {
            throw new SyntaxException(in.next(), "a tag has no value; write NP[sg], not NP[num=sg]");
        }
        return tag;
    }
}
