package org.catwalk.formalism.pcg.parser;

import java.util.Optional;
import java.util.function.Function;
import org.catwalk.category.Category;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.forest.Derivation;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.pcg.reading.Problem;
import org.catwalk.formalism.pcg.reading.Tree;
import org.catwalk.formalism.pcg.rule.BinaryRule;
import org.catwalk.lexicon.Entry;
import org.catwalk.lexicon.Lexicon;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;

/** The rule Lexicon, for one entry. */
public record LexiconRule(Entry entry) implements ItemRule {
    public static final Schema SCHEMA = Schema.named("Lexicon")
            .from("w :: A")
            .to("(i, A, j)")
            .when("w is the words from i to j")
            .saying("An entry gives its words its category.")
            .after(FIGURE);

    /** Concludes each entry wherever it spells the words. An empty word does so at every position. */
    public static void apply(Problem problem, Deduction<Item> deduction, Function<Entry, Category> category) {
        for (int i = 0; i <= problem.words().size(); i++) {
            for (Entry entry : problem.entriesAt(i)) {
                deduction.conclude(
                        new LexiconRule(entry),
                        new Item.Found(
                                i, category.apply(entry), i + entry.words().size()));
            }
        }
    }

    /** Turns a derivation that has only this rule and those of the calculus into its tree. */
    public static Tree tree(Derivation<Item> derivation) {
        return derivation.<Tree>fold((step, parts) -> step.rule() instanceof LexiconRule lookup
                ? new Tree.Leaf(lookup.entry())
                : new Tree.Node((BinaryRule) step.rule(), parts.get(0), parts.get(1)));
    }

    /** Returns the statement of the grammar that a rule uses, if it uses one. */
    public static Optional<Span> source(Rule rule) {
        return rule instanceof LexiconRule lookup && lookup.entry.line() > 0
                ? Optional.of(lookup.entry.source())
                : Optional.empty();
    }

    /** Returns what tells the rule's entry from another with the same word and category, if anything must. */
    public static String note(Rule rule, Lexicon lexicon) {
        return rule instanceof LexiconRule lookup ? lexicon.distinction(lookup.entry) : "";
    }

    @Override
    public Schema schema() {
        return SCHEMA;
    }

    /** So endlessly many readings come with the fewest empty leaves first. */
    @Override
    public int size() {
        return entry.words().isEmpty() ? 1 : 0;
    }

    @Override
    public long score() {
        return entry.weight();
    }

    @Override
    public Explanation explanation(Inference<Item> inference, ItemNarrator narrator) {
        Prose giver = entry.written()
                .pattern()
                .map(pattern -> Prose.of("The pattern {}", Prose.formula(pattern.toString())))
                .orElse(Prose.of(entry.line() > 0 ? "The lexicon" : "The tagger"));
        return new Explanation(
                this,
                Prose.of(
                        "{} gives {} the category {}.",
                        giver,
                        narrator.words((Item.Spanning) inference.conclusion()),
                        Prose.formula(narrator.problem().lexicon().print(entry))));
    }
}
