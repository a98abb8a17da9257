package org.catwalk.formalism.cdg.calculus;

import java.util.ArrayList;
import java.util.Arrays;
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

/** Applies the calculus to phrases in normal form, for proving by hand and generating. Valencies pair as soon as their words are in one phrase. */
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
    private final Atom goal;
    private final Pairs pairs;

    public DependencyCalculus(List<Entry> entries, Atom goal) {
        this.entries = entries;
        this.goal = goal;
        this.pairs = new Pairs(List.of(entries));
    }

    @Override
    public List<Axiom<Form>> axioms() {
        return entries.stream()
                .map(entry -> new Axiom<>(
                        List.of(entry.word()),
                        new Form(
                                entry.normal().local().unweighted(),
                                pairs.of(entry.normal().potential())),
                        entry.source()))
                .toList();
    }

    @Override
    public List<Unary<Form>> unary() {
        return Arrays.stream(Side.values())
                .map(side -> new Unary<Form>(CalculusRule.OMEGA.schema(side), form -> erase(form, side)))
                .toList();
    }

    @Override
    public List<Binary<Form>> binary() {
        List<Binary<Form>> rules = new ArrayList<>();
        for (CalculusRule rule : List.of(CalculusRule.L, CalculusRule.I, CalculusRule.A)) {
            rules.add(new Binary<>(rule.schema(Side.LEFT), (left, right) -> take(rule, right, Side.LEFT, left)));
            rules.add(new Binary<>(rule.schema(Side.RIGHT), (left, right) -> take(rule, left, Side.RIGHT, right)));
        }
        rules.add(new Binary<>(
                CalculusRule.N.schema().from("[ε]", "[β]").to("[β]").when(), this::absorb));
        return rules;
    }

    private Outcome<Form> erase(Form form, Side side) {
        List<Argument> arguments = form.local.arguments(side);
        return !arguments.isEmpty() && arguments.get(0).suffix().isErasable()
                ? Outcome.of(new Form(form.local.without(side, 1), form.deficits))
                : Outcome.refused(() -> Prose.of(
                        "Ω drops an argument marked * or ?, and the next on the " + side.word() + " of {} is not one.",
                        Prose.formula(print(form))));
    }

    private Outcome<Form> take(CalculusRule rule, Form governor, Side side, Form dependent) {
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
        CalculusRule fitting = CalculusRule.taking(arguments.get(0), dependent.local.head());
        if (fitting != rule) {
            return Outcome.refused(() -> Prose.of(
                    "The argument {} takes this phrase by the rule " + fitting.title(side) + ", not " + rule.title(side)
                            + ".",
                    Prose.formula(arguments.get(0).toString())));
        }
        return Outcome.of(new Form(
                CalculusRule.take(governor.local, side, 0),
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
        return form.local + DependencyCategory.superscript(pairs.unpaired(form.deficits));
    }

    @Override
    public boolean isGoal(Form form) {
        return form.isSaturated() && goal.fits(form.local.head()) && form.deficits.size() == 0;
    }

    @Override
    public String goal() {
        return "[" + goal + "]";
    }
}
