package org.catwalk.formalism.ccg.rule;

import static org.catwalk.formalism.ccg.rule.Outcomes.formula;
import static org.catwalk.formalism.ccg.rule.Outcomes.one;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.category.Category.Functor;
import org.catwalk.formalism.ccg.category.Category.Primitive;
import org.catwalk.formalism.ccg.category.Category.Variable;
import org.catwalk.formalism.ccg.category.Matching;
import org.catwalk.formalism.ccg.category.Mode;
import org.catwalk.formalism.ccg.category.Slash;
import org.catwalk.formalism.ccg.category.Value;
import org.catwalk.formalism.ccg.category.Variables;
import org.catwalk.lambda.Term;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;

/**
 * The rules {@code >T} and {@code <T}, each for one X and T.
 *
 * <pre>
 *   X  ⇒  T/(T\X)        X  ⇒  T\(T/X)        λp. p(g)
 * </pre>
 */
public record Raising(Functor raised, long score, Optional<Span> source) implements Combinator.OfOne {
    /** Finds the raising rules that these lexical categories call for, as {@code textbook} does without a line. */
    public static List<Raising> calledForBy(Stream<Category> lexical) {
        Set<Raising> rules = new LinkedHashSet<>();
        lexical.filter(category -> !category.isOpen()).distinct().forEach(category -> {
            for (Category rest = category; rest instanceof Functor functor; rest = functor.result()) {
                if (functor.argument() instanceof Primitive x
                        && (x.isNamed("NP") || x.isNamed("PP"))
                        && !category.target().isNamed(x.name())) {
                    rules.add(towards(functor));
                }
            }
        });
        return List.copyOf(rules);
    }

    /** A noun phrase that is raised may not cross, or any order of words would be accepted. */
    private static Raising towards(Functor seeker) {
        int[] next = {0};
        Category t = general(seeker.result(), next);
        boolean forward = seeker.slash().forward();
        Value mode = seeker.argument().isNamed("NP") ? Mode.HARMONIC.value() : Value.BLANK;
        Functor argument = new Functor(t, Slash.plain(forward), general(seeker.argument(), next));
        return new Raising(new Functor(t, new Slash(!forward, mode), argument), 0, Optional.empty());
    }

    /** Makes each feature and each mode a variable of its own. */
    private static Category general(Category category, int[] next) {
        if (category instanceof Functor functor) {
            return new Functor(
                    general(functor.result(), next),
                    new Slash(functor.slash().forward(), Value.variable(next[0]++)),
                    general(functor.argument(), next));
        }
        return Variables.withValues((Primitive) category, value -> Value.variable(next[0]++));
    }

    public boolean forward() {
        return raised.slash().forward();
    }

    /** Returns the X that it raises. */
    public Category input() {
        return ((Functor) raised.argument()).argument();
    }

    @Override
    public String title() {
        return forward() ? ">T" : "<T";
    }

    @Override
    public Schema schema() {
        return schema(forward());
    }

    public static Schema schema(boolean forward) {
        return Schema.named(forward ? ">T" : "<T")
                .from("X")
                .to(forward ? "T/(T\\X)" : "T\\(T/X)")
                .when("the grammar has a raising rule for this X and T")
                .saying((forward ? "Forward" : "Backward") + " raising: an argument becomes a functor that looks "
                        + Slash.side(forward) + " for what would have taken it.")
                .after(RuleSet.STEEDMAN);
    }

    @Override
    public Outcome apply(Phrase phrase) {
        Category category = phrase.category();
        if (category instanceof Variable || !Matching.mayMatch(input(), category)) {
            return Outcomes.misshapen(() -> refusal(category));
        }
        if (!phrase.mayChange()) {
            return Outcomes.noMoreChanges();
        }
        Matching matching = new Matching(Matching.Style.UNIFICATION, raised);
        return matching.match(input(), matching.apart(category))
                ? Outcomes.made(matching, raised, Phrase.History.RAISING)
                : Outcomes.mismatch(matching, () -> refusal(category));
    }

    private Prose refusal(Category found) {
        return Prose.of("This rule raises {}, not {}.", one(input()), one(found));
    }

    @Override
    public Term meaning(Term term) {
        return new Term.Abstraction("p", new Term.Bound(0).apply(term));
    }

    @Override
    public Prose explain(Cited phrase, Category result) {
        Functor functor = (Functor) result;
        return Prose.of(
                "{} is {}, so with {} on its " + Slash.side(forward()) + " it would make {}. It is raised to {}.",
                phrase.words(),
                one(phrase.category()),
                one(functor.argument()),
                one(functor.result()),
                formula(result));
    }
}
