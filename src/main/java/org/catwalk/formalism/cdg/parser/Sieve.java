package org.catwalk.formalism.cdg.parser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.catwalk.formalism.cdg.lexicon.Argument;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.DependencyCategory;
import org.catwalk.formalism.cdg.lexicon.Entry;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.catwalk.formalism.cdg.lexicon.Slot;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;

/** Before parsing, drops the categories that the other words rule out, until no more can go. It loses no reading. */
final class Sieve {
    /** Hears of each category that is dropped. The reason is put into words only on request. */
    interface Listener {
        void dropped(int word, Entry entry, Supplier<Prose> reason);
    }

    /** Knows for each label the first and the last word that has it. */
    private static final class Places {
        private final Map<String, int[]> ends = new HashMap<>();

        /** Words must be noted from left to right. */
        void note(Atom atom, int word) {
            ends.computeIfAbsent(atom.label(), label -> new int[] {word, word})[1] = word;
        }

        boolean has(Atom atom, Side side, int word) {
            int[] both = ends.get(atom.label());
            return both != null && (side == Side.LEFT ? both[0] < word : both[1] > word);
        }
    }

    private final Places heads = new Places();
    private final Places valencies = new Places();
    private final Places leftArguments = new Places();
    private final Places rightArguments = new Places();

    private Sieve(List<List<Entry>> candidates) {
        for (int i = 0; i < candidates.size(); i++) {
            int word = i;
            Set<Slot> left = new HashSet<>();
            Set<Slot> right = new HashSet<>();
            for (Entry entry : candidates.get(word)) {
                DependencyCategory category = entry.normal();
                heads.note(category.head(), word);
                category.potential().forEach(valency -> valencies.note(valency, word));
                category.left().forEach(argument -> left.add(argument.slot()));
                category.right().forEach(argument -> right.add(argument.slot()));
            }
            left.forEach(slot -> slot.atoms().forEach(atom -> leftArguments.note(atom, word)));
            right.forEach(slot -> slot.atoms().forEach(atom -> rightArguments.note(atom, word)));
        }
    }

    static List<List<Entry>> sift(List<List<Entry>> candidates, String goal, Budget budget, Listener listener) {
        List<List<Entry>> kept = new ArrayList<>();
        candidates.forEach(entries -> kept.add(new ArrayList<>(entries)));
        boolean dropped = true;
        while (dropped && kept.stream().noneMatch(List::isEmpty)) {
            budget.check();
            Sieve sieve = new Sieve(kept);
            dropped = false;
            for (int i = 0; i < kept.size(); i++) {
                int word = i;
                dropped |= kept.get(word).removeIf(entry -> {
                    Optional<Supplier<Prose>> obstacle = sieve.obstacle(entry.normal(), word, goal);
                    obstacle.ifPresent(reason -> listener.dropped(word, entry, reason));
                    return obstacle.isPresent();
                });
            }
        }
        return kept;
    }

    private Optional<Supplier<Prose>> obstacle(DependencyCategory category, int word, String goal) {
        for (Side side : Side.values()) {
            for (Argument argument : category.arguments(side)) {
                if (!argument.suffix().isErasable() && !offers(argument, side, word)) {
                    return Optional.of(() -> lack(side, argument.toString()));
                }
            }
        }
        for (Atom valency : category.potential()) {
            Side side = valency.opens() ? Side.RIGHT : Side.LEFT;
            if (!valencies.has(valency.partner(), side, word)) {
                return Optional.of(() -> lack(side, valency.partner().toString()));
            }
        }
        Atom head = category.head();
        boolean wanted = head.equals(Atom.EMPTY)
                || head.label().equals(goal)
                || leftArguments.has(head, Side.RIGHT, word)
                || rightArguments.has(head, Side.LEFT, word);
        return wanted
                ? Optional.empty()
                : Optional.of(() -> Prose.of("no word could take {}", Prose.oneOf(head.label())));
    }

    private boolean offers(Argument argument, Side side, int word) {
        for (Atom atom : argument.alternatives()) {
            if (heads.has(atom, side, word)) {
                return true;
            }
        }
        return false;
    }

    private static Prose lack(Side side, String what) {
        return Prose.of("no word on its " + side.word() + " offers {}", Prose.formula(what));
    }
}
