package org.catwalk.category;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Prints categories with parentheses round every compound but the whole. */
public final class CategoryPrinter {
    private static final String LETTERS = "αβγδζηθ";
    private static final int LONGEST_DISPLAY = 400;
    private static final int LONGEST_CANONICAL = 10_000_000;

    private final Notation notation;
    private final Function<Variable, String> names;
    private final String product;
    private final int longest;

    /** For people. Variables are α, β, … in the order that this printer meets them. */
    public CategoryPrinter(Notation notation) {
        this(notation, inOrder(CategoryPrinter::letter));
    }

    /** For people, with the given names for variables. */
    public CategoryPrinter(Notation notation, Function<Variable, String> names) {
        this(notation, names, Connective.PRODUCT.symbol(), LONGEST_DISPLAY);
    }

    private CategoryPrinter(Notation notation, Function<Variable, String> names, String product, int longest) {
        this.notation = notation;
        this.names = names;
        this.product = product;
        this.longest = longest;
    }

    /** For programs: ASCII connectives, and variables {@code ?1}, {@code ?2}, … in printed order. */
    public static String canonical(Category category, Notation notation) {
        return new CategoryPrinter(notation, inOrder(n -> "?" + (n + 1)), "*", LONGEST_CANONICAL).print(category);
    }

    /** α, β, …, and after those α1, β1, … */
    public static String letter(int index) {
        int round = index / LETTERS.length();
        return LETTERS.charAt(index % LETTERS.length()) + (round == 0 ? "" : Integer.toString(round));
    }

    /** The category, cut short with "…" if it is too long to read. */
    public String print(Category category) {
        StringBuilder out = new StringBuilder();
        Deque<Object> pending = new ArrayDeque<>();
        pending.push(category);
        while (!pending.isEmpty() && out.length() < longest) {
            Object next = pending.pop();
            if (next instanceof Compound compound) {
                boolean swapped = notation == Notation.RESULT_FIRST && compound.connective() == Connective.BACKWARD;
                pushOperand(swapped ? compound.left() : compound.right(), pending);
                pending.push(
                        compound.isProduct() ? product : compound.connective().symbol());
                pushOperand(swapped ? compound.right() : compound.left(), pending);
            } else if (next instanceof Variable variable) {
                out.append(names.apply(variable));
            } else if (next instanceof Atom atom) {
                out.append(atom.name());
            } else {
                out.append(next instanceof Placeholder placeholder ? placeholder.name() : next);
            }
        }
        return pending.isEmpty() ? out.toString() : out + "…";
    }

    /** "α := np, β := s": what a unifier has bound. */
    public String print(Unifier unifier) {
        return unifier.bound().stream()
                .map(variable -> print(variable) + " := " + print(unifier.apply(variable)))
                .collect(Collectors.joining(", "));
    }

    private static void pushOperand(Category operand, Deque<Object> pending) {
        if (operand instanceof Compound) {
            pending.push(")");
            pending.push(operand);
            pending.push("(");
        } else {
            pending.push(operand);
        }
    }

    private static Function<Variable, String> inOrder(IntFunction<String> name) {
        Map<Variable, String> given = new HashMap<>();
        return variable -> given.computeIfAbsent(variable, unnamed -> name.apply(given.size()));
    }
}
