package org.catwalk.figure.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.catwalk.figure.Folding;
import org.catwalk.figure.drawing.Box;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.HitRegion;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.source.Origin;
import org.catwalk.text.Words;

/** The part of a proof that shows. A folded node has, for its premises, one stub that names the words it covers. */
final class Outline {
    /** This many nodes show at first, and again each time that the user opens a fold. */
    private static final int NODES = 250;

    private final Map<ProofNode, ProofNode> stubs = new HashMap<>();
    private final Map<ProofNode, ProofNode> folded = new HashMap<>();

    /** Folds nothing. */
    Outline() {}

    Outline(ProofNode root, List<String> words, Folding folding) {
        Deque<ProofNode> opened = new ArrayDeque<>(folding.equals(Folding.NOTHING) ? List.of() : List.of(root));
        while (!opened.isEmpty()) {
            Deque<ProofNode> level = new ArrayDeque<>(List.of(opened.remove()));
            Deque<ProofNode> closed = new ArrayDeque<>();
            // The user's folds use up the allowance too, so that folding one node does not open another.
            Set<ProofNode> hidden = new HashSet<>();
            for (int seen = 0; !level.isEmpty(); seen++) {
                ProofNode node = level.remove();
                boolean crowded = seen >= NODES && canFold(node);
                boolean toggled = folding.toggled().contains(node);
                if (hidden.contains(node) || (toggled && !crowded)) {
                    hidden.addAll(node.premises());
                }
                if (crowded != toggled) {
                    closed.add(node);
                } else if (crowded && !hidden.contains(node)) {
                    opened.addAll(node.premises());
                }
                if (!crowded) {
                    level.addAll(node.premises());
                }
            }
            closed.forEach(node -> fold(node, words));
        }
    }

    static boolean canFold(ProofNode node) {
        return node.premises().size() > 1;
    }

    List<ProofNode> premises(ProofNode node) {
        ProofNode stub = stubs.get(node);
        return stub == null ? node.premises() : List.of(stub);
    }

    boolean isStub(ProofNode node) {
        return folded.containsKey(node);
    }

    HitRegion region(ProofNode node, Box bounds) {
        ProofNode above = folded.get(node);
        return above == null
                ? new HitRegion(bounds, node.origin(), node, false, "")
                : new HitRegion(bounds, Origin.NONE, above, true, "Click to unfold");
    }

    /** Returns where a click folds the node, if it can be folded. */
    Optional<HitRegion> handle(ProofNode node, Box bounds) {
        String hint = stubs.containsKey(node) ? "Click to unfold" : "Click to fold";
        return canFold(node) ? Optional.of(new HitRegion(bounds, Origin.NONE, node, true, hint)) : Optional.empty();
    }

    private void fold(ProofNode node, List<String> words) {
        Origin origin = node.origin();
        List<Caption> lines = new ArrayList<>();
        if (origin.hasWords()) {
            lines.add(new Caption(Words.excerpt(words.subList(origin.from(), origin.to())), Ink.WORD));
        }
        lines.add(new Caption("⋮", Ink.FORMULA));
        ProofNode stub = new ProofNode(() -> lines, "", List.of(), origin);
        stubs.put(node, stub);
        folded.put(stub, node);
    }
}
