package org.catwalk.formalism.cclg.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.catwalk.figure.matrix.Matrix;
import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.description.Formula;
import org.catwalk.formalism.cclg.description.Source;
import org.catwalk.formalism.cclg.parser.Item;
import org.catwalk.formalism.cclg.parser.Sentence;
import org.catwalk.formalism.cclg.rule.ConstraintRule;
import org.catwalk.formalism.cclg.solver.Matrices;
import org.catwalk.limit.Budget;

/** Draws the item of a step. A refuted one is drawn as the two matrices that would not unify. */
public record StepMatrices(Sentence sentence, Budget budget) {
    public Matrices matrices() {
        return new Matrices(sentence.lexicon().features().order(), budget);
    }

    public Matrix of(ConstraintRule rule, List<Item> premises, Item item) {
        if (!item.isRefuted()) {
            return matrices().of(item.described());
        }
        if (premises.isEmpty()) {
            return matrices().refuted(item.described(), "The entry");
        }
        // Both premises may use one entry, so the equations of the last are told apart by a source of their own.
        Set<Source> ofLast = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Description> descriptions =
                new ArrayList<>(premises.stream().map(Item::described).toList());
        int last = premises.size() - 1;
        descriptions.set(last, descriptions.get(last).withEquations(equation -> {
            Source own = new Source(equation.source().owner(), equation.source().site());
            ofLast.add(own);
            return new Formula.Equation(equation.left(), equation.right(), equation.positive(), own);
        }));
        Predicate<Formula> isOfLast =
                literal -> literal instanceof Formula.Equation equation && ofLast.contains(equation.source());
        Description whole = rule.description(descriptions, budget);
        return last == 0
                ? matrices().refuted(whole, title(premises.get(0)), isOfLast, "From " + rule.note(), isOfLast.negate())
                : matrices()
                        .refuted(whole, title(premises.get(0)), isOfLast.negate(), title(premises.get(1)), isOfLast);
    }

    private String title(Item item) {
        return "From " + sentence.phrase(item).words();
    }
}
