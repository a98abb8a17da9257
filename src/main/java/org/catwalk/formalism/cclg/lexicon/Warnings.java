package org.catwalk.formalism.cclg.lexicon;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.solver.Contradiction;
import org.catwalk.formalism.cclg.solver.Solver;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/** Finds what is allowed in a lexicon but is probably not meant. */
record Warnings(Lexicon lexicon, SourceText source, Consumer<Diagnostic> diagnostics) {
    /** A hard formula must not hold up the editor. The parser will settle it. */
    private static final Duration TIME_TO_SOLVE = Duration.ofSeconds(1);

    private record Meaning(Category category, Description description) {}

    void check() {
        lexicon.byWord().values().stream().filter(rivals -> rivals.size() > 1).forEach(this::checkDistinct);
        Set<Category> useful = usefulCategories();
        for (Entry entry : lexicon.entries()) {
            if (!useful.contains(entry.category())) {
                warn(
                        entry.wordSpan(),
                        "no derivation of " + print(lexicon.goal()) + " can have the category "
                                + print(entry.category()) + " in it");
            }
        }
        for (List<Transformation> cycle : lexicon.cycles()) {
            List<String> steps = cycle.stream()
                    .map(rule -> rule.name() + " (" + print(rule.from()) + " to " + print(rule.to()) + ")")
                    .toList();
            warn(
                    cycle.get(0).definition().source(),
                    "there is a cycle through " + Words.series(steps, "and") + "; a chain uses each at most once");
        }
        Budget budget = new Budget(TIME_TO_SOLVE, OptionalInt.empty(), () -> false);
        lexicon.entries().forEach(entry -> checkSatisfiable(entry.definition(), budget));
        lexicon.transformations().forEach(rule -> checkSatisfiable(rule.definition(), budget));
    }

    private void checkDistinct(List<Entry> rivals) {
        Map<Meaning, Entry> first = new HashMap<>();
        for (Entry entry : rivals) {
            Entry earlier = first.putIfAbsent(
                    new Meaning(entry.category(), entry.definition().normal()), entry);
            if (earlier != null) {
                warn(
                        entry.wordSpan(),
                        "this entry says the same as the one on line "
                                + source.lineOf(earlier.wordSpan().start()));
            }
        }
    }

    private void checkSatisfiable(Definition definition, Budget budget) {
        contradiction(definition.normal(), budget)
                .ifPresent(reason -> warn(definition.source(), "this description can never be true: " + reason));
    }

    private static Optional<Prose> contradiction(Description description, Budget budget) {
        try {
            return Solver.solve(description.body(), true, budget) == Solver.Answer.UNSATISFIABLE
                    ? Optional.of(Contradiction.of(description, budget))
                    : Optional.empty();
        } catch (LimitReached tooHard) {
            return Optional.empty();
        }
    }

    /** Those that some words can have, and that lead on to the goal. */
    private Set<Category> usefulCategories() {
        Set<Category> derivable =
                lexicon.entries().stream().map(Entry::category).collect(Collectors.toCollection(HashSet::new));
        close(derivable, () -> rules(derivable).map(rule -> rule.get(0)));
        Set<Category> useful = new HashSet<>(Set.of(lexicon.goal()));
        close(
                useful,
                () -> rules(derivable)
                        .filter(rule -> useful.contains(rule.get(0)))
                        .flatMap(List::stream));
        return useful;
    }

    /** Each rule whose premises are among these, as its conclusion and then its premises. */
    private Stream<List<Category>> rules(Set<Category> premises) {
        Stream<List<Category>> applications = premises.stream()
                .flatMap(category -> category instanceof Compound slash && premises.contains(slash.argument())
                        ? Stream.of(List.of(slash.result(), slash, slash.argument()))
                        : Stream.empty());
        return Stream.concat(
                applications,
                lexicon.transformations().stream()
                        .filter(rule -> premises.contains(rule.from()))
                        .map(rule -> List.of(rule.to(), rule.from())));
    }

    private static void close(Set<Category> set, Supplier<Stream<Category>> more) {
        boolean grew = true;
        while (grew) {
            grew = set.addAll(more.get().toList());
        }
    }

    private String print(Category category) {
        return lexicon.categories().print(category);
    }

    private void warn(Span span, String message) {
        diagnostics.accept(Diagnostic.warning(span, message));
    }
}
