package org.catwalk.formalism.ccg.rule;

import static org.catwalk.formalism.ccg.rule.Outcomes.formula;
import static org.catwalk.formalism.ccg.rule.Outcomes.one;

import java.util.Optional;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.category.Category.Functor;
import org.catwalk.formalism.ccg.category.Category.Primitive;
import org.catwalk.formalism.ccg.category.Matching;
import org.catwalk.formalism.ccg.category.Variables;
import org.catwalk.formalism.ccg.rule.Outcome.Obstacle;
import org.catwalk.lambda.Term;
import org.catwalk.text.Prose;

/**
 * NLTK's {@code >T} and {@code <T}. There a phrase is raised only to compose at once with the neighbour that calls for
 * it, so the two steps are one rule.
 *
 * <pre>
 *   X  (T\X)|Z  ⇒  T|Z        (T/X)|Z  X  ⇒  T|Z        λz. g(z, f)
 * </pre>
 */
public record RaisedComposition(Composition composition) implements Combinator.Directed {
    @Override
    public boolean forward() {
        return composition.forward();
    }

    @Override
    public String title() {
        return arrow() + "T " + composition.title();
    }

    @Override
    public Schema schema() {
        String passed = forward() != composition.crossed() ? "/Z" : "\\Z";
        return schemaOf("X", "(" + seeker() + ")" + passed)
                .to("T" + passed)
                .when("X and T are primitive", "no mark forbids " + composition.title())
                .saying("X is raised to " + (forward() ? "T/(T\\X)" : "T\\(T/X)") + ", and composes at once.")
                .after("NLTK 3.8");
    }

    private String seeker() {
        return forward() ? "T\\X" : "T/X";
    }

    @Override
    public int cost() {
        return 2;
    }

    /** Returns the raising that this neighbour calls for. The raised slash takes the marks of the neighbour's T\X. */
    public static Raising raisingFor(Category neighbour) {
        Functor seeker = (Functor) ((Functor) neighbour).result();
        Category raised =
                Variables.inOrder(new Functor(seeker.result(), seeker.slash().turned(), seeker));
        return new Raising((Functor) raised, 0, Optional.empty());
    }

    @Override
    public Outcome combine(Category f, Category g) {
        if (!(f instanceof Primitive)) {
            return Outcomes.misshapen(() -> Prose.of("Only a primitive is raised, and {} is none.", formula(f)));
        }
        if (!(g instanceof Functor outer
                && outer.result() instanceof Functor seeker
                && seeker.seeks(!forward())
                && seeker.result() instanceof Primitive
                && seeker.argument() instanceof Primitive)) {
            return Outcomes.misshapen(() -> Prose.of(
                    "Raising needs a neighbour that would give {}, with primitives for T and X, and {} is none.",
                    Prose.formula(seeker()),
                    formula(g)));
        }
        Outcome composed = composition.combine(raisingFor(g).raised(), g);
        Matching matching = new Matching(Matching.Style.TAGS, g);
        boolean fits = !(composed instanceof Outcome.Refused refused && refused.obstacle() == Obstacle.SHAPE);
        return fits && !matching.match(seeker.argument(), f)
                ? Outcomes.mismatch(
                        matching,
                        () -> Prose.of("{} will seek {}, not {}.", formula(g), one(seeker.argument()), one(f)))
                : composed;
    }

    @Override
    public Term term(Term f, Term g) {
        return new Term.Abstraction("z", g.apply(new Term.Bound(0)).apply(f));
    }

    @Override
    public Prose describe(Cited f, Cited g, Category result) {
        return Prose.of(
                "{} is raised to {}, and composes with {} to {}.",
                f.words(),
                formula(raisingFor(g.category()).raised()),
                g.words(),
                one(result));
    }
}
