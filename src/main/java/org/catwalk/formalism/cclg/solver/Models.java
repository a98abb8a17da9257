package org.catwalk.formalism.cclg.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.description.Formula;
import org.catwalk.limit.Budget;
import org.catwalk.text.Words;

/** The consistent conjunctions of a body's disjunctive normal form, without any that strictly implies another. */
public final class Models {
    public static final int MOST = 1000;

    /** Some of a group's conjunctions fall away only at the end, so it may have more than the limit for a while. */
    private static final int MOST_CANDIDATES = 3 * MOST;

    /** A model's canonical text, and the literals that give it. */
    public record Found(String text, Formula literals) {}

    private final Solver solver;
    private final Budget budget;

    private Models(Budget budget) {
        this.solver = new Solver(budget);
        this.budget = budget;
    }

    /** Returns the models sorted by their text, or nothing if there are more than {@link #MOST}. The type must be first-order. */
    public static Optional<List<Found>> of(Description description, Budget budget) {
        return new Models(budget).find(description);
    }

    private Optional<List<Found>> find(Description description) {
        List<Formula> residue = solver.settle(description.body().operands(true));
        if (residue == null) {
            return Optional.of(List.of());
        }
        List<List<Formula>> choices = List.of(List.of());
        for (List<Integer> group :
                residue.isEmpty() ? List.<List<Integer>>of() : new Dependence(solver.model, residue).groups()) {
            List<List<Formula>> own = new ArrayList<>();
            enumerate(
                    group.stream().map(residue::get).toList(),
                    solver.model.literals().size(),
                    own);
            List<List<Formula>> weakest = own.size() > MOST_CANDIDATES ? own : weakest(own);
            if ((long) choices.size() * weakest.size() > MOST) {
                return Optional.empty();
            }
            choices = choices.stream()
                    .flatMap(earlier -> weakest.stream()
                            .map(more -> Stream.concat(earlier.stream(), more.stream())
                                    .toList()))
                    .toList();
        }
        Map<String, Found> models = new TreeMap<>(Words.BY_CODE_POINT);
        for (List<Formula> choice : choices) {
            Found found = assuming(
                    choice,
                    () -> new Found(
                            new ModelView(solver.model, description.type(), Words.BY_CODE_POINT).text(),
                            Formula.join(true, List.copyOf(solver.model.literals()))));
            models.putIfAbsent(found.text, found);
        }
        return Optional.of(List.copyOf(models.values()));
    }

    /** The search is depth first. A branch that already implies a conjunction found earlier can add nothing weaker. */
    private void enumerate(List<Formula> conjuncts, int base, List<List<Formula>> found) {
        int mark = solver.model.graph.mark();
        budget.check();
        List<Formula> residue = found.size() > MOST_CANDIDATES ? null : solver.settle(conjuncts);
        if (residue != null && found.stream().noneMatch(solver.model::implies)) {
            if (residue.isEmpty()) {
                found.add(List.copyOf(solver.model
                        .literals()
                        .subList(base, solver.model.literals().size())));
            } else {
                for (Formula disjunct : residue.get(0).operands(false)) {
                    enumerate(
                            Stream.concat(
                                            disjunct.operands(true).stream(),
                                            residue.stream().skip(1))
                                    .toList(),
                            base,
                            found);
                }
            }
        }
        solver.model.graph.undo(mark);
    }

    private List<List<Formula>> weakest(List<List<Formula>> found) {
        return IntStream.range(0, found.size())
                .filter(i ->
                        assuming(found.get(i), () -> found.stream().skip(i + 1L).noneMatch(solver.model::implies)))
                .mapToObj(found::get)
                .toList();
    }

    private <T> T assuming(List<Formula> literals, Supplier<T> question) {
        budget.check();
        return solver.locally(() -> {
            literals.forEach(solver.model::offer);
            return question.get();
        });
    }
}
