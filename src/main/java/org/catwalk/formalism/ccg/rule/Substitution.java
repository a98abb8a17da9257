package org.catwalk.formalism.ccg.rule;

import static org.catwalk.formalism.ccg.rule.Outcomes.formula;
import static org.catwalk.formalism.ccg.rule.Outcomes.one;
import static org.catwalk.formalism.ccg.rule.Outcomes.sought;

import java.util.Optional;
import java.util.stream.Stream;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.category.Category.Functor;
import org.catwalk.formalism.ccg.category.Category.Primitive;
import org.catwalk.formalism.ccg.category.Matching;
import org.catwalk.formalism.ccg.category.Slash;
import org.catwalk.lambda.Term;
import org.catwalk.text.Prose;

/**
 * The rules {@code >S}, {@code <S}, {@code >Sx} and {@code <Sx}, which let one argument fill two gaps.
 *
 * <pre>
 *   (X/Y)|Z  Y|Z  ⇒  X|Z        Y|Z  (X\Y)|Z  ⇒  X|Z        λz. f(z, g(z))
 * </pre>
 *
 * @param crossed whether the slash of Z leans the other way from that of Y
 */
public record Substitution(boolean forward, boolean crossed, RuleSet.Name set) implements Combinator.Directed {
    @Override
    public String title() {
        return arrow() + (crossed ? "Sx" : "S");
    }

    @Override
    public String label() {
        return arrow() + (crossed ? "Sₓ" : "S");
    }

    @Override
    public Schema schema() {
        return schemaOf(functorShape(), "Y" + shared())
                .to("X" + shared())
                .when(
                        "Z is primitive",
                        set == RuleSet.Name.NLTK
                                ? "both Ys and both Zs are equal and hold no variable, and no mark on a slash of Z forbids it"
                                : "all three slashes permit " + (crossed ? "crossed" : "harmonic") + " rules")
                .saying((forward ? "Forward " : "Backward ") + (crossed ? "crossed " : "")
                        + "substitution: two phrases share an argument on their " + Slash.side(forward != crossed)
                        + ".")
                .after(RuleSet.STEEDMAN);
    }

    private String shared() {
        return forward != crossed ? "/Z" : "\\Z";
    }

    private String functorShape() {
        return (forward ? "(X/Y)" : "(X\\Y)") + shared();
    }

    @Override
    public Outcome combine(Category f, Category g) {
        if (!(f instanceof Functor outer
                && f.seeks(forward != crossed)
                && outer.result() instanceof Functor functor
                && functor.seeks(forward))) {
            return wrongShape(functorShape(), f);
        }
        if (!g.seeks(forward != crossed)) {
            return wrongShape("Y" + shared(), g);
        }
        Matching matching = new Matching(set == RuleSet.Name.NLTK ? Matching.Style.EXACT_TAGS : set.matching(), f);
        Functor other = (Functor) matching.apart(g);
        Functor wanted = new Functor(functor.argument(), other.slash(), outer.argument());
        if (!matching.match(functor.argument(), other.result())
                || !matching.match(outer.argument(), other.argument())) {
            return Outcomes.mismatch(
                    matching, () -> Prose.of("{} needs {} beside it, not {}.", formula(f), one(wanted), one(g)));
        }
        if (!(matching.valueOf(outer.argument()) instanceof Primitive)) {
            return Outcomes.unmet(() -> Prose.of("Substitution shares only a primitive argument."));
        }
        if (set == RuleSet.Name.NLTK
                && Stream.of(wanted.result(), wanted.argument(), other.result(), other.argument())
                        .anyMatch(part -> part.variables() > 0)) {
            return Outcomes.unmet(() -> Prose.of("NLTK's substitution binds no variable."));
        }
        Optional<Outcome> forbidden = set == RuleSet.Name.NLTK
                ? Outcomes.forbidden(matching, crossed, outer, other)
                : Outcomes.forbidden(matching, crossed, outer, functor, other);
        return forbidden.orElseGet(() -> Outcomes.made(
                matching, new Functor(functor.result(), other.slash(), other.argument()), Phrase.History.NONE));
    }

    private static Outcome wrongShape(String shape, Category found) {
        return Outcomes.misshapen(() -> Prose.of(
                "This rule needs a functor of the shape {}, and {} is none.", Prose.formula(shape), formula(found)));
    }

    @Override
    public Term term(Term f, Term g) {
        Term z = new Term.Bound(0);
        return new Term.Abstraction("z", f.apply(z).apply(g.apply(z)));
    }

    @Override
    public Prose describe(Cited f, Cited g, Category result) {
        return Prose.of(
                "{} and {} both seek {}, and will then combine. So they share it, as {}.",
                f.words(),
                g.words(),
                sought(g),
                one(result));
    }
}
