package org.catwalk.formalism.cdg.lexicon;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.formalism.cdg.lexicon.Written.Occurrence;
import org.catwalk.formalism.cdg.lexicon.Written.Role;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Span;
import org.catwalk.text.Spelling;

/** Finds what is allowed in a lexicon but is probably not meant. */
final class Warnings {
    /** An atom, with the values that its category's variables can take. Each is judged once, for all its places. */
    private record Use(Atom written, List<Map<String, String>> assignments) {
        Stream<Atom> instances() {
            return assignments.stream().map(written::with);
        }
    }

    private final Declarations declarations;
    private final List<Diagnostic> found = new ArrayList<>();
    private final Map<Use, List<Span>> heads = new LinkedHashMap<>();
    private final Map<Use, List<Span>> arguments = new LinkedHashMap<>();
    private final Map<Use, List<Span>> valencies = new LinkedHashMap<>();

    Warnings(Declarations declarations) {
        this.declarations = declarations;
    }

    void warn(Span span, String message) {
        found.add(Diagnostic.warning(span, message));
    }

    void add(Written written, DependencyCategory normal, List<Map<String, String>> assignments) {
        for (Occurrence occurrence : written.atoms()) {
            Atom atom = occurrence.atom();
            if (occurrence.role() == Role.POTENTIAL || (occurrence.role() == Role.HEAD && atom.isNegative())) {
                note(valencies, new Use(atom, assignments), occurrence.span());
            }
            boolean loose = atom.equals(Atom.EMPTY) || (atom.isNegative() && !declarations.isAnchored(atom));
            if (occurrence.role() != Role.POTENTIAL && !loose) {
                Atom local = atom.isNegative() ? atom.asAnchor() : atom;
                note(
                        occurrence.role() == Role.HEAD ? heads : arguments,
                        new Use(local, assignments),
                        occurrence.span());
            }
        }
        checkGovernors(normal, written.span());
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
        arguments.forEach((argument, places) -> {
            if (!meets(argument, offered)) {
                warn(places, "the argument " + argument.written + " fits no head" + hint(argument, offered));
            }
        });
        heads.forEach((head, places) -> {
            if (!head.written.label().equals(goal) && !meets(head, taken)) {
                warn(places, "no argument takes the head " + head.written + hint(head, taken));
            }
        });
        valencies.forEach((valency, places) -> {
            if (valency.instances()
                    .noneMatch(atom -> charged.containsKey(atom.partner().label()))) {
                warn(places, "the partner " + valency.written.partner() + " of this valency occurs nowhere");
            }
        });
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

    private void warn(List<Span> places, String message) {
        places.forEach(span -> warn(span, message));
    }

    private static void note(Map<Use, List<Span>> uses, Use use, Span place) {
        uses.computeIfAbsent(use, first -> new ArrayList<>()).add(place);
    }

    private static Map<String, Set<Atom>> byLabel(Map<Use, List<Span>> uses) {
        return uses.keySet().stream()
                .flatMap(Use::instances)
                .collect(Collectors.groupingBy(Atom::label, Collectors.toSet()));
    }

    private static boolean meets(Use use, Map<String, Set<Atom>> others) {
        return use.instances()
                .anyMatch(atom ->
                        others.getOrDefault(atom.label(), Set.of()).stream().anyMatch(atom::fits));
    }

    private static String hint(Use use, Map<String, Set<Atom>> others) {
        return others.containsKey(use.written.label())
                ? ": the features disagree"
                : Spelling.hint(use.written.label(), others.keySet());
    }
}
