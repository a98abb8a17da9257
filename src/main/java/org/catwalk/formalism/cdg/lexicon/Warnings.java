package org.catwalk.formalism.cdg.lexicon;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Edit;
import org.catwalk.source.Fix;
import org.catwalk.source.SourceText;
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

    private static final List<Map<String, String>> NO_VARIABLES = List.of(Map.of());

    private final SourceText source;
    private final Declarations declarations;
    private final List<Diagnostic> found = new ArrayList<>();
    private final Map<Use, List<Span>> heads = new LinkedHashMap<>();
    private final Map<Use, List<Span>> arguments = new LinkedHashMap<>();
    private final Map<Use, List<Span>> valencies = new LinkedHashMap<>();

    Warnings(SourceText source, Declarations declarations) {
        this.source = source;
        this.declarations = declarations;
    }

    void add(Written written, List<Map<String, String>> assignments) {
        for (Written.Occurrence occurrence : written.atoms()) {
            Atom atom = occurrence.atom();
            Written.Role role = occurrence.role();
            List<Map<String, String>> values = atom.hasVariable() ? assignments : NO_VARIABLES;
            if (role == Written.Role.POTENTIAL || (role == Written.Role.HEAD && atom.isNegative())) {
                note(valencies, new Use(atom, values), occurrence.span());
            }
            boolean loose = atom.equals(Atom.EMPTY) || (atom.isNegative() && !declarations.isAnchored(atom));
            if (role != Written.Role.POTENTIAL && !loose && !declarations.isLet(atom)) {
                note(
                        role == Written.Role.HEAD ? heads : arguments,
                        new Use(atom.isNegative() ? atom.asAnchor() : atom, values),
                        occurrence.span());
            }
        }
    }

    void checkGovernors(DependencyCategory normal, Span span) {
        Atom head = normal.head();
        long governors = normal.governors();
        if (head.anchor() && !normal.potential().contains(head.asValency())) {
            String potential = "^{" + head.asValency() + "}";
            Diagnostic warning = Diagnostic.warning(
                    span, "the head " + head + " gives the word a host but no governor; add " + potential);
            boolean hasOne = source.text(span).contains("^");
            found.add(
                    hasOne
                            ? warning
                            : warning.with(new Fix(
                                    "Add " + potential,
                                    List.of(new Edit(new Span(span.end(), span.end()), potential)))));
        } else if (governors != 1) {
            found.add(Diagnostic.warning(
                    span,
                    "this category cannot be in a tree: it gives its word "
                            + (governors == 0 ? "no governor" : governors + " governors")));
        }
    }

    /**
     * Finds the categories that some word is given twice. In a file with weights, classes overlap on purpose, so only
     * the repeats within one class count there.
     */
    void findRepeats(Map<String, List<Membership>> byWord, boolean weighted) {
        Set<List<WordClass>> checked = new HashSet<>();
        Set<Span> reported = new HashSet<>();
        byWord.forEach((word, memberships) -> {
            int together = weighted ? 1 : memberships.size();
            for (int i = 0; i < memberships.size(); i += together) {
                List<WordClass> classes = together == 1
                        ? List.of(memberships.get(i).of())
                        : memberships.stream().map(Membership::of).toList();
                if ((classes.size() > 1 || classes.get(0).offers().size() > 1) && checked.add(classes)) {
                    findRepeats(word, classes, reported);
                }
            }
        });
    }

    private void findRepeats(String word, List<WordClass> classes, Set<Span> reported) {
        Map<DependencyCategory, Offer> first = new HashMap<>();
        classes.stream()
                .flatMap(members -> members.offers().stream())
                .sorted(Comparator.comparingInt(Offer::order))
                .forEach(offer -> {
                    Offer earlier = first.putIfAbsent(offer.normal(), offer);
                    if (earlier != null && reported.add(offer.span())) {
                        found.add(Diagnostic.warning(
                                offer.span(),
                                "'" + word + "' has the category " + offer.normal() + " already, from line "
                                        + source.lineOf(earlier.source().start())));
                    }
                });
    }

    List<Diagnostic> find(StatementReader.Goal goal) {
        Map<String, Set<Atom>> offered = byLabel(heads);
        Map<String, Set<Atom>> taken = byLabel(arguments);
        Map<String, Set<Atom>> charged = byLabel(valencies);
        Use wanted = new Use(goal.atom(), NO_VARIABLES);
        if (!meets(wanted, offered)) {
            String message = "no category has the goal '" + goal.atom() + "' as its head";
            found.add(
                    goal.span() == null
                            ? withoutStatement(message, goal.atom(), offered)
                            : unmet(goal.span(), message, wanted, offered));
        }
        arguments.forEach((argument, places) -> {
            if (!meets(argument, offered)) {
                places.forEach(span -> found.add(
                        unmet(span, "the argument " + argument.written + " fits no head", argument, offered)));
            }
        });
        heads.forEach((head, places) -> {
            if (!head.written.label().equals(goal.atom().name()) && !meets(head, taken)) {
                places.forEach(
                        span -> found.add(unmet(span, "no argument takes the head " + head.written, head, taken)));
            }
        });
        valencies.forEach((valency, places) -> {
            if (valency.instances()
                    .noneMatch(atom -> charged.containsKey(atom.partner().label()))) {
                places.forEach(span -> found.add(Diagnostic.warning(
                        span, "the partner " + valency.written.partner() + " of this valency occurs nowhere")));
            }
        });
        declarations.unused().forEach(found::add);
        return found;
    }

    /** The file names no goal, so a fix adds that statement. */
    private static Diagnostic withoutStatement(String message, Atom goal, Map<String, Set<Atom>> offered) {
        Span start = new Span(0, 0);
        List<String> near = Spelling.near(goal.name(), offered.keySet());
        return new Diagnostic(
                Diagnostic.Severity.WARNING,
                start,
                message + Spelling.question(near),
                near.stream()
                        .map(name -> new Fix("Add goal " + name, List.of(new Edit(start, "goal " + name + "\n"))))
                        .toList());
    }

    /** A fix replaces the name and keeps what stands round it, so it is offered for names alone. */
    private Diagnostic unmet(Span span, String message, Use use, Map<String, Set<Atom>> others) {
        Atom atom = use.written;
        if (others.containsKey(atom.label())) {
            return Diagnostic.warning(span, message + ": the features disagree");
        }
        if (atom.arrow() != null) {
            return Diagnostic.warning(span, message).suggesting(source.text(span), anchorsAsWritten(span, others));
        }
        int brace = source.text(span).indexOf('{');
        return Diagnostic.warning(span, message)
                .suggesting(
                        atom.name(),
                        brace < 0 ? span : new Span(span.start(), span.start() + brace),
                        others.keySet().stream().filter(AtomReader::isName).toList());
    }

    /** A head that is written without {@code #} is a valency too, and must stay one. */
    private List<String> anchorsAsWritten(Span span, Map<String, Set<Atom>> others) {
        int dropped = source.text(span).startsWith("#") ? 0 : 1;
        return others.keySet().stream()
                .filter(label -> label.startsWith("#"))
                .map(label -> label.substring(dropped))
                .toList();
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
}
