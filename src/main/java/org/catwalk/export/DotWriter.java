package org.catwalk.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.catwalk.deduction.listing.Branching;
import org.catwalk.deduction.listing.Constituent;
import org.catwalk.figure.Comparison;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Folded;
import org.catwalk.figure.Inspector;
import org.catwalk.figure.Network;
import org.catwalk.figure.Panels;
import org.catwalk.figure.chart.PackedForest;
import org.catwalk.figure.dependency.ArcDiagram;
import org.catwalk.figure.dependency.Dependencies;
import org.catwalk.figure.dependency.DependencyTree;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Script;
import org.catwalk.figure.matrix.Matrix;
import org.catwalk.figure.proof.NetDiagram;
import org.catwalk.figure.proof.Proof;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.figure.proof.SyntaxTree;
import org.catwalk.figure.proof.Underlining;
import org.catwalk.text.Words;
import org.catwalk.traversal.Trees;

/** Graphviz's language. JGraphT's exporter is of no use here, as it leaves backslashes unescaped. */
final class DotWriter {
    private final StringBuilder out = new StringBuilder();
    private final Map<Object, String> names = new HashMap<>();

    private DotWriter() {}

    /** Returns nothing if the figure is no graph. */
    static Optional<String> write(Figure figure) {
        DotWriter writer = new DotWriter();
        writer.figure(figure);
        return writer.names.isEmpty()
                ? Optional.empty()
                : Optional.of("digraph {\n  ordering=out\n  node [shape=plaintext]\n" + writer.out + "}\n");
    }

    private void figure(Figure figure) {
        if (figure instanceof Folded folded) {
            figure(folded.figure());
        } else if (figure instanceof Inspector inspector) {
            figure(inspector.whole());
        } else if (figure instanceof Comparison both) {
            figure(both.first());
            figure(both.second());
        } else if (figure instanceof Panels panels) {
            panels.figures().forEach(this::figure);
        } else if (figure instanceof NetDiagram net) {
            figure(net.asProof());
        } else if (figure instanceof Proof proof) {
            tree(proof.root());
            proof.links().forEach(link -> edge(link.one(), link.other(), link.label(), "dashed"));
        } else if (figure instanceof SyntaxTree tree) {
            tree(tree.root());
        } else if (figure instanceof Underlining derivation) {
            tree(derivation.root());
        } else if (figure instanceof ArcDiagram arcs) {
            dependencies(arcs.structure());
        } else if (figure instanceof DependencyTree tree) {
            dependencies(tree.structure());
        } else if (figure instanceof PackedForest forest) {
            forest(forest);
        } else if (figure instanceof Network network) {
            network.graph().vertexSet().forEach(name -> node(name, name));
            network.graph()
                    .edgeSet()
                    .forEach(link -> edge(
                            network.graph().getEdgeSource(link),
                            network.graph().getEdgeTarget(link),
                            link.name(),
                            "solid"));
        } else if (figure instanceof Matrix matrix && !(matrix instanceof Matrix.Text)) {
            new MatrixDot(this).value(matrix);
        }
    }

    private void tree(ProofNode root) {
        for (ProofNode node : Trees.preorder(root, ProofNode::premises)) {
            node(
                    node,
                    node.lines().stream().map(Caption::text).collect(Collectors.joining("\n"))
                            + (node.rule().isEmpty() ? "" : "\n" + node.rule()));
            node.premises().forEach(premise -> edge(node, premise, "", premise.isWord() ? "dotted" : "solid"));
        }
    }

    private void dependencies(Dependencies structure) {
        node(List.of(structure, 0), "");
        for (int word = 1; word <= structure.words().size(); word++) {
            node(List.of(structure, word), structure.words().get(word - 1));
        }
        structure
                .arcs()
                .forEach(arc -> edge(
                        List.of(structure, arc.head()),
                        List.of(structure, arc.dependent()),
                        arc.label(),
                        switch (arc.kind()) {
                            case LOCAL -> "solid";
                            case DISTANT -> "dashed";
                            case ANCHOR -> "dotted";
                        }));
    }

    private void forest(PackedForest forest) {
        forest.ways().forEach((mother, ways) -> {
            node(mother, mother.claim(forest.words()).toString());
            for (List<Constituent> daughters : ways) {
                Object junction = ways.size() == 1 ? mother : new Branching(mother, daughters);
                if (ways.size() > 1) {
                    node(junction, "•");
                    edge(mother, junction, "", "dashed");
                }
                daughters.forEach(daughter -> edge(junction, daughter, "", "solid"));
            }
        });
    }

    void node(Object node, String label) {
        out.append("  " + name(node) + " [label=" + quoted(Script.isolated(label)) + "]\n");
    }

    void edge(Object from, Object to, String label, String style) {
        out.append("  " + name(from) + " -> " + name(to) + " [label=" + quoted(label) + ", style=" + style + "]\n");
    }

    private String name(Object node) {
        return names.computeIfAbsent(node, unseen -> "n" + names.size());
    }

    /** Graphviz reads entities even in a plain label. */
    private static String quoted(String text) {
        return Words.quote(text.replace("&", "&amp;")).replace("\n", "\\n");
    }
}
