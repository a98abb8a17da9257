package org.catwalk.grammar.advice.slash;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.catwalk.grammar.advice.Candidate;
import org.catwalk.grammar.advice.Slip;
import org.catwalk.grammar.advice.slash.Phrases.Phrase;
import org.catwalk.grammar.advice.slash.SlashLexicon.Entry;
import org.catwalk.grammar.advice.slash.Slips.Variant;
import org.catwalk.source.Edit;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/** Proposes entries that the lexicon lacks: a word's first, or one more beside those that it has. */
final class NewEntries {
    private static final int MOST_UNKNOWN = 4;
    private static final int MOST_GUESSES = 20;
    private static final int MOST_MEANINGS = 4;

    private final Situation situation;
    private final Editor editor;
    private final Inventory inventory;
    private final Wording wording;
    private final List<Candidate> found;

    /** Each proposal is added to the list. */
    NewEntries(Situation situation, List<Candidate> found) {
        this.situation = situation;
        this.editor = situation.editor;
        this.inventory = situation.inventory;
        this.wording = new Wording(situation);
        this.found = found;
    }

    /** Where word order is free, a verb has an entry for each order of its arguments. */
    void rearrange(Entry verb) {
        for (Variant variant : situation.slips.of(verb.category())) {
            Form meant = variant.form();
            boolean sameArguments = meant.target().equals(verb.category().target())
                    && meant.spine().size() == verb.category().spine().size()
                    && (variant.slip() == Slip.DIRECTION || variant.slip() == Slip.ORDER)
                    && arguments(meant).containsAll(arguments(verb.category()));
            if (sameArguments
                    && inventory.having(meant).isEmpty()
                    && situation.mayProve(situation.leaves(Map.of(verb, meant), Map.of()), inventory.goal())) {
                String word = Words.join(verb.words());
                found.add(new Candidate(
                        Slip.MISSING_ENTRY,
                        word,
                        List.of(editor.rearranging(verb, meant)),
                        1 + situation.likelihood.oddity(meant),
                        Prose.of(
                                "Give {} an entry for this order too, as {}.",
                                Prose.words(verb.words()),
                                editor.one(meant)),
                        () -> wording.rejection(verb, meant, situation.leaves(Map.of(verb, meant), Map.of()))));
            }
        }
    }

    private static List<Form> arguments(Form form) {
        return form.spine().stream().map(Form.Slash::argument).toList();
    }

    double novelty(Form category) {
        return 0.2 * category.size() + situation.likelihood.oddity(category) + situation.lexicon.oddness(category);
    }

    void add(String word, Slip slip, Form category) {
        List<Entry> own = editor.entriesOf(List.of(word));
        List<Phrase> leaves = situation.leaves(Map.of(), Map.of(word, category));
        if (own.stream().anyMatch(entry -> entry.category().equals(category))
                || !situation.mayProve(leaves, inventory.goal())) {
            return;
        }
        Optional<Entry> model = inventory.having(category).stream().findFirst();
        Prose like = model.map(entry -> Prose.of(", like {}", Prose.words(entry.words())))
                .orElse(Prose.of(""));
        Prose text = Prose.of(
                own.isEmpty()
                        ? "Add {} as {}{}."
                        : own.size() == 1 ? "Give {} a second entry, as {}{}." : "Give {} one more entry, as {}{}.",
                Prose.words(List.of(word)),
                editor.one(category),
                like);
        double doubt = doubtOfAdding(own, category);
        List<Optional<String>> constants = new ArrayList<>(List.of(Optional.empty()));
        expectedConstants(word).forEach(constant -> constants.add(Optional.of(constant)));
        for (Optional<String> constant : constants) {
            found.add(new Candidate(
                    slip,
                    word,
                    List.of(editor.adding(List.of(word), category, model, constant)),
                    doubt + (constant.isPresent() ? 0.5 : 0),
                    text,
                    () -> wording.missing(word, category, leaves)));
        }
    }

