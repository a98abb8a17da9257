package org.catwalk.formalism.cdg.treebank;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.catwalk.formalism.cdg.lexicon.DependencyCategory;
import org.catwalk.formalism.cdg.lexicon.Entry;
import org.catwalk.formalism.cdg.reading.Conllu;
import org.catwalk.grammar.bank.Banking;
import org.catwalk.grammar.bank.GoldTree;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;

/** Writes a grammar for the trees of a bank. */
public final class Extractor {
    private static final Option KEY = new Option(
            "key", "form|upos", "Whether a word is its form or its part of speech.", List.of("form", "upos"));
    private static final Option ITERATE =
            new Option("iterate", "", "Turn each run of equal arguments into one with *.");

    public static final List<Option> OPTIONS = List.of(KEY, ITERATE, Banking.WEIGHTS);

    private Extractor() {}

    public static Banking.Extracted extract(
            List<GoldTree> trees, Settings settings, Budget budget, DoubleConsumer progress) {
        List<GoldSentence> sentences =
                trees.stream().map(GoldSentence.class::cast).toList();
        if (!settings.isOn(Banking.WEIGHTS)) {
            return keepingEveryTree(sentences, settings, budget, progress);
        }
        if (settings.get(KEY).isPresent() || settings.isOn(ITERATE)) {
            throw new OptionException("--weights takes neither --key nor --iterate");
        }
        return new Banking.Extracted(
                WeightedGrammar.of(sentences, budget, progress),
                trees.stream().map(GoldTree::words).toList());
    }

    private static Banking.Extracted keepingEveryTree(
            List<GoldSentence> trees, Settings settings, Budget budget, DoubleConsumer progress) {
        Function<GoldWord, String> key = settings.choice(KEY).equals("upos") ? GoldWord::tag : GoldWord::form;
        Map<String, Set<DependencyCategory>> lexicon = new LinkedHashMap<>();
        List<List<String>> sentences = new ArrayList<>();
        for (GoldSentence tree : trees) {
            budget.tick();
            List<String> words = tree.tokens().stream().map(key).toList();
            List<DependencyCategory> categories = Extraction.categories(tree.tokens(), settings.isOn(ITERATE), budget);
            for (int i = 0; i < words.size(); i++) {
                lexicon.computeIfAbsent(words.get(i), word -> new LinkedHashSet<>())
                        .add(categories.get(i));
            }
            sentences.add(words);
            progress.accept((double) sentences.size() / trees.size());
        }
        StringBuilder text = new StringBuilder("goal " + Conllu.ROOT + "\n");
        lexicon.forEach((word, categories) -> categories.forEach(category -> text.append(Entry.spelling(word))
                .append(" :: ")
                .append(category)
                .append('\n')));
        return new Banking.Extracted(text.toString(), sentences);
    }
}
