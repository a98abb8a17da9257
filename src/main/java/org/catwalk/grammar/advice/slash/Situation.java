package org.catwalk.grammar.advice.slash;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catwalk.grammar.advice.Complaint;
import org.catwalk.grammar.advice.slash.Phrases.Phrase;
import org.catwalk.grammar.advice.slash.SlashLexicon.Entry;
import org.catwalk.limit.Budget;

/** A complaint beside its lexicon: the entries that spell the sentence, and how likely a change to them is. */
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
        this.slips = new Slips(lexicon, inventory);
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
        return !countable || counts.allows(words().size(), leaves, goal);
    }

    /** Says how much less likely it is than its slip alone suggests, that these entries should have these categories. */
    double doubt(Map<Entry, Form> changed) {
        double each = changed.entrySet().stream()
                .mapToDouble(change -> doubt(change.getKey(), change.getValue()))
                .average()
                .orElse(0);
        return each + 0.25 * Math.log(changed.size()) + inventory.moreStrays(changed.keySet(), changed.values());
    }

    private double doubt(Entry entry, Form meant) {
        Form old = entry.category();
        boolean wasShared = inventory.having(old).size() > editor.fellows(entry).size();
        double doubt = inventory.having(meant).isEmpty() ? oddity(meant) : -1;
        doubt += wasShared ? 0.5 : 0;
        // Names and nouns are seldom wrong, and seldom turn out to be functors.
        doubt += old instanceof Form.Atom ? (meant instanceof Form.Atom ? 0.3 : 1.5) : 0;
        doubt += sameBase(old.target(), meant.target()) || !sameAtoms(old, meant) ? 0 : -0.8;
        doubt += sameBase(old.target(), meant.target()) ? 0 : 0.8;
        doubt += editor.entriesOf(entry.words()).size() > 1 ? 0.3 : 0;
        // A modifier or a raised category is seldom written by accident.
        doubt += (isDeliberate(old) && Difference.between(old, meant).index() > 0 && old.size() < meant.size()) ? 1 : 0;
        doubt += old.isModifier() && !meant.modifies() ? 1 : 0;
        int lambdas = entry.meaning().map(SlashLexicon.Meaning::lambdas).orElse(0);
        int misfit = Math.abs(lambdas - meant.spine().size())
                - Math.abs(lambdas - old.spine().size());
        return doubt + (lambdas == 0 ? 0 : 1.5 * Integer.signum(misfit));
    }

    /** A new category is more likely if it modifies something, or is another word's but for its first argument. */
    double oddity(Form category) {
        if (!(category instanceof Form.Slash slash)) {
            return 0;
        }

        boolean familiar = inventory.categories().stream()
                .anyMatch(other -> other.equals(slash.result())
                        || other.spine().stream().anyMatch(each -> each.result().equals(slash.result())));
        boolean patterned =
                inventory.categories().stream().anyMatch(other -> sides(other).equals(sides(category)));
        long unheardOf = category.spine().stream()
                .filter(each -> !inventory.arguments().contains(each.argument()))
                .count();
        return (category.modifies() ? 0 : 0.3) + (patterned ? 0 : 0.5) + (familiar ? 0 : 0.5) + unheardOf;
    }

    private static boolean sameBase(Form one, Form other) {
        return (one instanceof Form.Atom a && other instanceof Form.Atom b)
                ? a.base().equalsIgnoreCase(b.base())
                : one.equals(other);
    }

    /** Whether the two differ only in how their atoms are arranged. */
    private static boolean sameAtoms(Form one, Form other) {
        Function<Form, List<String>> atoms = form -> form.subforms().stream()
                .filter(Form.Atom.class::isInstance)
                .map(Form::toString)
                .sorted()
                .toList();
        return atoms.apply(one).equals(atoms.apply(other));
    }

    private static List<Boolean> sides(Form form) {
        return form.spine().stream().map(Form.Slash::forward).toList();
    }

    private static boolean isDeliberate(Form form) {
        return form.modifies() || form.spine().stream().anyMatch(slash -> slash.argument() instanceof Form.Slash);
    }
}
