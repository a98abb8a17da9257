package org.catwalk.formalism.cdg.treebank;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.catwalk.formalism.cdg.reading.Conllu;
import org.catwalk.limit.Budget;
import org.catwalk.traversal.Trees;

/** The words of a bank as the nodes of projective trees, with their parts of speech and relations numbered. */
final class Nodes {
    /** A part of speech must have a relation this often for the two to be a use of their own. */
    private static final int COMMON_USE = 60;

    /** A side of a word has no dependent, one, or several. */
    static final int SIZES = 3;

    static final int FRAMES = SIZES * SIZES;

    /** Where a dependent stands among those on its side. */
    enum Position {
        ONLY(0),
        NEAR(2),
        MID(4),
        FAR(6);

        private final int onLeft;

        Position(int onLeft) {
            this.onLeft = onLeft;
        }

        static Position of(int index, int count) {
            return count == 1 ? ONLY : index == 0 ? NEAR : index == count - 1 ? FAR : MID;
        }

        /** Numbers the positions of both sides together. */
        int on(Side side) {
            return onLeft + (side == Side.LEFT ? 0 : 1);
        }
    }

    static final int PLACES = 2 * Position.values().length;

    /**
     * @param parent the place of its host in the same tree, or −1 for the root
     * @param place its side and position below that host
     * @param frame how many dependents it has on the left, times {@link #SIZES}, and how many on the right
     */
    record Node(String form, int tag, int relation, int parent, int place, int frame) {}

    /** In each tree, a host comes before its dependents. */
    final List<List<Node>> trees = new ArrayList<>();

    final List<String> tags = new ArrayList<>();
    /** The root's relation comes first. */
    final List<String> relations = new ArrayList<>();

    /** A part of speech under one relation, or under all its rare ones if that is empty. A verb has other dependents as a root than as an xcomp. */
    record Use(int tag, String relation) {}

    final List<Use> useList = new ArrayList<>();
    private final int[][] uses;
    private final Map<String, Integer> tagNumbers = new HashMap<>();
    private final Map<String, Integer> relationNumbers = new HashMap<>();

    Nodes(List<GoldSentence> sentences, Budget budget) {
        number(Conllu.ROOT, relations, relationNumbers);
        for (GoldSentence sentence : sentences) {
            budget.tick();
            trees.add(tree(sentence.tokens(), Hosts.of(sentence.tokens(), budget)));
        }
        uses = numberUses();
    }

    /** Returns the use that a part of speech has under a relation. Its rare relations share one. */
    int use(int tag, int relation) {
        return uses[tag][relation];
    }

    private int[][] numberUses() {
        int[][] counts = new int[tags.size()][relations.size()];
        all().forEach(node -> counts[node.tag][node.relation]++);
        int[][] numbers = new int[tags.size()][relations.size()];
        for (int tag = 0; tag < tags.size(); tag++) {
            int shared = useList.size();
            useList.add(new Use(tag, ""));
            for (int relation = 0; relation < relations.size(); relation++) {
                boolean common = counts[tag][relation] >= COMMON_USE;
                numbers[tag][relation] = common ? useList.size() : shared;
                if (common) {
                    useList.add(new Use(tag, relations.get(relation)));
                }
            }
        }
        return numbers;
    }

    Stream<Node> all() {
        return trees.stream().flatMap(List::stream);
    }

    private List<Node> tree(List<GoldWord> words, int[] hosts) {
        List<List<Integer>> hosted = Hosts.hosted(hosts);
        int[] indices = new int[hosts.length];
        int[] places = new int[hosts.length];
        indices[0] = -1;
        List<Node> nodes = new ArrayList<>();
        for (int word : Trees.preorder(hosted.get(0).get(0), hosted::get)) {
            List<Integer> below = hosted.get(word);
            int left = -Collections.binarySearch(below, word) - 1;
            int right = below.size() - left;
            for (int i = 0; i < below.size(); i++) {
                places[below.get(i)] = i < left
                        ? Position.of(left - 1 - i, left).on(Side.LEFT)
                        : Position.of(i - left, right).on(Side.RIGHT);
            }
            GoldWord gold = words.get(word - 1);
            indices[word] = nodes.size();
            nodes.add(new Node(
                    gold.form(),
                    number(gold.tag(), tags, tagNumbers),
                    hosts[word] == 0 ? 0 : number(gold.relation(), relations, relationNumbers),
                    indices[hosts[word]],
                    places[word],
                    Math.min(left, SIZES - 1) * SIZES + Math.min(right, SIZES - 1)));
        }
        return nodes;
    }

    private static int number(String name, List<String> names, Map<String, Integer> numbers) {
        return numbers.computeIfAbsent(name, unseen -> {
            names.add(unseen);
            return names.size() - 1;
        });
    }
}
