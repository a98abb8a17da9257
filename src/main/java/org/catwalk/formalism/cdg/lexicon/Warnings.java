package org.catwalk.formalism.cdg.lexicon;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.catwalk.formalism.cdg.lexicon.Written.Occurrence;
import org.catwalk.formalism.cdg.lexicon.Written.Role;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Span;
import org.catwalk.text.Spelling;

/** Finds what is allowed in a lexicon but is probably not meant. */
final class Warnings {
    /** An atom's place, with all that it stands for in normal form. */
    private record Use(Span span, Atom written, List<Atom> instances) {}

    private final Declarations declarations;
    private final List<Diagnostic> found = new ArrayList<>();
    private final List<Use> heads = new ArrayList<>();
    private final List<Use> arguments = new ArrayList<>();
    private final List<Use> valencies = new ArrayList<>();

    Warnings(Declarations declarations) {
        this.declarations = declarations;
    }

    void warn(Span span, String message) {
        found.add(Diagnostic.warning(span, message));
    }

    void add(Written written, List<Map<String, String>> assignments) {
        for (Occurrence occurrence : written.atoms()) {
            Atom atom = occurrence.atom();
            if (occurrence.role() == Role.POTENTIAL || (occurrence.role() == Role.HEAD && atom.isNegative())) {
                valencies.add(use(occurrence, atom, assignments));
            }
            boolean loose = atom.equals(Atom.EMPTY) || (atom.isNegative() && !declarations.isAnchored(atom));
            if (occurrence.role() != Role.POTENTIAL && !loose) {
                Atom local = atom.isNegative() ? atom.asAnchor() : atom;
                (occurrence.role() == Role.HEAD ? heads : arguments).add(use(occurrence, local, assignments));
            }
        }
        checkGovernors(written.category().normal(declarations::isAnchored), written.span());
    }

    List<Diagnostic> find(String goal, Span goalSpan) {
        Map<String, Set<Atom>> offered = byLabel(heads);
        Map<String, Set<Atom>> taken = byLabel(arguments);
        Map<String, Set<Atom>> charged = byLabel(valencies);
        if (!offered.containsKey(goal)) {
            warn(
                    goalSpan,
                    "no category has the goal '" + goal + "' as its head" + Spelling.hint(goal, offered.keySet()));
        }
        for (Use argument : arguments) {
            if (!meets(argument, offered)) {
                warn(argument.span, "the argument " + argument.written + " fits no head" + hint(argument, offered));
            }
        }
        for (Use head : heads) {
            if (!head.written.label().equals(goal) && !meets(head, taken)) {
                warn(head.span, "no argument takes the head " + head.written + hint(head, taken));
            }
        }
        for (Use valency : valencies) {
            if (valency.instances.stream()
                    .noneMatch(atom -> charged.containsKey(atom.partner().label()))) {
                warn(valency.span, "the partner " + valency.written.partner() + " of this valency occurs nowhere");
            }
        }
        declarations.unused().forEach(found::add);
        return found;
    }

    private void checkGovernors(DependencyCategory normal, Span span) {
        Atom head = normal.head();
        long governors = normal.governors();
        if (head.anchor() && !normal.potential().contains(head.asValency())) {
            warn(span, "the head " + head + " gives the word a host but no governor; add ^{" + head.asValency() + "}");
        } else if (governors != 1) {
            warn(
                    span,
                    "this category cannot be in a tree: it gives its word "
                            + (governors == 0 ? "no governor" : governors + " governors"));
        }
    }

    private static Use use(Occurrence occurrence, Atom atom, List<Map<String, String>> assignments) {
        return new Use(
                occurrence.span(), atom, assignments.stream().map(atom::with).toList());
    }

    private static Map<String, Set<Atom>> byLabel(List<Use> uses) {
        return uses.stream()
                .flatMap(use -> use.instances.stream())
                .collect(Collectors.groupingBy(Atom::label, Collectors.toSet()));
    }

    private static boolean meets(Use use, Map<String, Set<Atom>> others) {
        return use.instances.stream()
                .anyMatch(atom ->
                        others.getOrDefault(atom.label(), Set.of()).stream().anyMatch(atom::fits));
    }

    private static String hint(Use use, Map<String, Set<Atom>> others) {
        return others.containsKey(use.written.label())
                ? ": the features disagree"
                : Spelling.hint(use.written.label(), others.keySet());
    }
}
