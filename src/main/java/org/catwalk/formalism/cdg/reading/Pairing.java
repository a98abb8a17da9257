package org.catwalk.formalism.cdg.reading;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.catwalk.figure.dependency.Arc;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.Entry;
import org.catwalk.text.Prose;

/** First-available pairing: each closer takes the nearest free opener of its pair on its left. */
public record Pairing(List<Link> links, List<Valency> unpaired) {
    /** One occurrence. {@code copy} tells equal valencies of one word apart. */
    public record Valency(int word, Atom atom, int copy) {}

    record Link(Valency opener, Valency closer) {
        Arc arc() {
            Valency governor = opener.atom.isPositive() ? opener : closer;
            Valency dependent = opener.atom.isPositive() ? closer : opener;
            return new Arc(governor.word + 1, dependent.word + 1, governor.atom.label(), Arc.Kind.DISTANT);
        }
    }

    public static Pairing of(List<Entry> entries) {
        List<Link> links = new ArrayList<>();
        List<Valency> unpaired = new ArrayList<>();
        Map<Atom, Deque<Valency>> free = new LinkedHashMap<>();
        for (int word = 0; word < entries.size(); word++) {
            for (Valency valency : valencies(word, entries.get(word))) {
                Deque<Valency> openers = free.computeIfAbsent(valency.atom.pair(), pair -> new ArrayDeque<>());
                if (valency.atom.opens()) {
                    openers.push(valency);
                } else if (openers.isEmpty()) {
                    unpaired.add(valency);
                } else {
                    links.add(new Link(openers.pop(), valency));
                }
            }
        }
        free.values().forEach(unpaired::addAll);
        unpaired.sort(Comparator.comparingInt(Valency::word));
        return new Pairing(links, unpaired);
    }

    static List<Valency> valencies(int word, Entry entry) {
        List<Atom> potential = entry.normal().potential();
        return IntStream.range(0, potential.size())
                .mapToObj(i -> new Valency(word, potential.get(i), i - potential.indexOf(potential.get(i))))
                .toList();
    }

    /** Says in a sentence for each unpaired valency what it lacks. */
    public List<Prose> faults(List<String> words) {
        return unpaired.stream()
                .map(valency -> Prose.of(
                        "The {} of {} (word " + (valency.word + 1) + ") finds no {} on its "
                                + (valency.atom.opens() ? "right." : "left."),
                        Prose.formula(valency.atom.toString()),
                        Prose.words(List.of(words.get(valency.word))),
                        Prose.formula(valency.atom.partner().toString())))
                .toList();
    }

    /** Gives each paired valency its partner. */
    Map<Valency, Valency> partners() {
        Map<Valency, Valency> partners = new HashMap<>();
        for (Link link : links) {
            partners.put(link.opener, link.closer);
            partners.put(link.closer, link.opener);
        }
        return partners;
    }
}
