package org.catwalk.formalism.cdg.lexicon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A category such as {@code [a\b\H/d/c]^{potential}}. The arguments of each side are listed nearest first, here a, b and c, d. */
public record DependencyCategory(List<Argument> left, Atom head, List<Argument> right, List<Atom> potential) {
    public DependencyCategory {
        potential = potential.size() < 2
                ? potential
                : potential.stream().sorted(Atom.IN_POTENTIAL).toList();
    }

    public static String superscript(List<Atom> valencies) {
        return valencies.isEmpty()
                ? ""
                : valencies.stream()
                        .sorted(Atom.IN_POTENTIAL)
                        .map(Atom::toString)
                        .collect(Collectors.joining(" ", "^{", "}"));
    }

    public List<Argument> arguments(Side side) {
        return side == Side.LEFT ? left : right;
    }

    public DependencyCategory with(Side side, List<Argument> arguments) {
        return side == Side.LEFT
                ? new DependencyCategory(arguments, head, right, potential)
                : new DependencyCategory(left, head, arguments, potential);
    }

    /** Returns the local projection, which is the category without its potential. */
    public DependencyCategory local() {
        return potential.isEmpty() ? this : new DependencyCategory(left, head, right, List.of());
    }

    /** Returns what is left when the first {@code count} arguments of a side are gone. */
    public DependencyCategory without(Side side, int count) {
        return with(
                side, List.copyOf(arguments(side).subList(count, arguments(side).size())));
    }

    /** Counts the arcs, other than anchors, that come into a word with this normal form. */
    public long governors() {
        return (potential.isEmpty()
                        ? 0
                        : potential.stream().filter(Atom::isNegative).count())
                + (head.isPlain() ? 1 : 0);
    }

    public Stream<Argument> allArguments() {
        return Stream.concat(left.stream(), right.stream());
    }

    public DependencyCategory unweighted() {
        return mapSlots(Slot::unweighted);
    }

    DependencyCategory mapSlots(UnaryOperator<Slot> change) {
        List<Argument> newLeft = map(left, change);
        List<Argument> newRight = map(right, change);
        return newLeft.equals(left) && newRight.equals(right)
                ? this
                : new DependencyCategory(newLeft, head, newRight, potential);
    }

    private static List<Argument> map(List<Argument> arguments, UnaryOperator<Slot> change) {
        Argument[] changed = new Argument[arguments.size()];
        Arrays.setAll(
                changed,
                i -> new Argument(
                        change.apply(arguments.get(i).slot()), arguments.get(i).suffix()));
        return List.of(changed);
    }

    /** Puts values in place of its variables. */
    DependencyCategory instance(Map<String, String> values) {
        if (values.isEmpty()) {
            return this;
        }
        UnaryOperator<Atom> fill = atom -> atom.with(values);
        DependencyCategory filled = mapSlots(slot -> slot.map(fill));
        return new DependencyCategory(
                filled.left,
                fill.apply(head),
                filled.right,
                potential.stream().map(fill).toList());
    }

    /** Moves every valency to the potential, leaving an anchor or ε in its place. The algorithms see only this form. */
    DependencyCategory normal(Predicate<Atom> anchored) {
        List<Atom> valencies = new ArrayList<>(potential);
        List<Argument> localLeft = local(left, valencies);
        List<Argument> localRight = local(right, valencies);
        Atom localHead = head;
        if (head.isNegative()) {
            valencies.add(head);
            localHead = anchored.test(head.bare()) ? head.asAnchor() : Atom.EMPTY;
        }
        DependencyCategory normal = new DependencyCategory(localLeft, localHead, localRight, List.copyOf(valencies));
        return normal.equals(this) ? this : normal;
    }

    private static List<Argument> local(List<Argument> arguments, List<Atom> valencies) {
        List<Argument> local = new ArrayList<>();
        for (Argument argument : arguments) {
            if (argument.isPositive()) {
                valencies.addAll(argument.alternatives());
            } else {
                local.add(new Argument(
                        argument.slot().map(atom -> atom.isNegative() ? atom.asAnchor() : atom), argument.suffix()));
            }
        }
        return List.copyOf(local);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("[");
        left.forEach(argument -> text.append(argument).append('\\'));
        text.append(head);
        for (int i = right.size() - 1; i >= 0; i--) {
            text.append('/').append(right.get(i));
        }
        return text.append(']').append(superscript(potential)).toString();
    }
}
