package org.catwalk.formalism.cdg.treebank;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.formalism.cdg.lexicon.Argument;
import org.catwalk.formalism.cdg.lexicon.Arrow;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.DependencyCategory;
import org.catwalk.formalism.cdg.reading.Conllu;
import org.catwalk.limit.Budget;

/** Finds the categories that make one gold tree a reading. Words count from 1 here, as in the treebank. */
final class Extraction {
    private record Distant(int governor, int dependent, String name) {
        boolean crosses(Distant other) {
            int from = Math.min(governor, dependent);
            int to = Math.max(governor, dependent);
            int otherFrom = Math.min(other.governor, other.dependent);
            int otherTo = Math.max(other.governor, other.dependent);
            return (from < otherFrom && otherFrom < to && to < otherTo)
                    || (otherFrom < from && from < otherTo && otherTo < to);
        }

        Atom negative() {
            return Atom.valency(governor > dependent ? Arrow.SOUTH_WEST : Arrow.SOUTH_EAST, name);
        }
    }

    private final List<GoldWord> words;
    private final int[] hosts;
    private final Atom[] heads;
    private final List<List<Atom>> potentials;

    private Extraction(List<GoldWord> words, Budget budget) {
        this.words = words;
        this.hosts = Hosts.of(words, budget);
        this.heads = new Atom[words.size() + 1];
        this.potentials =
                Stream.<List<Atom>>generate(ArrayList::new).limit(hosts.length).toList();
    }

    /** With {@code iterate}, each run of equal arguments becomes one with a star. */
    static List<DependencyCategory> categories(List<GoldWord> words, boolean iterate, Budget budget) {
        Extraction extraction = new Extraction(words, budget);
        extraction.label();
        return IntStream.rangeClosed(1, words.size())
                .mapToObj(word -> new DependencyCategory(
                        extraction.arguments(word, -1, iterate),
                        extraction.heads[word],
                        extraction.arguments(word, 1, iterate),
                        extraction.potentials.get(word)))
                .toList();
    }

    private int governor(int word) {
        return words.get(word - 1).governor();
    }

    /** Two arcs of one pair cannot cross, so a name that a crossing arc has is passed over for d~2, d~3, … */
    private void label() {
        List<Distant> earlier = new ArrayList<>();
        for (int word = 1; word < hosts.length; word++) {
            String relation = words.get(word - 1).relation();
            if (hosts[word] == governor(word)) {
                heads[word] = Atom.named(hosts[word] == 0 ? Conllu.ROOT : relation);
                continue;
            }
            Distant arc = new Distant(governor(word), word, relation);
            for (int copy = 2; clashes(arc, earlier); copy++) {
                arc = new Distant(governor(word), word, relation + "~" + copy);
            }
            earlier.add(arc);
            heads[word] = arc.negative().asAnchor();
            potentials.get(word).add(arc.negative());
            potentials.get(arc.governor).add(arc.negative().partner());
        }
    }

    private static boolean clashes(Distant arc, List<Distant> earlier) {
        return earlier.stream().anyMatch(other -> other.negative().equals(arc.negative()) && other.crosses(arc));
    }

    private List<Argument> arguments(int host, int direction, boolean iterate) {
        List<Argument> arguments = new ArrayList<>();
        for (int word = host + direction; word > 0 && word < hosts.length; word += direction) {
            if (hosts[word] == host) {
                List<Atom> head = List.of(heads[word]);
                int last = arguments.size() - 1;
                if (iterate && last >= 0 && arguments.get(last).alternatives().equals(head)) {
                    arguments.set(last, new Argument(head, Argument.Suffix.ANY));
                } else {
                    arguments.add(new Argument(head, Argument.Suffix.ONCE));
                }
            }
        }
        return arguments;
    }
}
