package org.catwalk.figure.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Folding;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.drawing.TextGrid;
import org.catwalk.source.Origin;
import org.catwalk.text.Words;
import org.catwalk.traversal.Trees;

/**
 * A proof net: trees side by side with their roots down, and links over their leaves.
 *
 * @param notes lines that stand under the whole
 */
public record NetDiagram(List<Tree> trees, List<Link> links, List<Caption> notes, List<String> words)
        implements Figure {
    /** The lines to its parts are red where both their ends are faulty. */
    public record Vertex(
            String label, List<Vertex> parts, boolean dashed, boolean faulty, Origin origin, String hint) {}

    /** The foot stands under the root. */
    public record Tree(Vertex root, List<Caption> foot, Origin origin) {
        List<Vertex> leaves() {
            return Trees.preorder(root, Vertex::parts).stream()
                    .filter(vertex -> vertex.parts.isEmpty())
                    .toList();
        }
    }

    /** The leaves count from 1, from left to right. */
    public record Link(int left, int right, boolean faulty) {}

    @Override
    public Drawing draw(Folding folding) {
        return NetLayout.of(this).following(words);
    }

    /** Gives each link a height from 1 up, above every shorter link that it covers or crosses. */
    Map<Link, Integer> levels() {
        Map<Link, Integer> levels = new LinkedHashMap<>();
        int[] tallest = new int[links.stream().mapToInt(Link::right).max().orElse(0) + 1];
        for (Link link : links.stream()
                .sorted(Comparator.comparingInt(each -> each.right - each.left))
                .toList()) {
            int level =
                    1 + Arrays.stream(tallest, link.left, link.right + 1).max().orElse(0);
            Arrays.fill(tallest, link.left, link.right + 1, level);
            levels.put(link, level);
        }
        return levels;
    }

    /** Shows the links over the leaves, and under those each root. If that is too wide, it lists the trees and the links. */
    @Override
    public String text(int width) {
        List<Integer> columns = new ArrayList<>();
        List<String> rows = new ArrayList<>(List.of("", "", ""));
        List<List<String>> listed = new ArrayList<>();
        for (Tree tree : trees) {
            int start = rows.stream().mapToInt(TextGrid::width).max().orElse(0) + (columns.isEmpty() ? 0 : 3);
            rows.replaceAll(row -> TextGrid.padded(row, start));
            List<String> numbered = new ArrayList<>();
            for (Vertex leaf : tree.leaves()) {
                columns.add(TextGrid.width(rows.get(0)));
                rows.set(0, rows.get(0) + leaf.label + " ");
                numbered.add(leaf.label + " " + columns.size());
            }
            String foot = tree.foot.stream().map(Caption::shown).collect(Collectors.joining(" : "));
            rows.set(1, rows.get(1) + (tree.root.parts.isEmpty() ? "" : tree.root.label));
            rows.set(2, rows.get(2) + foot);
            listed.add(List.of(foot, tree.root.label, String.join(", ", numbered)));
        }
        Stream<String> lines = rows.stream().allMatch(row -> TextGrid.width(row) <= width)
                ? Stream.concat(arcs(columns), rows.stream().filter(row -> !row.isBlank()))
                : Stream.concat(
                        TextGrid.table(listed).lines(),
                        Words.wrapped(
                                "Links: "
                                        + links.stream()
                                                .map(link -> link.left + "–" + link.right)
                                                .collect(Collectors.joining(", ")),
                                width)
                                .stream());
        return Stream.concat(lines, notes.stream().map(Caption::shown))
                .map(String::stripTrailing)
                .collect(Collectors.joining("\n"));
    }

    private Stream<String> arcs(List<Integer> columns) {
        Map<Link, Integer> levels = levels();
        int top = levels.values().stream().max(Integer::compare).orElse(0);
        return IntStream.iterate(top, level -> level > 0, level -> level - 1).mapToObj(level -> {
            char[] row = " ".repeat(columns.get(columns.size() - 1) + 1).toCharArray();
            levels.forEach((link, own) -> {
                int left = columns.get(link.left - 1);
                int right = columns.get(link.right - 1);
                if (own == level) {
                    Arrays.fill(row, left, right, '─');
                }
                if (own >= level) {
                    row[left] = own == level ? '┌' : '│';
                    row[right] = own == level ? '┐' : '│';
                }
            });
            return new String(row);
        });
    }

    /** Returns the same trees and links as a graph, for a format that does its own layout. */
    public Proof asProof() {
        List<ProofNode> leaves = new ArrayList<>();
        List<ProofNode> roots = new ArrayList<>();
        for (Tree tree : trees) {
            ProofNode root = Trees.<Vertex, ProofNode>fold(tree.root, Vertex::parts, (vertex, parts) -> {
                ProofNode node =
                        new ProofNode(() -> List.of(new Caption(vertex.label, Ink.FORMULA)), "", parts, vertex.origin);
                leaves.addAll(parts.isEmpty() ? List.of(node) : List.of());
                return node;
            });
            roots.add(tree.foot.isEmpty() ? root : new ProofNode(tree::foot, "", List.of(root), tree.origin));
        }
        return new Proof(
                ProofNode.row(roots),
                words,
                links.stream()
                        .map(link -> new Proof.Link(leaves.get(link.left - 1), leaves.get(link.right - 1), ""))
                        .toList());
    }
}
