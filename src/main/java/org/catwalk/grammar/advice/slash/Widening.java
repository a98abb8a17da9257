package org.catwalk.grammar.advice.slash;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.grammar.advice.Candidate;
import org.catwalk.grammar.advice.Slip;
import org.catwalk.grammar.advice.slash.Phrases.Phrase;
import org.catwalk.grammar.advice.slash.SlashLexicon.Abbreviation;
import org.catwalk.grammar.advice.slash.SlashLexicon.Entry;
import org.catwalk.grammar.advice.slash.Slips.Variant;
import org.catwalk.source.Edit;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/** Proposes changes that may let a rejected sentence in. */
final class Widening {
    private static final int MOST_INFERRED = 6;
    private static final int MOST_UNKNOWN = 4;
    private static final int MOST_GUESSES = 20;
    private static final int MOST_MEANINGS = 4;

    private final Situation situation;
    private final Editor editor;
    private final Inventory inventory;
    private final Wording wording;
    private final Map<Entry, List<Form>> abbreviations = new HashMap<>();
    private final List<Candidate> found = new ArrayList<>();

    Widening(Situation situation) {
        this.situation = situation;
        this.editor = situation.editor;
        this.inventory = situation.inventory;
        this.wording = new Wording(situation);
    }

    List<Candidate> candidates() {
        List<String> unknown = situation.unknownWords();
        if (unknown.size() > 1) {
            guess(unknown);
            return found;
        }
        if (unknown.isEmpty()) {
            situation
                    .entries()
                    .forEach(entry -> situation.slips.of(entry.category()).forEach(variant -> change(entry, variant)));
            situation.lexicon.abbreviations().forEach(this::redefine);
            changeEverywhere();
            situation.entries().stream()
                    .filter(entry -> situation.likelihood.isVerb(entry.category()))
                    .forEach(this::rearrange);
        }
        Phrases phrases = situation.phrases(situation.leaves(), situation.budget);
        for (String word :
                unknown.isEmpty() ? situation.words().stream().distinct().toList() : unknown) {
            inventory.categories().forEach(category -> add(word, Slip.MISSING_ENTRY, category));
            infer(word, phrases);
        }
        return found;
    }

    /** Undoes two slips in one entry. */
    List<Candidate> lastResorts() {
        for (Entry entry : situation.unknownWords().isEmpty() ? situation.entries() : List.<Entry>of()) {
            Collection<Variant> once = situation.slips.of(entry.category());
            Set<Form> seen = once.stream().map(Variant::form).collect(Collectors.toCollection(HashSet::new));
            once.stream()
                    .filter(first -> first.cost() <= Slip.ORDER.cost())
                    .limit(MOST_GUESSES)
                    .forEach(first -> situation.slips.of(first.form()).stream()
                            .filter(second -> second.cost() <= Slip.ATOM.cost() && seen.add(second.form()))
                            .forEach(second -> change(
                                    entry,
                                    new Variant(
                                            Slip.ATOM,
                                            first.cost() + second.cost() - Slip.ATOM.cost(),
                                            second.form()))));
        }
        return found;
    }

    /** Changes the entry's whole statement, and where that has other words, also the entry alone. */
    private void change(Entry entry, Variant slip) {
        Form meant = slip.form();
        // A slip of the pen inside an abbreviation was made where that is defined.
        boolean elsewhere = slip.slip() != Slip.FEATURE
                && slip.slip().cost() < Slip.ATOM.cost()
                && abbreviationsOf(entry).stream()
                        .anyMatch(used -> !meant.subforms().contains(used));
        Variant variant = new Variant(slip.slip(), slip.doubt() + (elsewhere ? 2 : 0), meant);
        List<Entry> fellows = editor.fellows(entry);
        if (editor.entriesOf(entry.words()).stream()
                .anyMatch(other -> other.category().equals(meant))) {
            return;
        }
        Map<Entry, Form> all = new LinkedHashMap<>();
        fellows.forEach(fellow -> all.put(fellow, meant));
        if (fellows.size() > 1) {
            // A slip of the pen spoils a whole line, but a word with other arguments was put on the wrong line.
            boolean misplaced =
                    variant.slip() == Slip.ARGUMENT || variant.slip() == Slip.ATOM || variant.slip() == Slip.FEATURE;
            propose(
                    Map.of(entry, meant),
                    variant,
                    misplaced ? 0 : 1,
                    Prose.words(entry.words()),
                    entry.category(),
                    () -> editor.splitting(entry, meant));
        }
        Prose subject =
                fellows.size() == 1 ? Prose.words(entry.words()) : Prose.of("each word on line " + editor.line(entry));
        if (fellows.stream()
                .filter(situation.entries()::contains)
                .findFirst()
                .orElseThrow()
                .equals(entry)) {
            propose(
                    all,
                    variant,
                    0,
                    subject,
                    entry.category(),
                    () -> List.of(editor.rewriting(entry.written(), entry.category(), meant)));
        }
    }

