package org.catwalk.grammar.advice.slash;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.grammar.advice.Complaint;
import org.catwalk.grammar.advice.slash.Phrases.Phrase;
import org.catwalk.grammar.advice.slash.SlashLexicon.Entry;
import org.catwalk.limit.Budget;

/** A complaint beside its lexicon: the entries that spell the sentence, and the tools to change them. */
final class Situation {
    /** An entry at its place in the sentence. */
    record Use(int from, Entry entry) {
        Phrase as(Form category) {
            return new Phrase(from, from + entry.words().size(), category);
        }
    }

    final SlashLexicon lexicon;
    final Complaint complaint;
    final Budget budget;
    final List<Use> uses = new ArrayList<>();
    final Inventory inventory;
    final Editor editor;
    final Slips slips;
    final Instruction instruction;
    final Likelihood likelihood;

    private final CountCheck counts = new CountCheck();
    private final boolean countable;
    private final List<List<Form>> guessed;

    Situation(SlashLexicon lexicon, Complaint complaint, Budget budget) {
        this.lexicon = lexicon;
        this.complaint = complaint;
        this.budget = budget;
        List<String> words = complaint.words();
        Map<String, List<Entry>> byFirstWord = lexicon.entries().stream()
                .collect(Collectors.groupingBy(
                        entry -> entry.words().isEmpty() ? "" : entry.words().get(0)));
        for (int i = 0; i < words.size(); i++) {
            for (Entry entry : byFirstWord.getOrDefault(words.get(i), List.of())) {
                if (words.subList(i, Math.min(words.size(), i + entry.words().size()))
                        .equals(entry.words())) {
                    uses.add(new Use(i, entry));
                }
            }
        }
        this.guessed = words.stream().map(lexicon::guessed).toList();
        this.countable = lexicon.conservesAtoms(complaint.settings()) && !byFirstWord.containsKey("");
        this.inventory = new Inventory(
                lexicon,
                complaint.settings(),
                uses.stream().map(use -> use.entry.category()).toList());
        this.editor = new Editor(lexicon, complaint.source());
        this.instruction = new Instruction(editor, lexicon.resultFirst());
        this.slips = new Slips(lexicon, inventory);
        this.likelihood = new Likelihood(inventory, editor, complaint.isRejection());
    }

    List<String> words() {
        return complaint.words();
    }

    List<Entry> entries() {
        return uses.stream().map(Use::entry).distinct().toList();
    }

    /** Lists the words that no entry covers, each once. */
    List<String> unknownWords() {
        BitSet covered = new BitSet();
        uses.forEach(use -> covered.set(use.from, use.from + use.entry.words().size()));
        return IntStream.range(0, words().size())
                .filter(i -> !covered.get(i) && guessed.get(i).isEmpty())
                .mapToObj(words()::get)
                .distinct()
                .toList();
    }

    /** Gives the sentence's words their categories, after some entries have changed and some words have gained one. */
    List<Phrase> leaves(Map<Entry, Form> changed, Map<String, Form> added) {
        List<Phrase> leaves = new ArrayList<>();
        uses.forEach(use -> leaves.add(use.as(changed.getOrDefault(use.entry, use.entry.category()))));
        for (int i = 0; i < words().size(); i++) {
            for (Form guess : guessed.get(i)) {
                leaves.add(new Phrase(i, i + 1, guess));
            }
            Form category = added.get(words().get(i));
            if (category != null) {
                leaves.add(new Phrase(i, i + 1, category));
            }
        }
        leaves.sort(Comparator.comparingInt(Phrase::from));
        return leaves;
    }

    List<Phrase> leaves() {
        return leaves(Map.of(), Map.of());
    }

    /** A reason is asked for after the search, when the search's time may be up, so the caller picks the budget. */
    Phrases phrases(List<Phrase> leaves, Budget allowance) {
        return new Phrases(lexicon, words().size(), leaves, allowance);
    }

    boolean mayProve(List<Phrase> leaves, Form goal) {
        budget.tick();
        if (countable && !counts.allows(words().size(), leaves, goal)) {
            return false;
        }
        List<List<Form>> byWord = Stream.<List<Form>>generate(ArrayList::new)
                .limit(words().size())
                .toList();
        leaves.forEach(leaf -> byWord.get(leaf.from()).add(leaf.category()));
        return lexicon.mayProve(byWord, goal, budget);
    }
}
