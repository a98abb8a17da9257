package org.catwalk.formalism.cdg.parser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.catwalk.formalism.cdg.lexicon.Argument;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.DependencyCategory;
import org.catwalk.formalism.cdg.lexicon.Entry;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.catwalk.grammar.proving.Calculus;
import org.catwalk.grammar.proving.Refusals;
import org.catwalk.text.Prose;
import org.jspecify.annotations.Nullable;

/** The calculus on normal forms. Valencies pair as soon as their words are in one phrase. */
public final class DependencyCalculus implements Calculus<DependencyCalculus.Form> {
    /** A local projection with the valencies that are still unpaired. */
    public static final class Form {
        private final DependencyCategory local;
        private final Deficits deficits;
        private final int hash;

        private Form(DependencyCategory local, Deficits deficits) {
            this.local = local;
            this.deficits = deficits;
            this.hash = local.hashCode() * 31 + deficits.hashCode();
        }

        private boolean isSaturated() {
            return local.left().isEmpty() && local.right().isEmpty();
        }

        private boolean isLoose() {
            return isSaturated() && local.head().equals(Atom.EMPTY);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Form form && local.equals(form.local) && deficits.equals(form.deficits);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    private final List<Entry> entries;
    private final String goal;
    private final Pairs pairs;

    public DependencyCalculus(List<Entry> entries, String goal) {
        this.entries = entries;
        this.goal = goal;
        this.pairs = new Pairs(List.of(entries));
    }

    @Override
    public List<Axiom<Form>> axioms() {
        return entries.stream()
                .map(entry -> new Axiom<>(
                        List.of(entry.word()),
                        new Form(entry.normal().local(), pairs.of(entry.normal().potential())),
                        entry.source()))
                .toList();
    }

    @Override
    public List<Unary<Form>> unary() {
        return Arrays.stream(Side.values())
                .map(side -> new Unary<Form>("Ω" + side.superscript(), form -> erase(form, side)))
                .toList();
    }

    @Override
    public List<Binary<Form>> binary() {
        return List.of(
                new Binary<>("Lˡ", (left, right) -> take(right, Side.LEFT, left)),
                new Binary<>("Lʳ", (left, right) -> take(left, Side.RIGHT, right)),
                new Binary<>("N", this::absorb));
    }

    private Outcome<Form> erase(Form form, Side side) {
        List<Argument> arguments = form.local.arguments(side);
        return !arguments.isEmpty() && arguments.get(0).suffix().isErasable()
                ? Outcome.of(new Form(form.local.without(side, 1), form.deficits))
                : Outcome.refused(() -> Prose.of(
                        "Ω drops an argument marked * or ?, and the next on the " + side.word() + " of {} is not one.",
                        Prose.formula(print(form))));
    }

    private Outcome<Form> take(Form governor, Side side, Form dependent) {
        List<Argument> arguments = governor.local.arguments(side);
        if (arguments.isEmpty()) {
            return Outcome.refused(() -> Refusals.noFunctor(print(governor), side == Side.RIGHT));
        }
        if (!arguments.get(0).takes(dependent.local.head())) {
            return Outcome.refused(() -> Refusals.mismatch(
                    print(governor),
                    arguments.get(0).toString(),
                    dependent.local.head().toString()));
        }
        if (!dependent.isSaturated()) {
            return Outcome.refused(() -> Prose.of(
                    "{} must take or drop its own arguments before it can be a dependent.",
                    Prose.formula(print(dependent))));
        }
        return Outcome.of(new Form(
                governor.local.after(side, 0),
                side == Side.LEFT
                        ? dependent.deficits.then(governor.deficits)
                        : governor.deficits.then(dependent.deficits)));
    }

    private Outcome<Form> absorb(Form left, Form right) {
        return left.isLoose() || right.isLoose()
                ? Outcome.of(new Form(left.isLoose() ? right.local : left.local, left.deficits.then(right.deficits)))
                : Outcome.refused(() -> Prose.of("N passes over a finished loose phrase, [ε], and neither is one."));
    }

    @Override
    public String print(Form form) {
        List<Atom> unpaired = new ArrayList<>();
        for (int row = 0; row < form.deficits.size(); row++) {
            Atom opener = pairs.opener(form.deficits.pair(row));
            unpaired.addAll(Collections.nCopies(form.deficits.closers(row), opener.partner()));
            unpaired.addAll(Collections.nCopies(form.deficits.openers(row), opener));
        }
        return form.local + DependencyCategory.superscript(unpaired);
    }

    @Override
    public boolean isGoal(Form form) {
        return form.isSaturated() && form.local.head().label().equals(goal) && form.deficits.size() == 0;
    }

    @Override
    public String goal() {
        return "[" + goal + "]";
    }
}
