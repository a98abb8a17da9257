package org.catwalk.formalism.ccg.lexicon;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.category.Matching;
import org.catwalk.formalism.ccg.rule.RuleSet;
import org.catwalk.grammar.capability.Scored;
import org.catwalk.source.Span;

/** The categories that a sentence may have. A phrase that meets several counts once. */
public record Goals(List<Goal> all, RuleSet.Name set) {
    /** The text is the goal as it is written. */
    public record Goal(Category category, String text, long weight, Span source) {
        public Scored.Use use() {
            return new Scored.Use("goal " + text, weight, source);
        }
    }

    public List<Goal> metBy(Category category) {
        Matching.Style style = set == RuleSet.Name.NLTK ? Matching.Style.EXACT_TAGS : Matching.Style.UNIFICATION;
        return all.stream()
                .filter(goal -> Matching.matches(style, goal.category, category))
                .toList();
    }

    /** Returns the goal of the highest weight that the category meets. */
    public Optional<Goal> best(Category category) {
        return metBy(category).stream().max(Comparator.comparingLong(Goal::weight));
    }

    @Override
    public String toString() {
        return all.stream().map(Goal::text).collect(Collectors.joining(", "));
    }
}
