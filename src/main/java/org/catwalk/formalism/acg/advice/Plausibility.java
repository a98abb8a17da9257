package org.catwalk.formalism.acg.advice;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Type;

/** Judges new types by the other constants: a right type is often one that others have, and leaves no atom dangling. */
final class Plausibility {
    private static final double FAMILIAR = 0.7;
    private static final double DANGLING = 1;
    private static final double REFITTING = 1.5;
    private static final double UNUSED = 1.6;
    private static final double OTHER_RESULT = 0.8;
    private static final double SEVERAL = 0.3;
    private static final double SEVERAL_NARROWED = 2;

    private Plausibility() {}

    /** Returns what to add to the cost of giving some constants these types. */
    static double doubt(Inquiry inquiry, Map<Symbol, Type> changes) {
        List<Type> kept = inquiry.types().stream()
                .filter(type -> inquiry.constantsOf(type)
                        > changes.keySet().stream()
                                .filter(constant -> constant.type().equals(type))
                                .count())
                .toList();
        double doubt = DANGLING
                * (dangling(inquiry, Stream.concat(kept.stream(), changes.values().stream()))
                        - dangling(inquiry, inquiry.types().stream()));
        Symbol first = changes.keySet().stream()
                .min(Comparator.comparing(Symbol::name))
                .orElseThrow();
        Type type = requireNonNull(changes.get(first));
        return doubt
                + (first.type() instanceof Type.Arrow && kept.contains(first.type()) ? FAMILIAR : 0)
                - (kept.contains(type) ? FAMILIAR : 0)
                + (type.result().equals(first.type().result()) ? 0 : OTHER_RESULT)
                + (inquiry.complaint.isRejection() || kept.contains(type) ? 0 : FAMILIAR);
    }

    /** Returns the cost of changing several constants at once. That can shut out far more than one unwanted sentence. */
    static double ofSeveral(Inquiry inquiry) {
        return inquiry.complaint.isRejection() ? SEVERAL : SEVERAL_NARROWED;
    }

    /** The other lexicons have entries that fit the old type, so a type that they do not fit takes more than one slip. */
    static double ofRefitting(Inquiry inquiry, Symbol constant, Type type) {
        return inquiry.writtenFrom(inquiry.syntax).stream()
                        .allMatch(lexicon -> lexicon.image(type).equals(lexicon.image(constant.type())))
                ? 0
                : REFITTING;
    }

    static boolean isUnused(Inquiry inquiry, Type.Atom atom) {
        return inquiry.types().stream().noneMatch(type -> type.leaves().contains(atom));
    }

    /** Counts the atoms that are never given or never sought, as none is declared in vain. A modifier does neither. */
    private static double dangling(Inquiry inquiry, Stream<Type> types) {
        Set<Type> given = new HashSet<>();
        Set<Type> sought = new HashSet<>(Set.of(inquiry.setup.goal()));
        types.forEach(type -> {
            if (type.parameters().contains(type.result())) {
                type.parameters().stream()
                        .filter(argument -> !argument.equals(type.result()))
                        .forEach(argument -> sort(argument, sought, given));
            } else {
                sort(type, given, sought);
            }
        });
        return inquiry.syntax.atoms().stream()
                .mapToDouble(
                        atom -> given.contains(atom) != sought.contains(atom) ? 1 : given.contains(atom) ? 0 : UNUSED)
                .sum();
    }

    private static void sort(Type type, Set<Type> same, Set<Type> opposite) {
        same.add(type.result());
        type.parameters().forEach(argument -> sort(argument, opposite, same));
    }
}
