package org.catwalk.grammar.advice.slash;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.catwalk.grammar.advice.Slip;
import org.catwalk.text.Spelling;

/** Undoes one slip in a category, in every way in which a student may have made it. */
final class Slips {
    /** A category that may have been meant. */
    record Variant(Slip slip, double doubt, Form form) {
        Variant in(UnaryOperator<Form> context) {
            return new Variant(slip, doubt, context.apply(form));
        }

        double cost() {
            return slip.cost() + doubt;
        }
    }

    private static final int MOST_TO_REBRACKET = 7;

    private final SlashLexicon lexicon;
    private final Inventory inventory;
    private final boolean writesLeftFirst;

    Slips(SlashLexicon lexicon, Inventory inventory) {
        this.lexicon = lexicon;
        this.inventory = inventory;
        this.writesLeftFirst = inventory.categories().stream().anyMatch(Slips::takesLeftFirst);
    }

    /** Gives each other category once, by the cheapest slip that leads to it. */
    Collection<Variant> of(Form form) {
        List<Variant> all = new ArrayList<>();
        all.add(new Variant(Slip.NOTATION, 0, inOtherNotation(form)));
        if (form.size() <= MOST_TO_REBRACKET) {
            bracketings(row(form)).forEach(other -> all.add(new Variant(Slip.BRACKETS, 0, other)));
        }
        all.addAll(anywhere(form));
        // A part that is written twice, as in a modifier, is often wrong in both places.
        for (Form part : new LinkedHashSet<>(form.subforms())) {
            here(part)
                    .forEach(variant -> all.add(new Variant(
                            variant.slip, variant.doubt + 0.3, form.replacing(Map.of(part, variant.form)))));
        }
        alongSpine(form).stream()
                .filter(variant -> isUsual(variant.form) || !isUsual(form))
                .forEach(all::add);
        inventory.categories().forEach(other -> all.add(new Variant(Slip.ATOM, 2, other)));
        Map<Form, Variant> cheapest = new LinkedHashMap<>();
        all.forEach(variant -> cheapest.merge(variant.form, variant, (a, b) -> a.cost() <= b.cost() ? a : b));
        cheapest.remove(form);
        return cheapest.values();
    }

    /** Of two bracketings with the same arguments, books write the one that takes those on the right first. */
    boolean isUsual(Form form) {
        return !takesLeftFirst(form) || writesLeftFirst;
    }

    private static boolean takesLeftFirst(Form form) {
        return form.spine().stream()
                .anyMatch(slash -> !slash.forward()
                        && slash.result() instanceof Form.Slash next
                        && next.forward()
                        && !next.isModifier()
                        && !(next.argument() instanceof Form.Slash));
    }

    /** Reads each backslash the other way round. */
    static Form inOtherNotation(Form form) {
        List<Form> parts = form.parts().stream().map(Slips::inOtherNotation).toList();
        int first = form instanceof Form.Slash slash && !slash.forward() ? 1 : 0;
        return parts.isEmpty() ? form : form.with(parts.get(first), parts.get(1 - first));
    }

    private List<Variant> anywhere(Form form) {
        List<Variant> all = here(form);
        List<Form> parts = form.parts();
        if (!parts.isEmpty()) {
            anywhere(parts.get(0)).forEach(variant -> all.add(variant.in(first -> form.with(first, parts.get(1)))));
            anywhere(parts.get(1)).forEach(variant -> all.add(variant.in(second -> form.with(parts.get(0), second))));
        }
        return all;
    }

