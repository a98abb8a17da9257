package org.catwalk.formalism.cclg.rule;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.description.Evaluation;
import org.catwalk.formalism.cclg.description.Expression;
import org.catwalk.formalism.cclg.lexicon.CategoryTable;
import org.catwalk.formalism.cclg.lexicon.Definition;
import org.catwalk.formalism.cclg.lexicon.Lexicon;
import org.catwalk.formalism.cclg.lexicon.Transformation;
import org.catwalk.grammar.proving.Calculus;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;

/**
 * The rule {@code transform} for one transformation. The paper says only that these are "controlled during execution".
 * Here an unbroken chain uses each at most once, or {@code transformation n = n} would never end.
 *
 * @param onCycle whether a chain could come back to it; only then need a phrase remember having used it
 */
public record Transform(Transformation transformation, boolean onCycle) implements ConstraintRule {
    public static final Schema SCHEMA = Schema.named("transform")
            .from("A : c")
            .to("B : e c")
            .when("there is a transformation A = B : e", "this chain has not used it", "e c is satisfiable")
            .saying("A transformation gives a phrase another category.")
            .after(SOURCE);

    public static List<Transform> of(Lexicon lexicon) {
        Set<Transformation> cyclic =
                lexicon.cycles().stream().flatMap(List::stream).collect(Collectors.toSet());
        return lexicon.transformations().stream()
                .map(one -> new Transform(one, cyclic.contains(one)))
                .toList();
    }

    @Override
    public Schema schema() {
        return SCHEMA;
    }

    @Override
    public Calculus.Outcome<Label> label(List<Label> premises, CategoryTable categories) {
        Label premise = premises.get(0);
        if (premise.category() != transformation.from()) {
            return Calculus.Outcome.refused(() -> Prose.of(
                    note() + " transforms {}, and this is {}.",
                    Prose.oneOf(categories.print(transformation.from())),
                    Prose.oneOf(categories.print(premise.category()))));
        }
        if (premise.used().contains(transformation)) {
            return Calculus.Outcome.refused(() -> Prose.of(note() + " has been used on this phrase already."));
        }
        return Calculus.Outcome.of(new Label(
                transformation.to(),
                onCycle
                        ? Stream.concat(premise.used().stream(), Stream.of(transformation))
                                .collect(Collectors.toSet())
                        : premise.used()));
    }

    @Override
    public Description description(List<Description> premises, Budget budget) {
        return Evaluation.apply(transformation.definition().normal(), premises.get(0), budget::tick);
    }

    @Override
    public Expression redex(List<Expression> premises) {
        return new Expression.Apply(transformation.definition().written(), premises.get(0));
    }

    @Override
    public Prose explain(List<Phrase> premises, Phrase conclusion) {
        return Prose.of(
                "{} is {}, so by " + note() + " it is also {}",
                conclusion.words(),
                Prose.oneOf(premises.get(0).category()),
                Prose.oneOf(conclusion.category()));
    }

    @Override
    public String tree(List<String> premises) {
        return "(" + note() + " " + premises.get(0) + ")";
    }

    @Override
    public Optional<Definition> definition() {
        return Optional.of(transformation.definition());
    }

    @Override
    public String note() {
        return transformation.name();
    }
}
