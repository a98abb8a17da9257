package org.catwalk.formalism.cclg.lexicon;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.solver.Clash;
import org.catwalk.formalism.cclg.solver.Solver;
import org.catwalk.limit.Budget;
import org.catwalk.limit.Lazy;
import org.catwalk.limit.LimitReached;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.text.Words;

/** Finds what is allowed in a lexicon but is probably not meant. */
final class Warnings {
    /** Hard formulas must not hold up the editor, so they share this time. The parser will settle them. */
    private static final Duration TIME_TO_DISTRIBUTE = Duration.ofSeconds(1);

    private record Meaning(Category category, Description description) {}

    private final SourceText source;
    private final Set<Diagnostic> found = new LinkedHashSet<>();
    private final Budget easy = Budget.unlimited();
    private final Lazy<Budget> hard =
            new Lazy<>(() -> new Budget(TIME_TO_DISTRIBUTE, OptionalInt.empty(), () -> false));

    Warnings(SourceText source) {
        this.source = source;
        easy.allowFinishing();
    }

    int count() {
        return found.size();
    }

    void add(Diagnostic warning) {
        found.add(warning);
    }

    void checkSatisfiable(Description description, Span statement) {
        try {
            Solver.Answer answer = Solver.solve(description.body(), false, easy);
            if (answer == Solver.Answer.UNPROVED) {
                answer = Solver.solve(description.body(), true, hard.get());
            }
            if (answer == Solver.Answer.UNSATISFIABLE) {
                warn(
                        statement,
                        "this description can never be true: "
                                + Clash.of(description, hard.get()).explain());
            }
        } catch (LimitReached tooHard) {
            // No warning is certain, so none is given.
        }
    }

    /** Returns the warnings so far, with those that concern the whole lexicon. */
    Set<Diagnostic> of(Lexicon lexicon) {
        CategoryTable categories = lexicon.categories();
        lexicon.macros().unused().forEach(found::add);
        lexicon.features().misspelt().forEach(found::add);
        lexicon.byWord().values().forEach(this::checkDistinct);
        Set<Category> useful = usefulCategories(lexicon);
        for (Entry entry : lexicon.entries()) {
            if (!useful.contains(entry.category())) {
                warn(
                        entry.wordSpan(),
                        "no derivation of " + categories.print(lexicon.goal()) + " can have the category "
                                + categories.print(entry.category()) + " in it");
            }
        }
        for (List<Transformation> cycle : lexicon.cycles()) {
            List<String> steps = cycle.stream()
                    .map(rule -> rule.name() + " (" + categories.print(rule.from()) + " to "
                            + categories.print(rule.to()) + ")")
                    .toList();
            warn(
                    cycle.get(0).definition().source(),
                    "there is a cycle through " + Words.series(steps, "and") + "; a chain uses each at most once");
        }
        return found;
    }

    private void checkDistinct(List<Entry> rivals) {
        if (rivals.size() < 2 || rivals.stream().map(Entry::category).distinct().count() == rivals.size()) {
            return;
        }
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

    /** Returns the categories that some words can have, and that lead on to the goal. */
    private static Set<Category> usefulCategories(Lexicon lexicon) {
        Set<Category> derivable =
                lexicon.entries().stream().map(Entry::category).collect(Collectors.toCollection(HashSet::new));
        close(derivable, () -> rules(lexicon, derivable).map(rule -> rule.get(0)));
        Set<Category> useful = new HashSet<>(Set.of(lexicon.goal()));
        close(
                useful,
                () -> rules(lexicon, derivable)
                        .filter(rule -> useful.contains(rule.get(0)))
                        .flatMap(List::stream));
        return useful;
    }

    /** Lists each rule whose premises are among these, as its conclusion and then its premises. */
    private static Stream<List<Category>> rules(Lexicon lexicon, Set<Category> premises) {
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

    private void warn(Span span, String message) {
        found.add(Diagnostic.warning(span, message));
    }
}
