package org.catwalk.grammar.advice.slash;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    private static final int MOST_FIRST_SLIPS = 20;

    private final Situation situation;
    private final Editor editor;
    private final Inventory inventory;
    private final Wording wording;
    private final NewEntries newEntries;
    private final Map<Entry, List<Form>> abbreviations = new HashMap<>();
    private final List<Candidate> found = new ArrayList<>();

    Widening(Situation situation) {
        this.situation = situation;
        this.editor = situation.editor;
        this.inventory = situation.inventory;
        this.wording = new Wording(situation);
        this.newEntries = new NewEntries(situation, found);
    }

    List<Candidate> candidates() {
        List<String> unknown = situation.unknownWords();
        if (unknown.size() > 1) {
            newEntries.guess(unknown);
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
                    .forEach(newEntries::rearrange);
        }
        Phrases phrases = situation.phrases(situation.leaves(), situation.budget);
        for (String word :
                unknown.isEmpty() ? situation.words().stream().distinct().toList() : unknown) {
            inventory.categories().forEach(category -> newEntries.add(word, Slip.MISSING_ENTRY, category));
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
                    .limit(MOST_FIRST_SLIPS)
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
                            Prose.of("Write {} for {} everywhere.", editor.formula(meant), editor.formula(written)));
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
                () -> situation.instruction.changing(subject, variant.slip(), old, variant.form()),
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
                .sorted(Comparator.comparingDouble(newEntries::novelty))
                .limit(MOST_INFERRED)
                .forEach(category -> {
                    newEntries.add(word, Slip.NEW_CATEGORY, category);
                    if (own.size() == 1) {
                        change(own.get(0), new Variant(Slip.NEW_CATEGORY, 0.2 * category.size(), category));
                    }
                });
    }
}
