package org.catwalk.formalism.cdg;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The definition itself: every choice of categories with every assignment of governors. It shares no code with the parser. */
final class NaiveStructures {
    /**
     * A category in normal form. Each side is a regular expression over its dependents' heads, nearest first.
     *
     * @param code the head as one character of those expressions
     */
    record Form(String text, Pattern left, char code, String label, Pattern right, List<String> potential) {}

    private static final int TOP = -1;

    private NaiveStructures() {}

    /** Each as its sorted arcs and its thickness. */
    static Set<String> of(List<List<Form>> words, int maxThickness) {
        int n = words.size();
        List<int[]> forests = tuples(Collections.nCopies(n, n + 1)).stream()
                .map(tuple -> Arrays.stream(tuple).map(value -> value - 1).toArray())
                .filter(NaiveStructures::isProjective)
                .toList();
        Set<String> structures = new TreeSet<>();
        for (int[] choice : tuples(words.stream().map(List::size).toList())) {
            List<Form> forms = IntStream.range(0, n)
                    .mapToObj(i -> words.get(i).get(choice[i]))
                    .toList();
            List<String> distant = new ArrayList<>();
            int[] over = new int[n];
            boolean paired = pair(forms, distant, over);
            int thickness = Arrays.stream(over).max().orElseThrow();
            for (int[] governors : paired && thickness <= maxThickness ? forests : List.<int[]>of()) {
                local(forms, governors)
                        .ifPresent(
                                arcs -> structures.add(Stream.concat(arcs.stream(), distant.stream())
                                                .sorted()
                                                .toList() + " " + thickness));
            }
        }
        return structures;
    }

    private static List<int[]> tuples(List<Integer> sizes) {
        List<int[]> tuples = List.of(new int[0]);
        for (int size : sizes) {
            tuples = tuples.stream()
                    .flatMap(tuple -> IntStream.range(0, size)
                            .mapToObj(last -> IntStream.concat(Arrays.stream(tuple), IntStream.of(last))
                                    .toArray()))
                    .toList();
        }
        return tuples;
    }

    private static List<Integer> ancestors(int word, int[] governors) {
        return Stream.iterate(word, at -> at != TOP, at -> governors[at])
                .limit(governors.length + 1L)
                .toList();
    }

    private static int top(int word, int[] governors) {
        List<Integer> path = ancestors(word, governors);
        return path.get(path.size() - 1);
    }

    /** No cycle, and within each phrase every word under an arc is below its governor. */
    private static boolean isProjective(int[] governors) {
        int n = governors.length;
        return IntStream.range(0, n).allMatch(word -> ancestors(word, governors).size() <= n)
                && IntStream.range(0, n)
                        .filter(word -> governors[word] != TOP)
                        .allMatch(word -> IntStream.range(
                                        Math.min(word, governors[word]), Math.max(word, governors[word]))
                                .allMatch(between -> top(between, governors) != top(word, governors)
                                        || ancestors(between, governors).contains(governors[word])));
    }

    private static Optional<List<String>> local(List<Form> forms, int[] governors) {
        List<String> arcs = new ArrayList<>();
        for (int word = 0; word < forms.size(); word++) {
            Form form = forms.get(word);
            StringBuilder left = new StringBuilder();
            StringBuilder right = new StringBuilder();
            for (int other = 0; other < forms.size(); other++) {
                if (governors[other] == word) {
                    (other < word ? left : right).append(forms.get(other).code);
                }
            }
            if (!form.left.matcher(left.reverse()).matches()
                    || !form.right.matcher(right).matches()) {
                return Optional.empty();
            }
            if (!form.label.equals("ε")) {
                arcs.add(List.of(governors[word] + 1, word + 1, form.label).toString());
            }
        }
        List<Integer> rest = new ArrayList<>(IntStream.range(0, forms.size())
                .map(word -> top(word, governors))
                .boxed()
                .toList());
        for (int round = 0; round < forms.size(); round++) {
            for (Integer top : Set.copyOf(rest)) {
                boolean unbroken = rest.lastIndexOf(top) - rest.indexOf(top) + 1 == Collections.frequency(rest, top);
                if (unbroken && forms.get(top).label.equals("ε")) {
                    rest.removeIf(top::equals);
                }
            }
        }
        return Set.copyOf(rest).size() == 1 && forms.get(rest.get(0)).label.equals("S")
                ? Optional.of(arcs)
                : Optional.empty();
    }

    private static boolean pair(List<Form> forms, List<String> arcs, int[] over) {
        Map<String, Deque<Integer>> open = new HashMap<>();
        for (int word = 0; word < forms.size(); word++) {
            for (String valency : forms.get(word).potential) {
                boolean leftwards = valency.startsWith("↙") || valency.startsWith("↖");
                String label = (leftwards ? "↖" : "↗") + valency.substring(1);
                Deque<Integer> stack = open.computeIfAbsent(label, unseen -> new ArrayDeque<>());
                if (valency.startsWith("↙") || valency.startsWith("↗")) {
                    stack.push(word);
                } else if (stack.isEmpty()) {
                    return false;
                } else {
                    int opener = stack.pop();
                    IntStream.range(opener, word).forEach(gap -> over[gap]++);
                    arcs.add(List.of((leftwards ? word : opener) + 1, (leftwards ? opener : word) + 1, label)
                            .toString());
                }
            }
        }
        return open.values().stream().allMatch(Deque::isEmpty);
    }
}
