package org.catwalk.grammar.advice;

import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.Settings;
import org.catwalk.text.Prose;

/**
 * Other options, under which a rejected sentence may be accepted. The adviser has yet to try them.
 *
 * @param settings all the options, in place of those that were given
 * @param doubt how much less likely this is than others of its kind
 * @param text one sentence that says what to do
 * @param reason one sentence that is true if the sentence is accepted with these options
 */
public record Alternative(Settings settings, double doubt, Prose text, Prose reason) {
    /** Supposes that the words are a phrase of another category than the goal. */
    public static Alternative goal(Complaint complaint, String category, String goal) {
        return new Alternative(
                complaint.settings().with(Option.GOAL.name(), category),
                0,
                Prose.of("Set the goal to {}.", Prose.formula(category)),
                Prose.of(
                        "{} is {}, but the goal is {}.",
                        Prose.words(complaint.words()),
                        Prose.oneOf(category),
                        Prose.formula(goal)));
    }
}
