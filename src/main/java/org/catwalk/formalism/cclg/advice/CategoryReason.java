package org.catwalk.formalism.cclg.advice;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.formalism.cclg.lexicon.Entry;
import org.catwalk.formalism.cclg.parser.DemandChart;
import org.catwalk.formalism.cclg.parser.Sentence;
import org.catwalk.formalism.cclg.parser.Tree;
import org.catwalk.formalism.cclg.rule.Application;
import org.catwalk.formalism.cclg.rule.ConstraintRule;
import org.catwalk.formalism.cclg.rule.Lex;
import org.catwalk.source.Edit;
import org.catwalk.text.Prose;

/** Says what is wrong with a category, by comparing it with the one that its word has in the mended sentence. */
record CategoryReason(Situation situation, Supplier<Prose> fallback) {
    Prose of(List<Edit> edits) {
        Optional<Sentence> mended = situation.after(edits, diagnostic -> {});
        return mended.flatMap(sentence -> new DemandChart(sentence, true, situation.budget())
                        .goals(1)
                        .findFirst()
                        .flatMap(tree -> tree.nodes().stream()
                                .filter(node -> node.rule() instanceof Lex lex && isNew(lex))
                                .findFirst()
                                .map(leaf -> compare(sentence, tree, leaf))))
                .map(reason -> Reasons.fitting(reason, fallback.get()))
                .orElseGet(fallback);
    }

    private boolean isNew(Lex lex) {
        return situation.lexicon().entriesOf(lex.entry().word()).stream()
                .noneMatch(old -> same(old.category(), lex.category()));
    }

    /** The two categories come from two readings of the file, so they are never one object. */
    private static boolean same(Category one, Category other) {
        return one.toString().equals(other.toString());
    }

    private Prose compare(Sentence mended, Tree tree, Tree leaf) {
        Prose word = mended.phrase(leaf.item()).words();
        Category meant = leaf.item().arc().category();
        List<Entry> old =
                situation.lexicon().entriesOf(((Lex) leaf.rule()).entry().word());
        Prose needed = Prose.oneOf(mended.category(leaf.item()));
        if (old.isEmpty()) {
            return Prose.of("The lexicon has no entry for {}, and this sentence needs it to be {}.", word, needed);
        }
        Prose is = Prose.series(
                old.stream()
                        .map(entry -> situation.text().print(entry.category()))
                        .distinct()
                        .map(Prose::oneOf)
                        .toList(),
                "or");
        Prose general = Prose.of("{} is {}, but this sentence needs it to be {}.", word, is, needed);
        Category written = old.get(0).category();
        Tree phrase = leaf;
        while (old.size() == 1) {
            if (written instanceof Compound slash && same(slash.result(), meant)) {
                return Prose.of(
                        "{} needs {} on its " + side(slash) + ", but this sentence has none for it there.",
                        word,
                        Prose.oneOf(situation.text().print(slash.argument())));
            }
            Tree functor = phrase;
            Optional<Tree> mother = tree.nodes().stream()
                    .filter(node -> node.rule() instanceof Application rule
                            && rule.functor(node.daughters()).equals(functor))
                    .findFirst();
            if (mother.isEmpty() || !(meant instanceof Compound taking)) {
                break;
            }
            ConstraintRule.Phrase argument =
                    mended.phrase(((Application) mother.get().rule())
                            .argument(mother.get().daughters())
                            .item());
            if (same(taking.result(), written) || !(written instanceof Compound slash)) {
                return Prose.of(
                        "{} is {}, so the {} {} on its " + side(taking) + " is left over.",
                        word,
                        is,
                        Prose.formula(argument.category()),
                        argument.words());
            }
            if (slash.connective() != taking.connective() || !same(slash.argument(), taking.argument())) {
                return Prose.of(
                        "{} needs {} on its " + side(slash) + ", but here it has the {} {} on its " + side(taking)
                                + ".",
                        word,
                        Prose.oneOf(situation.text().print(slash.argument())),
                        Prose.formula(argument.category()),
                        argument.words());
            }
            written = slash.result();
            meant = taking.result();
            phrase = mother.get();
        }
        // After a change to an alias, both categories have the one name.
        return is.equals(needed) ? fallback.get() : general;
    }

    private static String side(Compound slash) {
        return Application.of(slash.connective()).side();
    }
}
