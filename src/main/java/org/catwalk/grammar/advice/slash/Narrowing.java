package org.catwalk.grammar.advice.slash;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.catwalk.grammar.Reading;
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

/**
 * Proposes changes that may shut an unwanted sentence or reading out. Nearly any change does that, so only those are
 * proposed that leave the entry a use.
 */
final class Narrowing {
    private static final int MOST_FOR_AN_ENTRY = 16;

    private final Situation situation;
    private final Editor editor;
    private final Wording wording;
    private final List<Entry> suspects;
    private final List<Phrase> leaves;

    Narrowing(Situation situation) {
        this.situation = situation;
        this.editor = situation.editor;
        this.wording = new Wording(situation);
        Set<Span> used = new HashSet<>();
        situation.complaint.unwanted().forEach(reading -> used.addAll(reading.statements()));
        // What sets an unwanted reading apart comes first.
        this.suspects = situation.entries().stream()
                .filter(entry -> used.contains(entry.statement()))
                .sorted(Comparator.comparing(this::isNeeded)
                        .thenComparing(entry -> -editor.entriesOf(entry.words()).size()))
                .toList();
        this.leaves = situation.uses.stream()
                .filter(use -> used.contains(use.entry().statement()))
                .map(use -> use.as(use.entry().category()))
                .toList();
    }

    /** Whether every reading that should stay uses it too. */
    private boolean isNeeded(Entry entry) {
        List<Reading> wanted = situation.complaint.wanted();
        return !wanted.isEmpty()
                && wanted.stream().allMatch(reading -> reading.statements().contains(entry.statement()));
    }

    Prose reason() {
        if (suspects.isEmpty()) {
            return Prose.of("Entries for the empty word or for unknown words let it in.");
        }
        return isNeeded(suspects.get(0))
                ? Prose.of(
                        "This reading uses the same entries as the others, and only groups the words in another way.")
                : wording.admission(suspects.get(0), 0, leaves);
    }

    List<Candidate> candidates() {
        List<Candidate> found = new ArrayList<>();
        for (Entry entry : suspects) {
            if (editor.entriesOf(entry.words()).size() > 1) {
                found.add(deleting(entry));
            }
            List<Candidate> own = new ArrayList<>();
            variants(entry.category()).forEach(variant -> change(entry, variant, own));
            own.stream()
                    .sorted(Comparator.comparingDouble(Candidate::cost))
                    .limit(MOST_FOR_AN_ENTRY)
                    .forEach(found::add);
        }
        situation.lexicon.abbreviations().forEach(abbreviation -> redefine(abbreviation, found));
        return found;
    }

    /** An entry that is one slip from an earlier one of its word looks like a second try that was never taken out. */
    private Candidate deleting(Entry entry) {
        List<Entry> own = editor.entriesOf(entry.words());
        boolean secondTry = own.stream()
                .filter(other -> !other.equals(entry))
                .map(other ->
                        Difference.between(other.category(), entry.category()).kind())
                .anyMatch(kind -> kind != Difference.Kind.ADDED
                        && kind != Difference.Kind.DROPPED
                        && kind != Difference.Kind.OTHER);
        double doubt = -3
                + (secondTry ? -0.5 : 0)
                + (own.get(0).equals(entry) ? 0.7 : 0)
                + (situation.inventory.having(entry.category()).size() > 1 ? 0.3 : 0)
                + 3 * Math.max(0, situation.inventory.moreStrays(List.of(entry), List.of()));
        Prose text = Prose.of(
                "Delete the entry on line " + editor.line(entry) + " that makes {} {}.",
                Prose.words(entry.words()),
                editor.one(entry.category()));
        return new Candidate(
                Slip.EXTRA_ENTRY,
                Words.join(entry.words()),
                List.of(editor.deleting(entry)),
                doubt,
                text,
                () -> wording.admission(entry, 0, leaves));
    }

