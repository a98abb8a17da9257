package org.catwalk.semantics.countermodel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.catwalk.lambda.Logic;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.Type;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.semantics.model.Datum;
import org.catwalk.semantics.model.Model;
import org.catwalk.semantics.truth.Cause;
import org.catwalk.semantics.truth.Domains;
import org.catwalk.semantics.truth.Formula;
import org.catwalk.semantics.truth.FormulaBuilder;
import org.catwalk.semantics.truth.NoValue;

/** Premises and a conclusion. A countermodel makes every premise true, and the conclusion false or undefined. */
public final class Argument {
    /** A countermodel with more facts than this is left as the solver found it. */
    private static final int MOST_TIDIED = 300;

    private final List<Term> terms;
    private final List<Formula> formulas;
    private final List<Formula.Name> constants;
    private final List<Type.Atom> sorts;

    /**
     * Types closed normal forms together as truth values.
     *
     * @param terms the premises, and last the conclusion
     * @throws TypeMismatch if they have no such types
     * @throws NoValue if a pointwise constant has no truth conditions, or a model could not name some constant
     */
    public Argument(List<Term> terms, Logic logic) {
        this.terms = List.copyOf(terms);
        this.formulas = logic.propositions(terms).stream()
                .map(typed -> FormulaBuilder.of(typed, logic))
                .toList();
        this.constants = Formula.names(formulas);
        this.sorts = Formula.sorts(formulas);
        for (Formula.Name constant : constants) {
            if (Model.isDomain(constant.name())) {
                throw new NoValue(
                        Cause.CONSTANT,
                        "a model keeps the name '" + constant.name()
                                + "' for a domain, so give this constant another name");
            }
        }
    }

    public List<Term> premises() {
        return terms.subList(0, terms.size() - 1);
    }

    public Term conclusion() {
        return terms.get(terms.size() - 1);
    }

    /** Tries each size in turn, so that a countermodel is a smallest one. It reports each size that it starts on. */
    public Finding search(int maxSize, Budget budget, IntConsumer progress) {
        return search(maxSize, false, budget, progress);
    }

    /** Looks for a smallest countermodel among those in which every predicate holds of something. */
    Optional<Model> inhabited(int maxSize, Budget budget) {
        return search(maxSize, true, budget, size -> {}).countermodel();
    }

    private Finding search(int maxSize, boolean inhabited, Budget budget, IntConsumer progress) {
        // The sort e always has an individual, even where no formula speaks of it.
        int idle = sorts.contains(Type.Atom.E) ? 0 : 1;
        int searched = 0;
        try {
            for (; searched < (sorts.isEmpty() ? 1 : maxSize); searched++) {
                progress.accept(searched + 1);
                Optional<Model> found = share(searched + 1 - idle, new ArrayList<>(), inhabited, budget);
                if (found.isPresent()) {
                    return new Finding(this, searched + 1, found, Optional.empty());
                }
            }
            return new Finding(this, maxSize, Optional.empty(), Optional.empty());
        } catch (LimitReached | OutOfMemoryError | StackOverflowError stop) {
            return new Finding(
                    this,
                    searched,
                    Optional.empty(),
                    Optional.of(LimitReached.of(stop).getMessage()));
        }
    }

    /** Tries each way to share out the individuals that are left among the sorts that have none yet. */
    private Optional<Model> share(int left, List<Integer> sizes, boolean inhabited, Budget budget) {
        budget.check();
        int waiting = sorts.size() - sizes.size();
        if (waiting == 0) {
            return solve(individuals(sizes), inhabited, budget);
        }
        for (int size = waiting == 1 ? Math.max(1, left) : 1; size <= left - (waiting - 1); size++) {
            sizes.add(size);
            Optional<Model> found = share(left - size, sizes, inhabited, budget);
            sizes.remove(sizes.size() - 1);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** The individuals of e are letters that no constant has, while they last. Any other has its sort and a number. */
    private Map<Type.Atom, List<String>> individuals(List<Integer> sizes) {
        List<String> letters = "abcdefghijklmnopqrstuvw"
                .chars()
                .mapToObj(Character::toString)
                .filter(letter ->
                        constants.stream().noneMatch(constant -> constant.name().equals(letter)))
                .toList();
        Map<Type.Atom, List<String>> individuals =
                new LinkedHashMap<>(Map.of(Type.Atom.E, List.of(letters.isEmpty() ? "e1" : letters.get(0))));
        for (int i = 0; i < sorts.size(); i++) {
            Type.Atom sort = sorts.get(i);
            int size = sizes.get(i);
            individuals.put(
                    sort,
                    sort.equals(Type.Atom.E) && size <= letters.size()
                            ? letters.subList(0, size)
                            : IntStream.rangeClosed(1, size)
                                    .mapToObj(number -> sort.name() + number)
                                    .toList());
        }
        return individuals;
    }

    private Optional<Model> solve(Map<Type.Atom, List<String>> individuals, boolean inhabited, Budget budget) {
        Circuit circuit = new Circuit(budget);
        Grounding grounding = new Grounding(new Domains(individuals, budget), circuit, budget);
        for (int i = 0; i < formulas.size(); i++) {
            int truth = grounding.isTrue(formulas.get(i));
            circuit.require(i < formulas.size() - 1 ? truth : -truth);
        }
        if (inhabited) {
            constants.forEach(grounding::requireInhabited);
        }
        if (!circuit.solve(List.of())) {
            return Optional.empty();
        }
        tidy(circuit, grounding.facts());
        Map<String, Datum> values = new LinkedHashMap<>();
        individuals.forEach((sort, names) -> values.put(
                Model.domainName(sort.name()),
                new Datum.Members(
                        names.stream().<Datum>map(Datum.Individual::new).toList())));
        constants.forEach(constant ->
                values.put(constant.name(), grounding.solved(constant).written(constant.type())));
        return Optional.of(new Model(values));
    }

    /** Drops each fact that the countermodel can do without, so that a student sees only what matters. */
    private static void tidy(Circuit circuit, List<Integer> facts) {
        if (facts.stream().filter(circuit::isTrue).count() > MOST_TIDIED) {
            return;
        }
        try {
            for (int fact : facts) {
                if (circuit.isTrue(fact)) {
                    circuit.solve(facts.stream()
                            .filter(other -> other == fact || !circuit.isTrue(other))
                            .map(other -> -other)
                            .toList());
                }
            }
        } catch (LimitReached timeIsUp) {
            // The last solution is a countermodel all the same.
            return;
        }
    }
}
