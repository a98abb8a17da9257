package org.catwalk.formalism.pcg.reading;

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
import org.catwalk.category.Connective;
import org.catwalk.category.Unifier;
import org.catwalk.category.Variable;
import org.catwalk.lambda.Meaning;
import org.catwalk.lambda.Term;
import org.catwalk.lexicon.Entry;
import org.catwalk.source.Origin;
import org.catwalk.text.Words;
import org.catwalk.traversal.Trees;

/** The most general typing of a tree, with fresh variables for each leaf and for the goal. */
final class Typing {
    private final Task task;
    private final Categories categories;
    private final Unifier unifier;
    private final List<String> names = new ArrayList<>();
    private final Phrase root;
    private int position;

    Typing(Task task, Tree tree) {
        this.task = task;
        this.categories = task.categories();
        this.unifier = new Unifier(categories);
        this.root = Trees.fold(tree, Tree::children, this::type);
        Category goal = categories.shift(task.goal(), names.size());
        IntStream.range(0, task.goal().variableBound()).forEach(i -> names.add(CategoryPrinter.letter(i)));
        require(goal, root.category());
        numberRepeatedNames();
    }

    Task task() {
        return task;
    }

    Phrase root() {
        return root;
    }

    /** Under the final substitution. */
    Category resolved(Category category) {
        return unifier.apply(category);
    }

    /** Names each variable as its entry does, with a subscript where that would not tell two apart. */
    CategoryPrinter printer() {
        return new CategoryPrinter(task.lexicon().notation(), variable -> names.get(variable.index()));
    }

    Meaning meaning(Phrase phrase) {
        return Meaning.of(phrase.meaning(), task.lexicon().pointwise());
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
        if (node.connective() == Connective.PRODUCT) {
            Category product = categories.product(left.category(), right.category());
            return new Phrase(
                    tree, children, origin, product, new Term.Pair(left.meaning(), right.meaning()), firstVariable);
        }
        Phrase functor = node.connective() == Connective.FORWARD ? left : right;
        Phrase argument = node.connective() == Connective.FORWARD ? right : left;
        if (functor.category() instanceof Variable) {
            names.addAll(List.of("β", "γ"));
        }
        Compound slash = asFunctor(functor.category(), node.connective(), firstVariable);
        require(functor.category(), slash);
        require(slash.argument(), argument.category());
        Term meaning = new Term.Application(functor.meaning(), argument.meaning());
        return new Phrase(tree, children, origin, unifier.apply(slash.result()), meaning, firstVariable);
    }

    /** The category itself, or β/γ or γ\β in place of a bare variable. */
    Compound asFunctor(Category category, Connective slash, int firstVariable) {
        return category instanceof Compound compound
                ? compound
                : categories.functor(slash, categories.variable(firstVariable), categories.variable(firstVariable + 1));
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
