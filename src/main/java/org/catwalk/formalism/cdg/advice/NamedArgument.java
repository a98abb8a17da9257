package org.catwalk.formalism.cdg.advice;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.Entry;
import org.catwalk.formalism.cdg.lexicon.Written;
import org.catwalk.grammar.advice.Slip;
import org.catwalk.source.Edit;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;

/**
 * A {@code let} that some categories of a sentence use, and the changes that undo a slip in its alternatives.
 *
 * @param word the first word that has such a category
 */
record NamedArgument(Situation situation, String name, Site definition, String word, List<Site> users) {
    /** Lists those of the sentence, unless its grammar comes from a treebank. */
    static List<NamedArgument> all(Situation situation) {
        Map<String, NamedArgument> found = new LinkedHashMap<>();
        Set<Span> seen = new HashSet<>();
        for (String word : situation.words.stream().distinct().toList()) {
            List<Site> sites = situation.sitesOf(word);
            if (sites.size() == Situation.MOST_SITES) {
                return List.of();
            }
            sites.stream().filter(site -> seen.add(site.span())).forEach(site -> note(situation, site, word, found));
        }
        return List.copyOf(found.values());
    }

    private static void note(Situation situation, Site site, String word, Map<String, NamedArgument> found) {
        for (String name : site.written().atoms().stream()
                .map(occurrence -> occurrence.atom().toString())
                .distinct()
                .toList()) {
            situation
                    .lexicon
                    .let(name)
                    .ifPresent(let -> found.computeIfAbsent(
                                    name,
                                    unseen -> new NamedArgument(
                                            situation,
                                            name,
                                            new Site(situation.source, let, site.statement()),
                                            word,
                                            new ArrayList<>()))
                            .users
                            .add(site));
        }
    }

    boolean isUsedBy(Entry entry) {
        return users.stream().anyMatch(site -> site.span().equals(entry.offer().span()));
    }

    /** Lists the ways to let it take a head that some word of the sentence has. */
    List<Change> widenings(Habits habits) {
        List<Written.Occurrence> alternatives = definition.written().atoms();
        List<Change> changes = new ArrayList<>();
        for (Atom head : heads()) {
            String text = situation.spell(head);
            List<Written.Occurrence> same = alternatives.stream()
                    .filter(old -> old.atom().label().equals(head.label()))
                    .toList();
            same.stream()
                    .filter(old -> head.isPlain() && !old.atom().features().isEmpty())
                    .forEach(old -> changes.add(replacing(Slip.FEATURE, 0.75, old.span(), text)));
            if (!same.isEmpty()) {
                continue;
            }
            String mark = definition.text().contains("|") && !definition.text().contains(" | ") ? "|" : " | ";
            changes.add(Change.of(
                    Slip.ARGUMENT,
                    -0.5,
                    List.of(Site.at(definition.span().end() - 1, mark + text)),
                    Prose.of("Add {} to the alternatives of {}", Prose.formula(text), Prose.formula(name))));
            // An alternative that some word can fill is in use, and no slip.
            alternatives.stream()
                    .filter(old -> old.atom().isPlain()
                            && !habits.isGiven(Atom.named(old.atom().name())))
                    .forEach(old -> changes.add(replacing(
                            AtomSlips.slip(habits, old.atom(), head),
                            0,
                            head.isPlain() ? definition.nameOf(old) : old.span(),
                            text)));
        }
        return changes;
    }

    private List<Atom> heads() {
        return situation.entries.stream()
                .flatMap(List::stream)
                .map(entry -> entry.normal().head())
                .filter(head -> !head.equals(Atom.EMPTY))
                .map(head -> head.isPlain() ? Atom.named(head.name()) : head)
                .distinct()
                .toList();
    }

    private Change replacing(Slip slip, double doubt, Span place, String text) {
        return Change.of(
                slip,
                doubt,
                List.of(new Edit(place, text)),
                Prose.of(
                        "Change {} to {} in the alternatives of {}",
                        Prose.formula(situation.source.text(place)),
                        Prose.formula(text),
                        Prose.formula(name)));
    }

    /** Lists the ways to take one alternative out. */
    List<Change> narrowings() {
        List<Written.Occurrence> alternatives = definition.written().atoms();
        return alternatives.stream()
                .filter(any -> alternatives.size() > 1)
                .map(old -> {
                    Prose text = Prose.formula(situation.source.text(old.span()));
                    return Change.of(
                                    Slip.FEATURE,
                                    0.75,
                                    List.of(Site.droppingWithWeight(situation.source, old.span())),
                                    Prose.of("Take {} out of the alternatives of {}", text, Prose.formula(name)))
                            .narrowing(Prose.of("its {} allows {}", Prose.formula(name), text));
                })
                .toList();
    }

    /** Returns the entries of the sentence as they would be after the change, by writing the alternatives out. */
    List<List<Entry>> entriesAfter(Change change) {
        String alternatives = definition.after(change.edits());
        List<List<Entry>> entries = situation.entries;
        for (Site user : users) {
            List<Edit> edits = user.written().atoms().stream()
                    .filter(occurrence -> occurrence.atom().toString().equals(name))
                    .map(occurrence -> new Edit(occurrence.span(), alternatives))
                    .toList();
            entries = Situation.replacing(entries, user, situation.read(user.after(edits)));
        }
        return entries;
    }
}
