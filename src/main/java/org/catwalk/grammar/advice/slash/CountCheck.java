package org.catwalk.grammar.advice.slash;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Van Benthem's count check: in an accepted sentence each atom is supplied as often as it is sought. It spares the adviser
 * most of the changes that cannot work.
 */
final class CountCheck {
    /** A category with a variable may count as anything. */
    private static final int ANY = 1_000_000;

    private record Counts(Map<String, Integer> atoms, int slack) {}

    private final Map<Form, Counts> known = new HashMap<>();

    /** Whether some choice among these words, which are in sentence order, may have the counts of the goal. */
    boolean allows(int length, List<Phrases.Phrase> words, Form goal) {
        List<Counts> counts = words.stream().map(word -> of(word.category())).toList();
        Counts wanted = of(goal);
        Set<String> atoms = new HashSet<>(wanted.atoms.keySet());
        counts.forEach(own -> atoms.addAll(own.atoms.keySet()));
        for (String atom : atoms) {
            long[] least = new long[length + 1];
            long[] most = new long[length + 1];
            Arrays.fill(least, 1, length + 1, Long.MAX_VALUE / 2);
            Arrays.fill(most, 1, length + 1, Long.MIN_VALUE / 2);
            for (int i = 0; i < words.size(); i++) {
                Phrases.Phrase word = words.get(i);
                int count = counts.get(i).atoms.getOrDefault(atom, 0);
                least[word.to()] = Math.min(least[word.to()], least[word.from()] + count - counts.get(i).slack);
                most[word.to()] = Math.max(most[word.to()], most[word.from()] + count + counts.get(i).slack);
            }
            int count = wanted.atoms.getOrDefault(atom, 0);
            if (count + wanted.slack < least[length] || count - wanted.slack > most[length]) {
                return false;
            }
        }
        return true;
    }

    private Counts of(Form form) {
        return known.computeIfAbsent(form, unseen -> {
            Map<String, Integer> atoms = new HashMap<>();
            add(form, 1, atoms);
            return new Counts(atoms, form.hasVariable() ? ANY : 0);
        });
    }

    private static void add(Form form, int sign, Map<String, Integer> atoms) {
        if (form instanceof Form.Atom atom) {
            atoms.merge(atom.base(), sign, Integer::sum);
        } else if (!form.parts().isEmpty()) {
            add(form.parts().get(0), sign, atoms);
            add(form.parts().get(1), form instanceof Form.Slash ? -sign : sign, atoms);
        }
    }
}