    /** A second entry is likely where another word has both categories, and unlikely for a name or a noun. */
    private double doubtOfAdding(List<Entry> own, Form category) {
        List<Entry> like = inventory.having(category);
        boolean paired = like.stream()
                .limit(MOST_GUESSES)
                .anyMatch(other -> editor.entriesOf(other.words()).stream()
                        .anyMatch(second ->
                                own.stream().anyMatch(entry -> entry.category().equals(second.category()))));
        // A word that needs a category of its own is most often a verb with other arguments.
        boolean frame = situation.likelihood.isVerb(category)
                && own.stream().anyMatch(entry -> situation.likelihood.isVerb(entry.category()));
        // A modifier often stands on either side of its phrase.
        boolean mirrored = category.isModifier()
                && own.stream().anyMatch(entry -> entry.category().parts().equals(category.parts()));
        return (mirrored ? -1 : 0)
                + (like.isEmpty()
                        ? novelty(category) - (frame ? 1 : 0)
                        : -0.2 * Math.log(like.size()) + 0.05 * category.size())
                + (category.hasVariable() ? 1 : 0)
                + (paired ? -1 : 0)
                + (own.stream().anyMatch(entry -> entry.category() instanceof Form.Atom) ? 1 : 0)
                + (own.isEmpty()
                                || own.stream()
                                        .anyMatch(entry ->
                                                entry.category().target().equals(category.target()))
                        ? 0
                        : 0.4)
                + inventory.moreStrays(List.of(), List.of(category));
    }

    /** Lists the constants that the suite's meanings have where the word occurs, and that no entry gives. */
    private List<String> expectedConstants(String word) {
        return situation.complaint.examples().stream()
                .filter(example -> example.words().contains(word))
                .flatMap(example -> example.meaning().stream())
                .flatMap(meaning -> situation.lexicon.constants(meaning).stream())
                .filter(constant -> !editor.hasConstant(constant) && !constant.equals(word))
                .distinct()
                .limit(MOST_MEANINGS)
                .toList();
    }

    /** Gives each of several unknown words a category that other words have, the likeliest choices first. */
    void guess(List<String> unknown) {
        List<Form> common = inventory.categories().stream()
                .filter(category -> !category.hasVariable())
                .sorted(Comparator.comparingDouble(category -> doubtOfAdding(List.of(), category)))
                .limit(unknown.size() > 3 ? MOST_GUESSES / 2 : MOST_GUESSES)
                .toList();
        if (unknown.size() <= MOST_UNKNOWN) {
            guess(unknown, common, new LinkedHashMap<>());
        }
    }

    private void guess(List<String> unknown, List<Form> common, Map<String, Form> added) {
        if (added.size() < unknown.size()) {
            String word = unknown.get(added.size());
            for (Form category : common) {
                added.put(word, category);
                guess(unknown, common, added);
                added.remove(word);
            }
            return;
        }
        List<Phrase> leaves = situation.leaves(Map.of(), added);
        if (found.size() < MOST_GUESSES
                && situation.mayProve(leaves, inventory.goal())
                && situation
                        .phrases(leaves, situation.budget)
                        .whole(inventory.goal())
                        .isPresent()) {
            List<Edit> edits = new ArrayList<>();
            List<Prose> said = new ArrayList<>();
            added.forEach((word, category) -> {
                edits.add(editor.adding(
                        List.of(word),
                        category,
                        inventory.having(category).stream().findFirst(),
                        Optional.empty()));
                said.add(Prose.of("{} as {}", Prose.words(List.of(word)), editor.one(category)));
            });
            double doubt = added.values().stream()
                    .mapToDouble(category -> doubtOfAdding(List.of(), category))
                    .sum();
            found.add(new Candidate(
                    Slip.MISSING_ENTRY,
                    "",
                    edits,
                    doubt,
                    Prose.of("Add {}.", Prose.series(said, "and")),
                    wording::standstill));
        }
    }
}
