package org.catwalk.formalism.cclg.parser;

import java.util.List;
import org.catwalk.category.Category;
import org.catwalk.deduction.listing.Constituent;
import org.catwalk.formalism.cclg.lexicon.Lexicon;
import org.catwalk.formalism.cclg.rule.ConstraintRule;
import org.catwalk.formalism.cclg.rule.Lex;
import org.catwalk.text.Prose;

/**
 * A sentence to parse, with its lexicon and its goal.
 *
 * @param entries for each word, the rules that look it up
 */
public record Sentence(Lexicon lexicon, Category goal, List<String> words, List<List<Lex>> entries) {
    public static Sentence of(Lexicon lexicon, Category goal, List<String> words) {
        return new Sentence(
                lexicon,
                goal,
                words,
                words.stream().map(word -> Lex.of(word, lexicon)).toList());
    }

    public boolean isGoal(Item item) {
        return item.arc().from() == 0
                && item.arc().to() == words.size()
                && item.arc().category() == goal;
    }

    public String category(Item item) {
        return lexicon.categories().print(item.arc().category());
    }

    public List<String> words(Item item) {
        return words.subList(item.arc().from(), item.arc().to());
    }

    public ConstraintRule.Phrase phrase(Item item) {
        return new ConstraintRule.Phrase(Prose.words(words(item)), category(item));
    }

    public Constituent constituent(Item item, ConstraintRule rule) {
        return new Constituent(item.arc().from(), item.arc().to(), category(item), rule.note());
    }
}