    private List<Variant> variants(Form form) {
        List<Variant> all = new ArrayList<>();
        for (Variant variant : situation.slips.of(form)) {
            // It is false to say that a category is in the other notation if it leads to the goal as it stands.
            if (variant.slip() == Slip.NOTATION && !leadsToGoalOnlyAs(form, variant.form())) {
                continue;
            }
            boolean refines = variant.slip() == Slip.FEATURE;
            boolean adds = Difference.between(form, variant.form()).kind() == Difference.Kind.ADDED;
            // A category that loses a feature takes more, and one that is rearranged is merely broken.
            double doubt = refines
                    ? editor.print(variant.form()).length() > editor.print(form).length() ? -1 : 1
                    : adds ? 1 : 2;
            all.add(new Variant(variant.slip(), variant.doubt() + doubt, variant.form()));
        }
        if (form instanceof Form.Slash slash && slash.isModifier()) {
            // A modifier of modifiers, such as "very", is often written as a plain one.
            all.add(new Variant(Slip.ARGUMENT, -2, slash.giving(form).taking(form)));
        }
        // A raised category holds a word to one place, as case does.
        situation.inventory.arguments().stream()
                .filter(argument ->
                        argument instanceof Form.Slash slash && slash.argument().equals(form))
                .map(Form.Slash.class::cast)
                .forEach(slash -> all.add(
                        new Variant(Slip.ARGUMENT, -2, new Form.Slash(slash.result(), !slash.forward(), slash))));
        return all;
    }

    private boolean leadsToGoalOnlyAs(Form written, Form meant) {
        Form goal = situation.inventory.goal().target();
        return meant.target().equals(goal) && !written.target().equals(goal);
    }

    private void change(Entry entry, Variant variant, List<Candidate> found) {
        situation.budget.tick();
        Form meant = variant.form();
        if (situation.inventory.moreStrays(List.of(entry), List.of(meant)) > 0
                || editor.entriesOf(entry.words()).stream()
                        .anyMatch(other -> other.category().equals(meant))) {
            return;
        }
        List<Entry> fellows = editor.fellows(entry);
        Edit inPlace = editor.rewriting(entry.written(), entry.category(), meant);
        found.add(candidate(
                Map.of(entry, meant),
                variant,
                Prose.words(entry.words()),
                entry.category(),
                fellows.size() > 1 ? editor.splitting(entry, meant) : List.of(inPlace)));
        if (fellows.size() > 1 && variant.slip() == Slip.FEATURE) {
            Map<Entry, Form> all = new LinkedHashMap<>();
            fellows.forEach(fellow -> all.put(fellow, meant));
            found.add(candidate(
                            all,
                            variant,
                            Prose.of("each word on line " + editor.line(entry)),
                            entry.category(),
                            List.of(inPlace))
                    .doubted(-0.5));
        }
    }

    private void redefine(Abbreviation abbreviation, List<Candidate> found) {
        Form old = abbreviation.category();
        if (suspects.stream().noneMatch(entry -> editor.uses(entry.written(), abbreviation))) {
            return;
        }
        List<Entry> users = situation.lexicon.entries().stream()
                .filter(entry -> editor.uses(entry.written(), abbreviation))
                .toList();
        for (Variant variant : variants(old)) {
            if (variant.cost() <= Slip.ARGUMENT.cost() + 1) {
                situation.budget.tick();
                Map<Entry, Form> changed = new LinkedHashMap<>();
                users.forEach(entry -> changed.put(entry, entry.category().replacing(Map.of(old, variant.form()))));
                if (situation.inventory.moreStrays(changed.keySet(), changed.values()) <= 0) {
                    found.add(candidate(
                                    changed,
                                    variant,
                                    Prose.of("the abbreviation {}", Prose.formula(abbreviation.name())),
                                    old,
                                    List.of(editor.rewriting(abbreviation.written(), old, variant.form())))
                            .doubted(variant.slip() == Slip.FEATURE ? -0.6 : 1));
                }
            }
        }
    }

    private Candidate candidate(Map<Entry, Form> changed, Variant variant, Prose subject, Form old, List<Edit> edits) {
        Entry blamed =
                suspects.stream().filter(changed::containsKey).findFirst().orElseThrow();
        int index = Difference.between(blamed.category(), changed.getOrDefault(blamed, old))
                .index();
        return new Candidate(
                variant.slip(),
                Words.join(blamed.words()),
                edits,
                variant.doubt() + situation.likelihood.doubt(changed),
                situation.instruction.changing(subject, variant.slip(), old, variant.form()),
                () -> wording.admission(blamed, index, leaves));
    }
}
