package org.catwalk.formalism.ccg.rule;

import static org.catwalk.formalism.ccg.rule.Outcomes.formula;
import static org.catwalk.formalism.ccg.rule.Outcomes.one;
import static org.catwalk.formalism.ccg.rule.Outcomes.sought;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.category.Category.Functor;
import org.catwalk.formalism.ccg.category.Matching;
import org.catwalk.formalism.ccg.category.Mode;
import org.catwalk.formalism.ccg.category.Slash;
import org.catwalk.lambda.Term;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/**
 * The rules {@code >B}, {@code <B}, {@code >Bx} and {@code <Bx}, and those of higher degree such as {@code >B2}.
 *
 * <pre>
 *   X/Y  Y|Z₁…|Zₙ  ⇒  X|Z₁…|Zₙ        Y|Z₁…|Zₙ  X\Y  ⇒  X|Z₁…|Zₙ        λz₁…zₙ. f(g(z₁,…,zₙ))
 * </pre>
 *
 * @param crossed whether the slash of Z₁ leans the other way from the functor's
 * @param degree the number n of arguments that are passed on
 */
public record Composition(boolean forward, boolean crossed, int degree, RuleSet.Name set)
        implements Combinator.Directed {
    /** Under {@code bank} this bound keeps categories, and so the chart, from growing without end. */
    private static final int MOST_ARGUMENTS_IN_A_BANK = 6;

    /** Returns its name without the degree. */
    public String family() {
        return arrow() + (crossed ? "Bx" : "B");
    }

    @Override
    public String title() {
        return degree > 1 ? family() + degree : family();
    }

    @Override
    public String label() {
        return arrow() + "B" + (degree > 1 ? Words.superscript(degree) : "") + (crossed ? "ₓ" : "");
    }

    @Override
    public Schema schema() {
        String passed = IntStream.rangeClosed(1, degree)
                .mapToObj(i ->
                        (i > 1 ? "|" : passesForward() ? "/" : "\\") + "Z" + (degree > 1 ? Words.subscript(i) : ""))
                .collect(Collectors.joining());
        List<String> conditions = new ArrayList<>(List.of("the slashes of Y and Z" + (degree > 1 ? "₁" : "")
                + " permit " + (crossed ? "crossed" : "harmonic") + " rules"));
        if (degree > 1) {
            conditions.add("no other Z has the mode ⋆");
        }
        if (isBounded()) {
            conditions.add("the result has at most " + MOST_ARGUMENTS_IN_A_BANK + " arguments");
        }
        return schemaOf(forward ? "X/Y" : "X\\Y", "Y" + passed)
                .to("X" + passed)
                .when(conditions.toArray(String[]::new))
                .saying((forward ? "Forward " : "Backward ") + (crossed ? "crossed " : "") + "composition: "
                        + (degree > 1
                                ? "the neighbour still lacks " + degree + " arguments, which are passed on."
                                : "the neighbour still lacks an argument on its " + Slash.side(passesForward())
                                        + ", which is passed on."))
                .after(RuleSet.STEEDMAN);
    }

    private boolean passesForward() {
        return forward != crossed;
    }

    private boolean isBounded() {
        return degree > 1 && set == RuleSet.Name.BANK;
    }

    @Override
    public Outcome combine(Category f, Category g) {
        if (!(f instanceof Functor functor && f.seeks(forward))) {
            return Outcomes.noFunctor(f, forward);
        }
        if (g.arity() < degree || !passed(g).get(0).seeks(passesForward())) {
            return Outcomes.misshapen(() -> Prose.of(
                    degree > 1
                            ? "This rule passes on " + degree + " arguments, the innermost sought on the "
                                    + Slash.side(passesForward()) + ", and {} has no such arguments."
                            : "This rule passes on an argument that is sought on the " + Slash.side(passesForward())
                                    + ", and {} seeks none there.",
                    formula(g)));
        }
        Matching matching = new Matching(set.matching(), f);
        List<Functor> passed = passed(matching.apart(g));
        Category given = passed.get(0).result();
        if (!matching.match(functor.argument(), given)) {
            return Outcomes.mismatch(
                    matching,
                    () -> Prose.of(
                            "{} seeks {}, but its neighbour would give {}.",
                            formula(f),
                            one(functor.argument()),
                            one(given)));
        }
        return Outcomes.forbidden(matching, crossed, functor, passed.get(0))
                .orElseGet(() -> passingOn(passed, functor.result(), matching));
    }

    /** Lists the functors that seek Z₁ to Zₙ. */
    private List<Functor> passed(Category g) {
        Functor[] passed = new Functor[degree];
        Category rest = g;
        for (int i = degree - 1; i >= 0; i--) {
            passed[i] = (Functor) rest;
            rest = passed[i].result();
        }
        return Arrays.asList(passed);
    }

    private Outcome passingOn(List<Functor> passed, Category x, Matching matching) {
        Category result = matching.valueOf(x);
        for (Functor functor : passed) {
            if (Mode.of(matching.valueOf(functor.slash().mode())) == Mode.NONE) {
                return Outcomes.forbiddenBy(matching, functor);
            }
            result = new Functor(result, functor.slash(), functor.argument());
        }
        Outcome outcome = Outcomes.made(matching, result, Phrase.History.NONE);
        return isBounded() && outcome.made().orElseThrow().category().arity() > MOST_ARGUMENTS_IN_A_BANK
                ? Outcomes.unmet(() ->
                        Prose.of("Under bank, this rule may leave at most " + MOST_ARGUMENTS_IN_A_BANK + " arguments."))
                : outcome;
    }

    @Override
    public Term term(Term f, Term g) {
        Term given = g;
        for (int z = degree - 1; z >= 0; z--) {
            given = given.apply(new Term.Bound(z));
        }
        Term term = f.apply(given);
        for (int z = 0; z < degree; z++) {
            term = new Term.Abstraction("z", term);
        }
        return term;
    }

    @Override
    public Prose describe(Cited f, Cited g, Category result) {
        List<Prose> lacking = new ArrayList<>();
        passed(g.category()).forEach(functor -> lacking.add(0, one(functor.argument())));
        return Prose.of(
                "{} seeks {} on its " + Slash.side(forward)
                        + ", which {} will be once it has {}. So they compose to {}.",
                f.words(),
                sought(f),
                g.words(),
                Prose.series(lacking, "and"),
                one(result));
    }
}
