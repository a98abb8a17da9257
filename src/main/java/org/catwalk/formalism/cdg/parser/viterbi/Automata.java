package org.catwalk.formalism.cdg.parser.viterbi;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.catwalk.formalism.cdg.lexicon.Argument;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.Choices;
import org.catwalk.formalism.cdg.lexicon.DependencyCategory;
import org.catwalk.formalism.cdg.lexicon.Offer;
import org.catwalk.formalism.cdg.lexicon.Slot;
import org.catwalk.formalism.cdg.lexicon.WordClass;

/** Some classes of words with their heads, slots and sequences of arguments numbered. Threads may share it. */
public final class Automata {
    /** The heads that fit a slot, each with the best weight that it pays there. */
    static final class Fillers {
        final int[] heads;
        final long[] weights;

        private Fillers(SortedMap<Integer, Long> best) {
            heads = best.keySet().stream().mapToInt(Integer::intValue).toArray();
            weights = best.values().stream().mapToLong(Long::longValue).toArray();
        }
    }

    /** A node stands for a side's arguments from the nearest up to this one. Node 0 of each trie stands for none. */
    record Node(int parent, int slot, boolean erasable, boolean repeats) {}

    /** A class's sequences of arguments on each side, and for each of its categories the two that it has and its head. */
    static final class Frames {
        final List<Node> left = new ArrayList<>(List.of(new Node(0, 0, false, false)));
        final List<Node> right = new ArrayList<>(left);
        final int[] leftNodes;
        final int[] rightNodes;
        final int[] heads;
        final long[] weights;
        private boolean loose;

        private Frames(int size) {
            leftNodes = new int[size];
            rightNodes = new int[size];
            heads = new int[size];
            weights = new long[size];
        }
    }

    private record Branch(int parent, Argument argument) {}

    final List<Atom> heads = new ArrayList<>();
    final Map<Atom, Integer> headNumbers = new HashMap<>();
    final List<Fillers> slots = new ArrayList<>();

    private final Map<String, List<Integer>> headsByLabel = new HashMap<>();
    private final Map<Atom, List<Integer>> fitting = new HashMap<>();
    private final Map<Slot, Integer> slotNumbers = new HashMap<>();
    private final Map<WordClass, Frames> frames = new HashMap<>();

    public Automata(Collection<WordClass> classes) {
        for (WordClass members : classes) {
            for (Offer offer : members.offers()) {
                Atom head = offer.normal().head();
                if (headNumbers.putIfAbsent(head, heads.size()) == null) {
                    headsByLabel
                            .computeIfAbsent(head.label(), unseen -> new ArrayList<>())
                            .add(heads.size());
                    heads.add(head);
                }
            }
        }
        classes.forEach(members -> frames.put(members, compile(members.offers())));
    }

    /** The sieve knows nothing of loose phrases, which may stand anywhere. */
    public boolean canSift(List<Choices> words) {
        return words.stream()
                .flatMap(word -> word.memberships().stream())
                .noneMatch(member -> frames(member.of()).loose);
    }

    Frames frames(WordClass members) {
        return requireNonNull(frames.get(members));
    }

    private Frames compile(List<Offer> offers) {
        Frames made = new Frames(offers.size());
        Map<Branch, Integer> leftBranches = new HashMap<>();
        Map<Branch, Integer> rightBranches = new HashMap<>();
        for (int i = 0; i < offers.size(); i++) {
            DependencyCategory category = offers.get(i).normal();
            made.leftNodes[i] = insert(category.left(), made.left, leftBranches);
            made.rightNodes[i] = insert(category.right(), made.right, rightBranches);
            made.heads[i] = requireNonNull(headNumbers.get(category.head()));
            made.weights[i] = offers.get(i).weight();
            made.loose |= category.head().equals(Atom.EMPTY);
        }
        return made;
    }

    private int insert(List<Argument> arguments, List<Node> nodes, Map<Branch, Integer> branches) {
        int node = 0;
        for (Argument argument : arguments) {
            node = branches.computeIfAbsent(new Branch(node, argument), branch -> {
                int slot = slotNumbers.computeIfAbsent(argument.slot(), this::number);
                nodes.add(new Node(
                        branch.parent,
                        slot,
                        argument.suffix().isErasable(),
                        argument.suffix().repeats()));
                return nodes.size() - 1;
            });
        }
        return node;
    }

    private int number(Slot slot) {
        SortedMap<Integer, Long> best = new TreeMap<>();
        for (int i = 0; i < slot.atoms().size(); i++) {
            for (int head : fitting.computeIfAbsent(slot.atoms().get(i), this::headsThatFit)) {
                best.merge(head, slot.weight(i), Math::max);
            }
        }
        slots.add(new Fillers(best));
        return slots.size() - 1;
    }

    private List<Integer> headsThatFit(Atom argument) {
        return headsByLabel.getOrDefault(argument.label(), List.of()).stream()
                .filter(head -> argument.fits(heads.get(head)))
                .toList();
    }
}
