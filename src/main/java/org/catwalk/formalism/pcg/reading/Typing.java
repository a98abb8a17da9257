package org.catwalk.formalism.pcg.reading;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.category.CategoryPrinter;
import org.catwalk.category.Compound;
import org.catwalk.category.Unifier;
import org.catwalk.category.Variable;
import org.catwalk.formalism.pcg.rule.Elimination;
import org.catwalk.lambda.Logic;
import org.catwalk.lambda.Meaning;
import org.catwalk.lambda.Term;
import org.catwalk.lexicon.Entry;
import org.catwalk.lexicon.Shapes;
import org.catwalk.source.Origin;
import org.catwalk.text.Words;
import org.catwalk.traversal.Trees;

/** The most general typing of a tree, with fresh variables for each leaf and for the goal. */
final class Typing {
    private final Problem problem;
    private final Categories categories;
    private final Unifier unifier;
    private final List<String> names = new ArrayList<>();
    private final Phrase root;
    private int position;

    Typing(Problem problem, Tree tree) {
        this.problem = problem;
        this.categories = problem.categories();
        this.unifier = new Unifier(categories);
        this.root = Trees.fold(tree, Tree::children, this::type);
        Category goal = categories.shift(problem.goal(), names.size());
        IntStream.range(0, problem.goal().variableBound()).forEach(i -> names.add(CategoryPrinter.letter(i)));
        require(goal, root.category());
        numberRepeatedNames();
    }

    Problem problem() {
        return problem;
    }

    Phrase root() {
        return root;
    }

    /** Returns the category under the final substitution. */
    Category resolved(Category category) {
        return unifier.apply(category);
    }

    /** Names each variable as its entry does, with a subscript where that would not tell two apart. */
    CategoryPrinter printer() {
        return new CategoryPrinter(problem.lexicon().notation(), variable -> names.get(variable.index()));
    }

    Meaning meaning(Phrase phrase, Logic logic) {
        return logic.meaning(
                phrase.meaning(), Shapes.of(resolved(phrase.category()), variable -> names.get(variable.index())));
    }

    private Phrase type(Tree tree, List<Phrase> children) {
        int firstVariable = names.size();
        if (tree instanceof Tree.Leaf leaf) {
            Entry entry = leaf.entry();
            names.addAll(entry.variableNames());
            Origin origin = new Origin(position, position + entry.words().size(), entry.source());
            position = origin.to();
            Category fresh = categories.shift(entry.category(), firstVariable);
            return new Phrase(tree, children, origin, fresh, entry.meaning(), firstVariable);
        }
        if (!(tree instanceof Tree.Node node)) {
            return children.get(0);
        }
        Phrase left = children.get(0);
        Phrase right = children.get(1);
        Origin origin = Origin.ofWords(left.origin().from(), right.origin().to());
        Term meaning = node.rule().meaning(left.meaning(), right.meaning());
        if (!(node.rule() instanceof Elimination rule)) {
            return new Phrase(
                    tree,
                    children,
                    origin,
                    categories.product(left.category(), right.category()),
                    meaning,
                    firstVariable);
        }
        Category functor = rule.functor(left, right).category();
        if (functor instanceof Variable) {
            names.addAll(List.of("β", "γ"));
        }
        Compound slash = requireNonNull(rule.asFunctor(functor, firstVariable, categories));
        require(functor, slash);
        require(slash.argument(), rule.argument(left, right).category());
        return new Phrase(tree, children, origin, unifier.apply(slash.result()), meaning, firstVariable);
    }

    private void require(Category sought, Category found) {
        if (!unifier.unify(sought, found)) {
            throw new IllegalStateException("the parser gave a tree that has no typing");
        }
    }

    private void numberRepeatedNames() {
        Map<String, Long> uses = names.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        Map<String, Integer> seen = new HashMap<>();
        names.replaceAll(name ->
                uses.getOrDefault(name, 0L) > 1 ? name + Words.subscript(seen.merge(name, 1, Integer::sum)) : name);
    }
}
