package org.catwalk.lesson.worksheet;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Folded;
import org.catwalk.figure.Inspector;
import org.catwalk.figure.Panels;
import org.catwalk.figure.dependency.Arc;
import org.catwalk.figure.dependency.ArcDiagram;
import org.catwalk.figure.dependency.Dependencies;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.proof.Proof;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.figure.proof.SyntaxTree;
import org.catwalk.figure.proof.Underlining;
import org.catwalk.source.Origin;
import org.catwalk.traversal.Trees;

/** Turns a derivation into its outline: the words and lines stay, and dots stand for all that is written on them. */
final class Blanks {
    private static final String DOTS = "…";
    private static final double NARROWEST = 48;
    private static final double WIDEST = 100;

    /** Handwriting is taller than print. */
    private static final Caption HEADROOM = new Caption("", Ink.NOTE);

    private Blanks() {}

    /** Returns the figure's outline, if it is a derivation or starts with one. */
    static Optional<Figure> of(Figure figure) {
        if (figure instanceof Folded folded) {
            return of(folded.figure());
        }
        if (figure instanceof Inspector inspector) {
            return of(inspector.whole());
        }
        if (figure instanceof Panels panels) {
            return panels.figures().stream().findFirst().flatMap(Blanks::of);
        }
        if (figure instanceof Proof proof) {
            return Optional.of(new Proof(blank(proof.root()), proof.words()));
        }
        if (figure instanceof SyntaxTree tree) {
            return Optional.of(new SyntaxTree(blank(tree.root()), tree.words()));
        }
        if (figure instanceof Underlining derivation) {
            return Optional.of(new Underlining(blank(derivation.root()), derivation.words()));
        }
        return figure instanceof ArcDiagram arcs ? Optional.of(blank(arcs.structure())) : Optional.empty();
    }

    /** All blanks are equally wide, so that none hints at its answer. A proof without words keeps its conclusion. */
    private static ProofNode blank(ProofNode root) {
        List<ProofNode> nodes = Trees.preorder(root, ProofNode::premises);
        double widest = nodes.stream()
                .filter(node -> !isWord(node))
                .flatMap(node -> node.lines().stream())
                .mapToDouble(Caption::width)
                .reduce(NARROWEST, Math::max);
        boolean hasWords = nodes.stream().anyMatch(Blanks::isWord);
        return Trees.fold(root, ProofNode::premises, (node, premises) -> {
            if (isWord(node)) {
                return node;
            }
            List<Caption> lines = node.equals(root) && !hasWords
                    ? node.lines()
                    : node.lines().stream()
                            .flatMap(line -> Stream.of(HEADROOM, dots(Math.min(WIDEST, widest), line.ink())))
                            .toList();
            return new ProofNode(() -> lines, node.rule().isEmpty() ? "" : DOTS.repeat(2), premises, node.origin());
        });
    }

    private static boolean isWord(ProofNode node) {
        return !node.lines().isEmpty() && node.isWord();
    }

    private static Caption dots(double width, Ink ink) {
        return new Caption(DOTS.repeat((int) Math.round(width / new Caption(DOTS, ink).width())), ink);
    }

    private static Figure blank(Dependencies structure) {
        return new ArcDiagram(new Dependencies(
                structure.words(),
                Collections.nCopies(structure.words().size(), Origin.NONE),
                structure.arcs().stream()
                        .map(arc -> new Arc(arc.head(), arc.dependent(), DOTS.repeat(4), arc.kind()))
                        .toList()));
    }
}
