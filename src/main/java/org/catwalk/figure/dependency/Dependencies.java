package org.catwalk.figure.dependency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catwalk.figure.drawing.TextGrid;
import org.catwalk.source.Origin;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.alg.cycle.CycleDetector;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.traverse.BreadthFirstIterator;

/** Words with arcs between them, and what keeps those from being a tree. Anchors take no part in that. */
public final class Dependencies {
    private final List<String> words;
    private final List<Origin> origins;
    private final List<Arc> arcs;
    private final Graph<Integer, Arc> government = new DirectedPseudograph<>(null, null, false);
    private final Set<Arc> onCycles = new HashSet<>();

    /** Each word has an origin. */
    public Dependencies(List<String> words, List<Origin> origins, List<Arc> arcs) {
        this.words = words;
        this.origins = origins;
        this.arcs = List.copyOf(arcs);
        IntStream.rangeClosed(0, words.size()).forEach(government::addVertex);
        arcs.stream()
                .filter(arc -> arc.kind() != Arc.Kind.ANCHOR)
                .forEach(arc -> government.addEdge(arc.head(), arc.dependent(), arc));
        if (new CycleDetector<>(government).detectCycles()) {
            new KosarajuStrongConnectivityInspector<>(government)
                    .getStronglyConnectedComponents()
                    .forEach(component -> onCycles.addAll(component.edgeSet()));
        }
    }

    public List<String> words() {
        return words;
    }

    public List<Arc> arcs() {
        return arcs;
    }

    /** Returns the word's incoming arcs, without its anchors. */
    public List<Arc> governors(int word) {
        return List.copyOf(government.incomingEdgesOf(word));
    }

    public boolean isTree() {
        return IntStream.rangeClosed(1, words.size())
                .allMatch(word -> fault(word).isEmpty());
    }

    /** Returns "no governor", "2 governors", "in a cycle", or nothing. */
    public String fault(int word) {
        int governors = government.inDegreeOf(word);
        if (governors != 1) {
            return governors == 0 ? "no governor" : governors + " governors";
        }
        return onCycles.containsAll(government.incomingEdgesOf(word)) ? "in a cycle" : "";
    }

    /** Counts the distant arcs over each gap, from the one after the first word. */
    public int[] thicknesses() {
        int[] over = new int[words.size()];
        for (Arc arc : arcs) {
            if (arc.kind() == Arc.Kind.DISTANT) {
                over[arc.left() - 1]++;
                over[arc.right() - 1]--;
            }
        }
        Arrays.parallelPrefix(over, Integer::sum);
        return over;
    }

    Origin origin(int word) {
        return origins.get(word - 1);
    }

    boolean isFaulty(Arc arc) {
        return onCycles.contains(arc) || (arc.kind() != Arc.Kind.ANCHOR && government.inDegreeOf(arc.dependent()) > 1);
    }

    /** Returns each word's distance from the root. A part that the root does not reach hangs from its own top. */
    Map<Integer, Integer> depths() {
        List<Integer> tops = government.vertexSet().stream()
                .sorted(Comparator.comparing(word -> government.inDegreeOf(word) > 0))
                .toList();
        Map<Integer, Integer> depths = new HashMap<>();
        BreadthFirstIterator<Integer, Arc> walk = new BreadthFirstIterator<>(government, tops);
        while (walk.hasNext()) {
            Integer word = walk.next();
            Integer parent = walk.getParent(word);
            depths.put(word, word == 0 ? -1 : parent == null ? 0 : depths.getOrDefault(parent, 0) + 1);
        }
        return depths;
    }

    /** Writes a row for each word, with its incoming arcs. */
    String table() {
        Map<Integer, List<Arc>> incoming = arcs.stream().collect(Collectors.groupingBy(Arc::dependent));
        List<List<String>> rows = new ArrayList<>();
        for (int word = 1; word <= words.size(); word++) {
            String from = incoming.getOrDefault(word, List.of()).stream()
                    .map(arc -> arc.head() == 0
                            ? "root, " + arc.label()
                            : arc.label() + (arc.kind() == Arc.Kind.ANCHOR ? " at " : " of ")
                                    + words.get(arc.head() - 1) + " (" + arc.head() + ")")
                    .collect(Collectors.joining("; "));
            rows.add(List.of(Integer.toString(word), words.get(word - 1), from, fault(word)));
        }
        return TextGrid.table(rows);
    }

    /** Returns how far from the words each arc lies. */
    public Map<Arc, Integer> levels() {
        return new ArcLayout(this).levels();
    }
}
