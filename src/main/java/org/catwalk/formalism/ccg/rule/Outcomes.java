package org.catwalk.formalism.ccg.rule;

import java.util.Optional;
import java.util.function.Supplier;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.category.Category.Functor;
import org.catwalk.formalism.ccg.category.Matching;
import org.catwalk.formalism.ccg.category.Mode;
import org.catwalk.formalism.ccg.category.Value;
import org.catwalk.formalism.ccg.rule.Outcome.Obstacle;
import org.catwalk.grammar.proving.Refusals;
import org.catwalk.text.Prose;

/** The outcomes and the turns of phrase that several rules have in common. */
final class Outcomes {
    private Outcomes() {}

    static Outcome made(Matching matching, Category result, Phrase.History history) {
        return new Outcome.Made(new Phrase(matching.result(result), history), matching::bindings);
    }

    static Outcome made(Phrase phrase) {
        return new Outcome.Made(phrase, () -> "");
    }

    static Outcome misshapen(Supplier<Prose> reason) {
        return new Outcome.Refused(Obstacle.SHAPE, reason);
    }

    static Outcome unmet(Supplier<Prose> reason) {
        return new Outcome.Refused(Obstacle.CONDITION, reason);
    }

    static Outcome noFunctor(Category category, boolean forward) {
        return misshapen(() -> Refusals.noFunctor(category.toString(), forward));
    }

    static Outcome noMoreChanges() {
        return unmet(() -> Prose.of("A phrase takes at most two one-premise steps in a row, and none after raising."));
    }

    /** Follows the sentence with the detail at which the match failed. */
    static Outcome mismatch(Matching matching, Supplier<Prose> sentence) {
        return new Outcome.Refused(
                matching.clash().isOfFeatures() ? Obstacle.FEATURE : Obstacle.CATEGORY,
                () -> matching.detail()
                        .map(detail -> Prose.of("{} {}", sentence.get(), detail))
                        .orElseGet(sentence));
    }

    /** Finds the first of these functors whose slash, under the bindings, does not permit the rule. */
    static Optional<Outcome> forbidden(Matching matching, boolean crossed, Functor... functors) {
        for (Functor functor : functors) {
            if (!Mode.of(matching.valueOf(functor.slash().mode())).permits(crossed)) {
                return Optional.of(forbiddenBy(matching, functor));
            }
        }
        return Optional.empty();
    }

    static Outcome forbiddenBy(Matching matching, Functor functor) {
        Value mode = matching.valueOf(functor.slash().mode());
        String effect = switch (Mode.of(mode)) {
            case HARMONIC -> "forbids crossing";
            case CROSSED -> "allows only crossed rules";
            default -> "allows only application";
        };
        return new Outcome.Refused(
                Obstacle.MODE,
                () -> Prose.of(
                        "The {} on the slash of {} " + effect + ".",
                        Prose.formula(mode.text()),
                        formula(matching.result(functor))));
    }

    static Prose formula(Category category) {
        return Prose.formula(category.toString());
    }

    static Prose one(Category category) {
        return Prose.oneOf(category.toString());
    }

    /** Names what a functor seeks next. */
    static Prose sought(Combinator.Cited functor) {
        return one(((Functor) functor.category()).argument());
    }
}
