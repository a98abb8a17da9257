package org.catwalk.formalism.ccg.parser;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.catwalk.formalism.ccg.rule.Combinator;
import org.catwalk.formalism.ccg.rule.Composition;
import org.catwalk.formalism.ccg.rule.Outcome;
import org.catwalk.formalism.ccg.rule.Outcome.Obstacle;
import org.catwalk.formalism.ccg.rule.Phrase;
import org.catwalk.formalism.ccg.rule.RuleSet;
import org.catwalk.grammar.capability.PhrasePairs.Attempt;
import org.catwalk.text.Prose;

/** Says what each rule makes of two neighbouring phrases, or what stands in its way. */
final class Attempts {
    private static final int MOST_PHRASES = 6;

    private Attempts() {}

    /** Lists each rule of the set whose shape fits, whether it is on or off. */
    static List<Attempt> of(Signs signs, Sign left, Sign right) {
        CcgCalculus calculus = signs.calculus;
        RuleSet set = calculus.set();
        List<Combinator.OfTwo> on = calculus.ofTwo();
        RuleSet all = set.name() == RuleSet.Name.NLTK
                ? set.name().usual()
                : set.with(RuleSet.COMPOSITION, RuleSet.HIGHEST_DEGREE).with(RuleSet.SUBSTITUTION, 1);
        List<Attempt> attempts = new ArrayList<>();
        for (Combinator.OfTwo rule : calculus.with(all).ofTwo()) {
            Outcome outcome = rule.apply(left.phrase, right.phrase);
            if (outcome instanceof Outcome.Made made) {
                Prose result = Prose.oneOf(made.phrase().category().toString());
                Optional<Prose> obstacle = !on.contains(rule)
                        ? Optional.of(off(rule, set))
                        : signs.normalForm
                                .objection(rule, left, right, made.phrase().category(), signs)
                                .map(Supplier::get);
                attempts.add(new Attempt(
                        rule.schema(),
                        obstacle.isEmpty(),
                        obstacle.map(why -> Prose.of("It would give {}. {}", result, why))
                                .orElseGet(() -> Prose.of("It gives {}.", result))));
            } else if (outcome instanceof Outcome.Refused refused
                    && refused.obstacle() != Obstacle.SHAPE
                    && (on.contains(rule) || refused.obstacle() != Obstacle.CATEGORY)) {
                attempts.add(new Attempt(rule.schema(), false, refused.reason().get()));
            }
        }
        return attempts;
    }

    private static Prose off(Combinator rule, RuleSet set) {
        if (rule instanceof Composition composition && set.has(composition.family())) {
            return Prose.of(
                    "The degree is too high: this grammar allows {} only up to degree "
                            + set.degree(composition.family()) + ".",
                    Prose.formula(composition.family()));
        }
        return Prose.of("But this rule is turned off.");
    }

    /** Says why the rule that came nearest does not apply: a feature or a mode is nearer than another category. */
    static Optional<Prose> nearestMiss(CcgCalculus calculus, List<Item> lefts, List<Item> rights) {
        return phrases(lefts)
                .flatMap(left -> phrases(rights)
                        .flatMap(right -> calculus.ofTwo(left).stream().map(rule -> rule.apply(left, right))))
                .filter(Outcome.Refused.class::isInstance)
                .map(Outcome.Refused.class::cast)
                .filter(refused -> refused.obstacle() != Obstacle.SHAPE)
                .min(Comparator.comparing(refused -> refused.obstacle() == Obstacle.CATEGORY))
                .map(refused -> refused.reason().get());
    }

    private static Stream<Phrase> phrases(List<Item> items) {
        return items.stream().map(item -> item.sign().phrase).distinct().limit(MOST_PHRASES);
    }
}
