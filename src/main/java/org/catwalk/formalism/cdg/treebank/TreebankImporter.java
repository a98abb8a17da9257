package org.catwalk.formalism.cdg.treebank;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.catwalk.formalism.cdg.lexicon.DependencyCategory;
import org.catwalk.formalism.cdg.lexicon.Entry;
import org.catwalk.grammar.capability.Importer;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Span;
import org.catwalk.source.TextFile;

/** Makes a grammar in which every gold tree of a treebank is a reading. */
public final class TreebankImporter implements Importer {
    static final String GOAL = "root";

    private static final int MOST_NOTES = 100;
    private static final Option KEY = new Option(
            "key", "form|upos", "Whether a word is its form or its part of speech.", List.of("form", "upos"));
    private static final Option ITERATE =
            new Option("iterate", "", "Turn each run of equal arguments into one with *.");

    @Override
    public String name() {
        return "treebank";
    }

    @Override
    public String extension() {
        return "conllu";
    }

    @Override
    public List<Option> options() {
        return List.of(KEY, ITERATE);
    }

    @Override
    public Imported read(List<TextFile> files, Settings settings, Budget budget, DoubleConsumer progress) {
        Function<GoldWord, String> key = settings.choice(KEY).equals("upos") ? GoldWord::tag : GoldWord::form;
        List<String> notes = new ArrayList<>();
        List<List<GoldWord>> trees = new ArrayList<>();
        boolean failed = false;
        for (TextFile file : files) {
            List<Diagnostic> diagnostics = new ArrayList<>(file.warnings());
            List<List<GoldWord>> read = ConlluReader.read(file.source(), diagnostics::add, budget);
            if (read.isEmpty() && diagnostics.stream().noneMatch(Diagnostic::isError)) {
                diagnostics.add(Diagnostic.error(new Span(0, 0), "this treebank has no sentence that can be used"));
            }
            trees.addAll(read);
            failed |= diagnostics.stream().anyMatch(Diagnostic::isError);
            notes.addAll(Diagnostic.reports(diagnostics, file.source(), MOST_NOTES));
        }
        if (failed) {
            return new Imported(Optional.empty(), List.of(), notes);
        }
        Map<String, Set<DependencyCategory>> lexicon = new LinkedHashMap<>();
        List<List<String>> sentences = new ArrayList<>();
        for (List<GoldWord> tree : trees) {
            List<String> words = tree.stream().map(key).toList();
            List<DependencyCategory> categories =
                    Extraction.categories(tree, settings.get(ITERATE).isPresent(), budget);
            for (int i = 0; i < words.size(); i++) {
                lexicon.computeIfAbsent(words.get(i), word -> new LinkedHashSet<>())
                        .add(categories.get(i));
            }
            sentences.add(words);
            progress.accept((double) sentences.size() / trees.size());
        }
        StringBuilder text = new StringBuilder("goal " + GOAL + "\n");
        lexicon.forEach((word, categories) -> categories.forEach(category -> text.append(Entry.spelling(word))
                .append(" :: ")
                .append(category)
                .append('\n')));
        return new Imported(Optional.of(text.toString()), sentences, notes);
    }
}
