package org.catwalk.figure.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Folding;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.Ruler;
import org.catwalk.figure.drawing.TextGrid;
import org.catwalk.source.Origin;
import org.catwalk.text.Words;
import org.catwalk.traversal.Trees;

/** A proof as in a logic textbook, root down, of something about these words. */
public record Proof(ProofNode root, List<String> words, List<Link> links) implements Figure {
    /** A line between two steps, for a rule that joins what is far apart. */
    public record Link(ProofNode one, ProofNode other, String label) {
        @Override
        public String toString() {
            return label + " joins " + one.oneLine() + " and " + other.oneLine();
        }
    }

    public Proof(ProofNode root, List<String> words) {
        this(root, words, List.of());
    }

    @Override
    public Drawing draw(Folding folding) {
        return ProofLayout.of(root, links, new Outline(root, words, folding), Ruler.POINTS)
                .following(words);
    }

    /** Writes the proof as a tree if that fits the width, and otherwise as numbered lines. */
    @Override
    public String text(int width) {
        Drawing drawing = ProofLayout.of(root, List.of(), new Outline(), Ruler.CELLS);
        return (drawing.width() <= width ? TextGrid.paint(drawing.following(words)) : numberedLines())
                + links.stream().map(link -> "\n" + link).collect(Collectors.joining());
    }

    private String numberedLines() {
        List<List<String>> rows = new ArrayList<>();
        Trees.<ProofNode, String>fold(root, ProofNode::premises, (node, premises) -> {
            if (node.isWord() || node.lines().isEmpty()) {
                return "";
            }
            Origin origin = node.origin();
            String from = premises.stream().filter(number -> !number.isEmpty()).collect(Collectors.joining(", "));
            rows.add(List.of(
                    (rows.size() + 1) + ".",
                    origin.hasWords() ? Words.excerpt(words.subList(origin.from(), origin.to())) : "",
                    node.oneLine(),
                    node.rule().isEmpty() ? from : node.rule() + (from.isEmpty() ? "" : " from " + from)));
            return Integer.toString(rows.size());
        });
        return TextGrid.table(rows);
    }
}
