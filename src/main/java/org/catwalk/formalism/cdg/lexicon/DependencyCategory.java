package org.catwalk.formalism.cdg.lexicon;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.source.Scanner;

/** {@code [a\b\H/d/c]^{potential}}. The arguments of each side are listed nearest first, here a, b and c, d. */
public record DependencyCategory(List<Argument> left, Atom head, List<Argument> right, List<Atom> potential) {
    public DependencyCategory {
        potential = potential.size() < 2
                ? potential
                : potential.stream().sorted(Atom.IN_POTENTIAL).toList();
    }

    public static DependencyCategory read(Scanner in) {
        return WrittenReader.read(in).category();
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

    /** The category without its potential. */
    public DependencyCategory local() {
        return new DependencyCategory(left, head, right, List.of());
    }

    /** What is left when the first {@code count} arguments of a side are gone. */
    public DependencyCategory without(Side side, int count) {
        return with(
                side, List.copyOf(arguments(side).subList(count, arguments(side).size())));
    }

    /** What is left when an argument has taken a dependent and those before it are erased. {@code C+} becomes {@code C*}. */
    public DependencyCategory after(Side side, int index) {
        Argument used = arguments(side).get(index);
        if (!used.suffix().repeats()) {
            return without(side, index + 1);
        }
        List<Argument> rest = new ArrayList<>(without(side, index).arguments(side));
        rest.set(0, new Argument(used.alternatives(), Argument.Suffix.ANY));
        return with(side, rest);
    }

    /** Of a normal form: how many arcs other than anchors come into its word. */
    public long governors() {
        return potential.stream().filter(Atom::isNegative).count()
                + (head.arrow() == null && !head.equals(Atom.EMPTY) ? 1 : 0);
    }

    public Stream<Argument> allArguments() {
        return Stream.concat(left.stream(), right.stream());
    }

    /** With values in place of its variables. */
    DependencyCategory instance(Map<String, String> values) {
        UnaryOperator<Atom> fill = atom -> atom.with(values);
        return values.isEmpty()
                ? this
                : new DependencyCategory(
                        left.stream().map(argument -> argument.map(fill)).toList(),
                        fill.apply(head),
                        right.stream().map(argument -> argument.map(fill)).toList(),
                        potential.stream().map(fill).toList());
    }

    /** With every valency moved to the potential, leaving an anchor or ε in its place. The algorithms see only this. */
    DependencyCategory normal(Predicate<Atom> anchored) {
        List<Atom> valencies = new ArrayList<>(potential);
        allArguments().filter(Argument::isPositive).forEach(argument -> valencies.addAll(argument.alternatives()));
        Atom local = head;
        if (head.isNegative()) {
            valencies.add(head);
            local = anchored.test(head.bare()) ? head.asAnchor() : Atom.EMPTY;
        }
        return new DependencyCategory(normal(left), local, normal(right), valencies);
    }

    private static List<Argument> normal(List<Argument> arguments) {
        return arguments.stream()
                .filter(argument -> !argument.isPositive())
                .map(argument -> argument.map(atom -> atom.isNegative() ? atom.asAnchor() : atom))
                .toList();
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
