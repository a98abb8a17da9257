package org.catwalk.formalism.lambek.rule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.catwalk.category.Category;
import org.catwalk.formalism.lambek.sequent.Use;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Term;
import org.catwalk.lexicon.Shapes;
import org.catwalk.source.Origin;
import org.catwalk.text.Words;
import org.catwalk.traversal.Trees;

/** A natural deduction. It is what a member of an antecedent stands for, and two are equal only if they are the same. */
public final class Natural {
    private final Category category;
    private final String rule;
    private final int index;
    private final List<Natural> premises;
    private final Optional<Use> use;
    private final Function<Scope, Term> term;
    private final Origin origin;

    private Natural(
            Category category,
            String rule,
            int index,
            List<Natural> premises,
            Optional<Use> use,
            Function<Scope, Term> term) {
        this.category = category;
        this.rule = rule;
        this.index = index;
        this.premises = premises;
        this.use = use;
        this.term = term;
        this.origin = use.map(Use::origin)
                .or(() -> premises.stream()
                        .map(Natural::origin)
                        .filter(Origin::hasWords)
                        .map(own -> Origin.ofWords(own.from(), own.to()))
                        .reduce((a, b) -> Origin.ofWords(Math.min(a.from(), b.from()), Math.max(a.to(), b.to()))))
                .orElse(index > 0 ? Origin.ofMark(index) : Origin.NONE);
    }

    public static Natural leaf(Use use) {
        return new Natural(use.category(), "", 0, List.of(), Optional.of(use), scope -> scope.leaves.apply(use));
    }

    static Natural hypothesis(Category category, int index, Function<Scope, Term> term) {
        return step(category, "", index, List.of(), term);
    }

    /** The index is that of the hypotheses that the step withdraws, or 0. */
    static Natural step(Category category, String rule, int index, List<Natural> premises, Function<Scope, Term> term) {
        return new Natural(category, rule, index, premises, Optional.empty(), term);
    }

    public Category category() {
        return category;
    }

    /** Returns the name of its last rule, with the index of what that withdraws. A hypothesis has only its index. */
    public String label() {
        return rule + (index > 0 ? Words.superscript(index) : "");
    }

    public boolean isHypothesis() {
        return rule.isEmpty() && index > 0;
    }

    public List<Natural> premises() {
        return premises;
    }

    public Optional<Use> use() {
        return use;
    }

    public Origin origin() {
        return origin;
    }

    /** Lists its leaves' entries in the order of the words. */
    public List<Use> uses() {
        return Trees.preorder(this, Natural::premises).stream()
                .flatMap(node -> node.use.stream())
                .sorted(Comparator.comparingInt(Use::from))
                .toList();
    }

    /** A hypothesis that is still open is a free variable, named by its index. */
    public Term term(Function<Use, Term> leaves) {
        return new Scope(leaves).term(this);
    }

    /** The hypotheses that are bound at some place in a term. */
    static final class Scope {
        private final Function<Use, Term> leaves;
        private final List<Integer> binders = new ArrayList<>();
        private final Map<Integer, Symbol> free = new HashMap<>();

        private Scope(Function<Use, Term> leaves) {
            this.leaves = leaves;
        }

        Term term(Natural deduction) {
            return deduction.term.apply(this);
        }

        Term variable(int index, Category category) {
            return binders.contains(index)
                    ? new Term.Bound(binders.size() - 1 - binders.lastIndexOf(index))
                    : free.computeIfAbsent(index, unseen -> Symbol.variable(name(index), Shapes.of(category)));
        }

        Term abstraction(int index, Natural body) {
            binders.add(index);
            Term inner = term(body);
            binders.remove(binders.size() - 1);
            return new Term.Abstraction(name(index), inner);
        }

        private static String name(int index) {
            return "x" + Words.subscript(index);
        }
    }
}
