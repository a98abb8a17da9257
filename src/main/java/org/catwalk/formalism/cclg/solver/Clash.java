package org.catwalk.formalism.cclg.solver;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.description.Formula;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.text.Prose;

/** The part of an unsatisfiable description that is unsatisfiable by itself, and has no literal to spare. */
public final class Clash {
    private static final int LONGEST = 170;
    private static final Duration TIME_TO_SHRINK = Duration.ofSeconds(1);

    private final Formula core;
    private final Budget budget;

    private Clash(Formula unsatisfiable, Budget budget) {
        this.budget = budget;
        this.core = shrunk(unsatisfiable);
    }

    /** If the budget runs out, the clash may have literals to spare. */
    public static Clash of(Description unsatisfiable, Budget budget) {
        return new Clash(unsatisfiable.body(), budget);
    }

    /** Finds the clash for a text that someone is waiting to see. */
    public static Clash of(Description unsatisfiable) {
        return of(unsatisfiable, new Budget(TIME_TO_SHRINK, OptionalInt.empty(), () -> false));
    }

    public Formula core() {
        return core;
    }

    /** Drops runs of literals, long ones first, for as long as the rest stays unsatisfiable. */
    private Formula shrunk(Formula whole) {
        Formula rest = whole;
        try {
            for (int run = Integer.highestOneBit((int) whole.literals().count()); run > 0; run /= 2) {
                List<Formula> literals = rest.literals().toList();
                for (int end = literals.size(); end > 0; end -= run) {
                    Set<Formula> spare = Collections.newSetFromMap(new IdentityHashMap<>());
                    spare.addAll(literals.subList(Math.max(0, end - run), end));
                    Formula weaker = rest.keeping(literal -> !spare.contains(literal));
                    if (Solver.solve(weaker, true, budget) == Solver.Answer.UNSATISFIABLE) {
                        rest = weaker;
                    }
                }
            }
            return rest;
        } catch (LimitReached tooHard) {
            return rest;
        }
    }

    /** Says in words what clashes, as in "subj.nb is sg from “this” (macro SG), but pl from “sleep”". */
    public Prose explain() {
        Clash simpler = this;
        Optional<Prose> told = ClashWording.of(core);
        // A clash among many alternatives is told by way of the first, as all of them fail.
        while (told.filter(text -> text.toString().length() <= LONGEST).isEmpty()) {
            Optional<Clash> next = simpler.firstCase();
            if (next.isEmpty()) {
                told = told.filter(text -> text.toString().length() <= LONGEST);
                break;
            }
            simpler = next.get();
            told = ClashWording.of(simpler.core);
        }
        if (told.isEmpty()) {
            return ClashWording.summary(core);
        }
        return simpler == this ? told.get() : Prose.of("every alternative fails: in one, {}", told.get());
    }

    /** Commits to the first disjunct of the disjunction that involves the most words. */
    private Optional<Clash> firstCase() {
        List<Formula> conjuncts = core.operands(true);
        return conjuncts.stream()
                .filter(conjunct -> conjunct.operands(false).size() > 1)
                .max(Comparator.comparingLong((Formula disjunction) -> disjunction
                                .equations()
                                .map(equation -> equation.source().owner())
                                .distinct()
                                .count())
                        .thenComparingLong(disjunction -> disjunction.literals().count()))
                .map(chosen -> new Clash(
                        Formula.join(
                                true,
                                conjuncts.stream()
                                        .map(one -> one.equals(chosen)
                                                ? one.operands(false).get(0)
                                                : one)
                                        .toList()),
                        budget));
    }
}
