package org.catwalk.formalism.pcg;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.category.CategoryPrinter;
import org.catwalk.category.Compound;
import org.catwalk.category.Connective;
import org.catwalk.category.Unifier;
import org.catwalk.category.Variable;
import org.catwalk.grammar.proving.Calculus;
import org.catwalk.grammar.proving.Refusals;
import org.catwalk.lexicon.Entry;
import org.catwalk.lexicon.Lexicon;
import org.catwalk.traversal.Trees;

/** The two eliminations and the product. An empty word has no place in the sentence, so it comes with a rule. */
record PcgCalculus(Lexicon lexicon, Categories categories, Category sought) implements Calculus<Category> {
    @Override
    public List<Axiom<Category>> axioms() {
        return lexicon.entries().stream()
                .filter(entry -> !entry.words().isEmpty())
                .map(entry -> new Axiom<>(entry.words(), entry.category(), entry.source()))
                .toList();
    }

    @Override
    public List<Unary<Category>> unary() {
        List<Unary<Category>> rules = new ArrayList<>();
        for (Entry entry : lexicon.entries()) {
            for (Binary<Category> rule : entry.words().isEmpty() ? binary() : List.<Binary<Category>>of()) {
                String name = rule.name() + " with ε :: " + lexicon.print(entry);
                rules.add(new Unary<>(name + " before", own -> rule.rule().apply(entry.category(), own)));
                rules.add(new Unary<>(name + " after", own -> rule.rule().apply(own, entry.category())));
            }
        }
        return rules;
    }

    @Override
    public List<Binary<Category>> binary() {
        List<Binary<Category>> rules = new ArrayList<>(List.of(
                new Binary<>("/E", (left, right) -> eliminate(Connective.FORWARD, left, right)),
                new Binary<>("\\E", (left, right) -> eliminate(Connective.BACKWARD, right, left))));
        if (Stream.concat(Stream.of(sought), lexicon.entries().stream().map(Entry::category))
                .anyMatch(PcgCalculus::mayHoldProduct)) {
            rules.add(new Binary<>("⊗I", this::pair, true));
        }
        return rules;
    }

    private static boolean mayHoldProduct(Category category) {
        return Trees.<Category, Boolean>foldShared(
                category,
                Category::parts,
                (node, parts) -> node.isProduct() || node instanceof Variable || parts.contains(true));
    }

    private Outcome<Category> pair(Category left, Category right) {
        return Outcome.of(categories.product(left, categories.shift(right, left.variableBound())));
    }

    private Outcome<Category> eliminate(Connective slash, Category functor, Category argument) {
        Category shaped = functor instanceof Variable
                ? categories.functor(slash, categories.variable(0), categories.variable(1))
                : functor;
        if (!(shaped instanceof Compound seeking) || seeking.connective() != slash) {
            return Outcome.refused(() -> Refusals.noFunctor(print(functor), slash == Connective.FORWARD));
        }
        Unifier unifier = new Unifier(categories);
        return unifier.unify(seeking.argument(), categories.shift(argument, seeking.variableBound()))
                ? Outcome.of(categories.normalise(unifier.apply(seeking.result())))
                : Outcome.refused(() -> Refusals.mismatch(print(functor), print(seeking.argument()), print(argument)));
    }

    @Override
    public String print(Category phrase) {
        return new CategoryPrinter(lexicon.notation()).print(phrase);
    }

    @Override
    public boolean isGoal(Category phrase) {
        return new Unifier(categories).unify(sought, categories.shift(phrase, sought.variableBound()));
    }

    @Override
    public String goal() {
        return print(sought);
    }
}