    /** Where word order is free, a verb has an entry for each order of its arguments. */
    private void rearrange(Entry verb) {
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
                                Prose.oneOf(editor.print(meant))),
                        () -> wording.rejection(verb, meant, situation.leaves(Map.of(verb, meant), Map.of()))));
            }
        }
    }

    private static List<Form> arguments(Form form) {
        return form.spine().stream().map(Form.Slash::argument).toList();
    }

    private List<Form> abbreviationsOf(Entry entry) {
        return abbreviations.computeIfAbsent(
                entry,
                unseen -> situation.lexicon.abbreviations().stream()
                        .filter(abbreviation -> editor.uses(entry.written(), abbreviation))
                        .map(Abbreviation::category)
                        .toList());
    }

    private void redefine(Abbreviation abbreviation) {
        if (situation.entries().stream().noneMatch(entry -> editor.uses(entry.written(), abbreviation))) {
            return;
        }
        List<Entry> users = situation.lexicon.entries().stream()
                .filter(entry -> entry.category().subforms().contains(abbreviation.category())
                        && editor.uses(entry.written(), abbreviation))
                .toList();
        for (Variant variant : situation.slips.of(abbreviation.category())) {
            Map<Entry, Form> changed = new LinkedHashMap<>();
            users.forEach(entry ->
                    changed.put(entry, entry.category().replacing(Map.of(abbreviation.category(), variant.form()))));
            // If the name is right for what it stands for, a word with other arguments has the wrong name.
            boolean taken = situation.lexicon.abbreviations().stream()
                    .anyMatch(other -> other.category().equals(variant.form()));
            double doubt = taken
                    ? 2
                    : variant.slip() == Slip.FEATURE
                            ? 0
                            : variant.cost() < Slip.ATOM.cost() ? -0.6 : variant.slip() == Slip.ARGUMENT ? 1.5 : 0.2;
            propose(
                    changed,
                    variant,
                    doubt,
                    Prose.of("the abbreviation {}", Prose.formula(abbreviation.name())),
                    abbreviation.category(),
                    () -> List.of(editor.rewriting(abbreviation.written(), abbreviation.category(), variant.form())));
        }
    }

    /** A student who has the notation or an atom's spelling wrong often has it wrong on several lines. */
    private void changeEverywhere() {
        changeEverywhere(
                Slip.NOTATION,
                Slips::inOtherNotation,
                Prose.of("Turn every backslash round: this file puts the "
                        + (situation.lexicon.resultFirst() ? "result" : "argument") + " before it."));
        for (Form.Atom written : inventory.atoms()) {
            for (Form.Atom meant : inventory.atoms()) {
                if (!written.equals(meant)
                        && situation.slips.between(written, meant).cost() <= Slip.SPELLING.cost()) {
                    changeEverywhere(
                            situation.slips.between(written, meant),
                            form -> form.replacing(Map.of(written, meant)),
                            Prose.of("Write {} for {} everywhere.", wording.formula(meant), wording.formula(written)));
                }
            }
        }
    }

    private void changeEverywhere(Slip slip, UnaryOperator<Form> change, Prose text) {
        Map<Entry, Form> changed = new LinkedHashMap<>();
        Map<Span, Edit> edits = new LinkedHashMap<>();
        situation
                .lexicon
                .abbreviations()
                .forEach(
                        abbreviation -> editor.rewritingOwnText(abbreviation.written(), abbreviation.category(), change)
                                .ifPresent(edit -> edits.put(edit.span(), edit)));
        for (Entry entry : situation.lexicon.entries()) {
            situation.budget.tick();
            if (!change.apply(entry.category()).equals(entry.category())) {
                changed.put(entry, change.apply(entry.category()));
                editor.rewritingOwnText(entry.written(), entry.category(), change)
                        .ifPresent(edit -> edits.put(edit.span(), edit));
            }
        }
        if (edits.size() > 1) {
            propose(changed, slip, 0.2, () -> text, () -> List.copyOf(edits.values()));
        }
    }

    private void propose(
            Map<Entry, Form> changed,
            Variant variant,
            double doubt,
            Prose subject,
            Form old,
            Supplier<List<Edit>> edits) {
        propose(
                changed,
                variant.slip(),
                variant.doubt() + doubt,
                () -> wording.advice(subject, variant.slip(), old, variant.form()),
                edits);
    }

    private void propose(
            Map<Entry, Form> changed, Slip slip, double doubt, Supplier<Prose> text, Supplier<List<Edit>> edits) {
        List<Phrase> leaves = situation.leaves(changed, Map.of());
        List<Entry> used =
                situation.entries().stream().filter(changed::containsKey).toList();
        if (!used.isEmpty() && situation.mayProve(leaves, inventory.goal())) {
            Entry blamed = used.get(0);
            found.add(new Candidate(
                    slip,
                    used.size() == 1 ? Words.join(blamed.words()) : "",
                    edits.get(),
                    doubt
                            + situation.likelihood.doubt(changed)
                            + situation.lexicon.oddness(
                                    blamed.category(), changed.getOrDefault(blamed, blamed.category())),
                    text.get(),
                    () -> wording.rejection(blamed, changed.getOrDefault(blamed, blamed.category()), leaves)));
        }
    }

    /** Proposes the smallest new categories that the word's neighbours call for. */
    private void infer(String word, Phrases phrases) {
        List<Entry> own = editor.entriesOf(List.of(word));
        phrases.calledFor(situation.words().indexOf(word), inventory.goal()).stream()
                .flatMap(category ->
                        Stream.concat(Stream.of(category), situation.lexicon.generalised(category).stream()))
                .distinct()
                .filter(category -> inventory.having(category).isEmpty() && situation.slips.isUsual(category))
                .sorted(Comparator.comparingDouble(this::novelty))
                .limit(MOST_INFERRED)
                .forEach(category -> {
                    add(word, Slip.NEW_CATEGORY, category);
                    if (own.size() == 1) {
                        change(own.get(0), new Variant(Slip.NEW_CATEGORY, 0.2 * category.size(), category));
                    }
                });
    }

    private double novelty(Form category) {
        return 0.2 * category.size() + situation.likelihood.oddity(category) + situation.lexicon.oddness(category);
    }

    private void add(String word, Slip slip, Form category) {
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
                Prose.oneOf(editor.print(category)),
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
        return (like.isEmpty()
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
    private void guess(List<String> unknown) {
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
                said.add(Prose.of("{} as {}", Prose.words(List.of(word)), Prose.oneOf(editor.print(category))));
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
