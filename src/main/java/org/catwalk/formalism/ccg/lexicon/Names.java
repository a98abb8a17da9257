package org.catwalk.formalism.ccg.lexicon;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.category.Category.Primitive;
import org.catwalk.formalism.ccg.category.Category.Variable;
import org.catwalk.formalism.ccg.rule.RuleSet;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Fix;
import org.catwalk.source.Scanner;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;

/** What the lines of a file so far let a category use: the set of rules, the primitives and the families. */
final class Names {
    final RuleSet.Name set;
    final Set<String> primitives = new LinkedHashSet<>();
    final Map<String, Category> families = new HashMap<>();

    /** These are the named attributes, in the order in which the file first writes them. */
    final Set<String> attributes = new LinkedHashSet<>();

    /** A family shares its variables with each statement that uses it, so a name has one number in the whole file. */
    private final Map<String, Integer> variables = new HashMap<>();

    private final Fix toTextbook;

    /** The fix gives the file the line {@code rules textbook}. */
    Names(RuleSet.Name set, Fix toTextbook) {
        this.set = set;
        this.toTextbook = toTextbook;
    }

    /** Returns a copy in which one thread may read more categories. */
    Names copy() {
        Names copy = new Names(set, toTextbook);
        copy.primitives.addAll(primitives);
        copy.families.putAll(families);
        copy.variables.putAll(variables);
        return copy;
    }

    boolean isNltk() {
        return set == RuleSet.Name.NLTK;
    }

    boolean declares(String name) {
        return primitives.contains(name) || families.containsKey(name);
    }

    int variable(String name) {
        return variables.computeIfAbsent(name, unseen -> variables.size());
    }

    /** Returns the name that comes next, without reading it. */
    static String nameAhead(Scanner in, String expected) {
        if (!Character.isLetter(in.peek())) {
            throw in.expected(expected);
        }
        return in.ahead(Scanner::isWordCharacter);
    }

    /** Reports something that only the other sets have. The message must lead up to the name of the line. */
    SyntaxException needsTextbook(Span span, String message) {
        return new SyntaxException(
                Diagnostic.error(span, message + " the line 'rules textbook'").with(toTextbook));
    }

    SyntaxException undeclared(String name, Span span) {
        String message = "'" + name + "' is neither a primitive nor a family";
        if (Variable.LETTERS.contains(name)) {
            return new SyntaxException(needsTextbook(span, message + "; for any category write 'var', or add")
                    .diagnostic()
                    .with(Fix.replacing(span, Variable.KEYWORD)));
        }
        if (Primitive.isBuiltIn(name)) {
            return needsTextbook(span, message + "; it needs no declaration if you add");
        }
        Diagnostic near = Diagnostic.error(span, message)
                .suggesting(
                        name,
                        Stream.concat(primitives.stream(), families.keySet().stream())
                                .toList());
        return new SyntaxException(
                near.fixes().isEmpty()
                        ? Diagnostic.error(span, message + "; declare it above this line, as in :- " + name)
                        : near);
    }
}
