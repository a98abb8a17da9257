package org.catwalk.formalism.cclg.solver;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.description.Formula;
import org.catwalk.formalism.cclg.description.Source;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.text.Prose;

/** The part of an unsatisfiable description that is unsatisfiable by itself, and has no literal to spare. */
public final class Clash {
    private static final int LONGEST = 170;
    private static final int MOST_FEATURES = 12;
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

    /** Drops whole features and then runs of literals, long ones first, for as long as the rest stays unsatisfiable. */
    private Formula shrunk(Formula whole) {
        Formula rest = whole;
        try {
            for (String feature : rarestFirst(whole)) {
                Formula weaker = rest.keeping(literal -> !(literal instanceof Formula.Equation equation
                        && equation.path().name().equals(feature)));
                rest = holds(weaker) ? rest : weaker;
            }
            for (int run = Integer.highestOneBit((int) rest.literals().count()); run > 0; run /= 2) {
                List<Formula> literals = rest.literals().toList();
                for (int end = literals.size(); end > 0; end -= run) {
                    Set<Formula> spare = Collections.newSetFromMap(new IdentityHashMap<>());
                    spare.addAll(literals.subList(Math.max(0, end - run), end));
                    Formula weaker = rest.keeping(literal -> !spare.contains(literal));
                    if (!holds(weaker)) {
                        rest = weaker;
                    }
                }
            }
            return rest;
        } catch (LimitReached tooHard) {
            return rest;
        }
    }

    /** A clash among alternatives is easier to follow the fewer features it has. One without any needs no such help. */
    private static List<String> rarestFirst(Formula formula) {
        if (formula.operands(true).stream().noneMatch(Formula.Junction.class::isInstance)) {
            return List.of();
        }
        Map<String, Long> counts = formula.equations()
                .collect(
                        Collectors.groupingBy(equation -> equation.path().name(), TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .limit(MOST_FEATURES)
                .toList();
    }

    /** Says in words what clashes, as in "subj.nb is sg from “this” (macro SG), but pl from “sleep”". */
    public Prose explain() {
        Clash simpler = this;
        boolean oneCase = false;
        Optional<Source.Owner> given = Optional.empty();
        Optional<Prose> told = ClashWording.of(core);
        while (told.filter(text -> text.toString().length() <= LONGEST).isEmpty()) {
            Optional<Narrowed> narrowed = told.isPresent() && given.isEmpty() ? simpler.narrowed() : Optional.empty();
            // A clash among many alternatives is told by way of the first, as all of them fail.
            Optional<Clash> next =
                    narrowed.map(some -> new Clash(some.rest, budget)).or(simpler::firstCase);
            if (next.isEmpty()) {
                return ClashWording.summary(core);
            }
            oneCase |= narrowed.isEmpty();
            given = narrowed.isPresent() ? Optional.of(narrowed.get().by) : given;
            simpler = next.get();
            told = ClashWording.of(simpler.core);
        }
        Prose clash = told.orElseThrow();
        Prose whole =
                given.map(word -> Prose.of("given {}, {}", word.cited(), clash)).orElse(clash);
        return oneCase ? Prose.of("every alternative fails: in one, {}", whole) : whole;
    }

    /** What is left of a clash when one word has ruled out the alternatives that it can. */
    private record Narrowed(Source.Owner by, Formula rest) {}

    /** Lets the word that rules out least have its way. In "der Frau schläft", "Frau" leaves only the cases to clash. */
    private Optional<Narrowed> narrowed() {
        Map<Source.Owner, List<Formula>> certain = core.operands(true).stream()
                .filter(Formula.Equation.class::isInstance)
                .collect(Collectors.groupingBy(
                        literal -> ((Formula.Equation) literal).source().owner(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        try {
            return certain.entrySet().stream()
                    .map(word -> new Narrowed(
                            word.getKey(),
                            core.replacing(literal -> word.getValue().contains(literal)
                                    ? Formula.of(true)
                                    : holds(Formula.join(true, List.of(Formula.join(true, word.getValue()), literal)))
                                            ? literal
                                            : Formula.of(false))))
                    .filter(some -> !some.rest.is(false) && !holds(some.rest))
                    .max(Comparator.comparingLong(some -> some.rest.literals().count()));
        } catch (LimitReached tooHard) {
            return Optional.empty();
        }
    }

    private boolean holds(Formula formula) {
        return Solver.solve(formula, true, budget) != Solver.Answer.UNSATISFIABLE;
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