    /** Undoes a slip at the top of the form. */
    private List<Variant> here(Form form) {
        List<Variant> all = new ArrayList<>();
        if (form instanceof Form.Atom atom) {
            inventory
                    .atoms()
                    .forEach(other -> all.add(new Variant(
                            between(atom, other), furtherFeatures(atom, other) + oddCase(atom, other), other)));
            lexicon.withOtherFeatures(atom)
                    .forEach(other -> all.add(new Variant(Slip.FEATURE, 0.3 + furtherFeatures(atom, other), other)));
        } else if (form instanceof Form.Slash slash) {
            all.add(new Variant(Slip.DIRECTION, 0, slash.turned()));
            all.add(new Variant(Slip.ARGUMENT, 0, slash.result()));
            all.add(new Variant(
                    slash.forward() ? Slip.ORDER : Slip.NOTATION, 1, form.with(slash.argument(), slash.result())));
            if (slash.result() instanceof Form.Slash inner) {
                // Two arguments on one side are easily swapped, as the one that is written last is taken first.
                all.add(new Variant(
                        Slip.ORDER,
                        inner.forward() == slash.forward() ? -1 : 0,
                        inner.giving(slash.giving(inner.result()))));
            }
            if (!slash.marks().isEmpty()) {
                all.add(new Variant(
                        Slip.FEATURE, 0.5, new Form.Slash(slash.result(), slash.forward(), slash.argument())));
            }
        } else if (form instanceof Form.Product product) {
            all.add(new Variant(Slip.ORDER, 0, form.with(product.right(), product.left())));
        }
        return all;
    }

    /** Of two spellings that differ in letter case, the one in the goal's case was probably meant. */
    private double oddCase(Form.Atom written, Form.Atom meant) {
        return between(written, meant) == Slip.LETTER_CASE
                        && inventory.goal() instanceof Form.Atom goal
                        && Character.isUpperCase(goal.name().charAt(0))
                                != Character.isUpperCase(meant.name().charAt(0))
                ? 1.5
                : 0;
    }

    /** One slip concerns one feature, which is more often forgotten than written in vain. */
    private static double furtherFeatures(Form.Atom written, Form.Atom meant) {
        long dropped = written.features().stream()
                .filter(feature -> !meant.features().contains(feature))
                .count();
        long added = meant.features().stream()
                .filter(feature -> !written.features().contains(feature))
                .count();
        return written.base().equals(meant.base())
                ? 0.6 * (Math.max(1, Math.max(dropped, added)) - 1) + (dropped > added ? 0.7 : dropped > 0 ? 0.3 : 0)
                : 0;
    }

    Slip between(Form.Atom written, Form.Atom meant) {
        if (written.name().equalsIgnoreCase(meant.name())) {
            return Slip.LETTER_CASE;
        }
        if (written.base().equals(meant.base())) {
            return Slip.FEATURE;
        }
        return inventory.isStray(written)
                        && !Spelling.near(written.name(), List.of(meant.name())).isEmpty()
                ? Slip.SPELLING
                : Slip.ATOM;
    }

    /** Adds an argument, or puts a whole category in place of one. */
    private List<Variant> alongSpine(Form form) {
        List<Variant> all = new ArrayList<>();
        Set<Form> arguments = new LinkedHashSet<>(inventory.arguments());
        arguments.add(form);
        for (Form argument : arguments) {
            double doubt = argument instanceof Form.Atom ? 0 : 0.5;
            all.add(new Variant(Slip.ARGUMENT, doubt, new Form.Slash(form, true, argument)));
            all.add(new Variant(Slip.ARGUMENT, doubt, new Form.Slash(form, false, argument)));
            if (form instanceof Form.Slash slash) {
                all.add(new Variant(Slip.ATOM, 1, slash.taking(argument)));
            }
        }
        if (form instanceof Form.Slash slash) {
            alongSpine(slash.result()).forEach(variant -> all.add(variant.in(slash::giving)));
        }
        return all;
    }

    /** Lists the leaves and the connectives between them, as they are written. */
    private List<Form> row(Form form) {
        List<Form> parts = form.parts();
        if (parts.isEmpty()) {
            return List.of(form);
        }
        int first = argumentFirst(form) ? 1 : 0;
        return Stream.of(row(parts.get(first)), List.of(form), row(parts.get(1 - first)))
                .flatMap(List::stream)
                .toList();
    }

    private List<Form> bracketings(List<Form> row) {
        List<Form> all = new ArrayList<>(row.size() == 1 ? row : List.of());
        for (int top = 1; top < row.size(); top += 2) {
            Form connective = row.get(top);
            for (Form left : bracketings(row.subList(0, top))) {
                for (Form right : bracketings(row.subList(top + 1, row.size()))) {
                    all.add(argumentFirst(connective) ? connective.with(right, left) : connective.with(left, right));
                }
            }
        }
        return all;
    }

    private boolean argumentFirst(Form form) {
        return form instanceof Form.Slash slash && !slash.forward() && !lexicon.resultFirst();
    }
}
