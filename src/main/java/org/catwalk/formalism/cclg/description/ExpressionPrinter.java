package org.catwalk.formalism.cclg.description;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/** Prints an expression as a file would have it, with one part marked if that is wanted. */
public final class ExpressionPrinter {
    private static final int LONGEST_MARKED = 3000;

    /** How tightly a form binds. */
    private enum Level {
        LAMBDA,
        OR,
        AND,
        NOT,
        APPLY,
        NAME
    }

    private final StringBuilder out = new StringBuilder();
    private final Map<Expression.Binder, String> names = new HashMap<>();
    private final List<Integer> position = new ArrayList<>();
    private final @Nullable List<Integer> marked;
    private final int longest;
    private int markStart;
    private int markEnd;

    private ExpressionPrinter(@Nullable List<Integer> marked, int longest) {
        this.marked = marked;
        this.longest = longest;
    }

    /** Prints the expression, cut short with "…" after about this many characters. */
    public static String print(Expression expression, int longest) {
        ExpressionPrinter printer = new ExpressionPrinter(null, longest);
        printer.write(expression, Level.LAMBDA);
        return Words.cut(printer.out.toString(), longest);
    }

    /** The position lists which part to take at each node, from the root down. */
    public static Prose marking(Expression expression, List<Integer> position) {
        ExpressionPrinter printer = new ExpressionPrinter(position, LONGEST_MARKED);
        printer.write(expression, Level.LAMBDA);
        return Prose.marking(
                printer.out + (printer.out.length() > LONGEST_MARKED ? "…" : ""), printer.markStart, printer.markEnd);
    }

    private void write(Expression expression, Level context) {
        if (out.length() > longest) {
            return;
        }
        boolean marks = position.equals(marked);
        markStart = marks ? out.length() : markStart;
        boolean enclosed = levelOf(expression).compareTo(context) < 0;
        out.append(enclosed ? "(" : "");
        writeBare(expression);
        out.append(enclosed ? ")" : "");
        markEnd = marks ? out.length() : markEnd;
    }

    private void writeBare(Expression expression) {
        if (expression instanceof Expression.Name name) {
            Expression.Binder binder = name.binder();
            out.append(binder == null ? name.text() : names.getOrDefault(binder, binder.name()));
            name.features().forEach(feature -> out.append('.').append(feature));
        } else if (expression instanceof Expression.Lambda lambda) {
            String name = lambda.binder().name();
            while (names.containsValue(name)) {
                name += "′";
            }
            names.put(lambda.binder(), name);
            out.append('λ').append(name).append(lambda.body() instanceof Expression.Lambda ? " " : ". ");
            writeParts(lambda, "", Level.LAMBDA, Level.LAMBDA);
            names.remove(lambda.binder());
        } else if (expression instanceof Expression.Not not && not.operand() instanceof Expression.Equal equal) {
            writeParts(equal, "≠", Level.NAME, Level.NAME);
        } else if (expression instanceof Expression.Not not) {
            out.append('~');
            writeParts(not, "", Level.NOT, Level.NOT);
        } else if (expression instanceof Expression.Junction junction) {
            Level inner = junction.isAnd() ? Level.NOT : Level.AND;
            writeParts(junction, junction.isAnd() ? " & " : " | ", inner, inner);
        } else if (expression instanceof Expression.Truth truth) {
            out.append(truth.value());
        } else {
            writeParts(expression, expression instanceof Expression.Equal ? "=" : " ", Level.APPLY, Level.NAME);
        }
    }

    private void writeParts(Expression whole, String separator, Level first, Level others) {
        List<Expression> parts = whole.parts();
        for (int i = 0; i < parts.size() && out.length() <= longest; i++) {
            out.append(i == 0 ? "" : separator);
            position.add(i);
            write(parts.get(i), i == 0 ? first : others);
            position.remove(position.size() - 1);
        }
    }

    private static Level levelOf(Expression expression) {
        if (expression instanceof Expression.Junction junction) {
            return junction.isAnd() ? Level.AND : Level.OR;
        }
        if (expression instanceof Expression.Not || expression instanceof Expression.Equal) {
            return Level.NOT;
        }
        if (expression instanceof Expression.Lambda) {
            return Level.LAMBDA;
        }
        return expression instanceof Expression.Apply ? Level.APPLY : Level.NAME;
    }
}
