package org.catwalk.formalism.pcg;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.category.Category;
import org.catwalk.category.CategoryPrinter;
import org.catwalk.category.Unifier;
import org.catwalk.formalism.pcg.reading.Problem;
import org.catwalk.formalism.pcg.rule.Elimination;
import org.catwalk.formalism.pcg.rule.ProductIntroduction;
import org.catwalk.grammar.proving.Calculus;
import org.catwalk.lexicon.Entry;

/** Offers the rules of the calculus for a proof by hand. An empty word has no place in the sentence, so it comes with a rule. */
final class PcgCalculus implements Calculus<Category> {
    private final Problem problem;
    private final List<Entry> entries;
    private final List<Unary<Category>> withEmptyPhrases;

    PcgCalculus(Problem problem) {
        this.problem = problem;
        this.entries = IntStream.rangeClosed(0, problem.words().size())
                .boxed()
                .flatMap(i -> problem.entriesAt(i).stream())
                .distinct()
                .toList();
        this.withEmptyPhrases = rulesWithEmptyPhrases();
    }

    @Override
    public List<Axiom<Category>> axioms() {
        return entries.stream()
                .filter(entry -> !entry.words().isEmpty())
                .map(entry -> new Axiom<>(entry.words(), entry.category(), entry.source()))
                .toList();
    }

    @Override
    public List<Unary<Category>> unary() {
        return withEmptyPhrases;
    }

    private List<Unary<Category>> rulesWithEmptyPhrases() {
        EmptyPhrases empty = new EmptyPhrases(entries, problem.goal(), problem.categories());
        Map<String, Category> phrases = new LinkedHashMap<>();
        entries.stream()
                .filter(entry -> entry.words().isEmpty())
                .forEach(entry -> phrases.put("ε :: " + problem.lexicon().print(entry), entry.category()));
        empty.derived().forEach(category -> phrases.put("the empty phrase " + print(category), category));
        List<Binary<Category>> joins = binary().stream()
                .filter(rule -> !rule.universal() || empty.mayJoinProducts())
                .toList();
        List<Unary<Category>> rules = new ArrayList<>();
        phrases.forEach((text, phrase) -> joins.forEach(rule -> {
            String name = rule.name() + " with " + text;
            rules.add(new Unary<>(
                    name + " before", rule.schema(), own -> rule.rule().apply(phrase, own)));
            rules.add(new Unary<>(
                    name + " after", rule.schema(), own -> rule.rule().apply(own, phrase)));
        }));
        return List.copyOf(rules);
    }

    /** A student is offered ⊗I only where something may seek a product. */
    @Override
    public List<Binary<Category>> binary() {
        List<Binary<Category>> rules = new ArrayList<>();
        for (Elimination rule : Elimination.values()) {
            rules.add(new Binary<>(rule.schema(), (left, right) -> {
                Category whole = rule.apply(left, right, problem.categories());
                return whole != null
                        ? Outcome.of(whole)
                        : Outcome.refused(() -> rule.refusal(left, right, this::print));
            }));
        }
        if (Stream.concat(Stream.of(problem.goal()), entries.stream().map(Entry::category))
                .anyMatch(category -> category.hasProduct() || category.variables() > 0)) {
            ProductIntroduction rule = ProductIntroduction.RULE;
            rules.add(new Binary<>(
                    rule.schema(), (left, right) -> Outcome.of(rule.apply(left, right, problem.categories())), true));
        }
        return rules;
    }

    @Override
    public String print(Category phrase) {
        return new CategoryPrinter(problem.lexicon().notation()).print(phrase);
    }

    @Override
    public boolean isGoal(Category phrase) {
        return new Unifier(problem.categories())
                .unify(
                        problem.goal(),
                        problem.categories().shift(phrase, problem.goal().variableBound()));
    }

    @Override
    public String goal() {
        return print(problem.goal());
    }
}
