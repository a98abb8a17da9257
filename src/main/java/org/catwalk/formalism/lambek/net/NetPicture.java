package org.catwalk.formalism.lambek.net;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.catwalk.figure.Figure;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.proof.NetDiagram;
import org.catwalk.formalism.lambek.sequent.Use;
import org.catwalk.source.Origin;
import org.catwalk.text.Words;
import org.catwalk.traversal.Trees;

/** Turns a net into a figure. */
public final class NetPicture {
    private NetPicture() {}

    /** A click on an atom lights its partner too. The meanings may be empty. */
    public static Figure ofReading(Net net, Function<Use, List<Caption>> wordMeaning, List<Caption> meaning) {
        return diagram(
                net,
                Set.of(),
                atom -> Math.min(atom.number(), net.partner(atom).orElse(atom).number()),
                wordMeaning,
                meaning);
    }

    /** Each atom has the mark of its number, and the given nodes are red. */
    public static Figure ofAttempt(Net net, Set<Node> faulty) {
        return diagram(net, faulty, Node::number, use -> List.of(), List.of());
    }

    private static Figure diagram(
            Net net,
            Set<Node> faulty,
            ToIntFunction<Node> mark,
            Function<Use, List<Caption>> wordMeaning,
            List<Caption> meaning) {
        List<NetDiagram.Tree> trees = new ArrayList<>();
        for (Node root : net.roots()) {
            NetDiagram.Vertex tree = Trees.<Node, NetDiagram.Vertex>fold(
                    root,
                    Node::parts,
                    (node, parts) -> new NetDiagram.Vertex(
                            net.label(node),
                            parts,
                            node.isPar(),
                            faulty.contains(node),
                            node.isAtom() ? Origin.ofMark(mark.applyAsInt(node)) : Origin.NONE,
                            hint(net, node)));
            List<Caption> foot = new ArrayList<>();
            root.word()
                    .flatMap(Use::entry)
                    .ifPresent(entry -> foot.add(new Caption(Words.excerpt(entry.words()), Ink.WORD)));
            foot.addAll(root.word().map(wordMeaning).orElse(List.of(new Caption("goal", Ink.NOTE))));
            trees.add(
                    new NetDiagram.Tree(tree, foot, root.word().map(Use::origin).orElse(Origin.NONE)));
        }
        List<NetDiagram.Link> links = net.links().stream()
                .map(link ->
                        new NetDiagram.Link(link.get(0).number(), link.get(1).number(), faulty.containsAll(link)))
                .toList();
        return new NetDiagram(
                trees,
                links,
                meaning,
                net.problem().bare() ? List.of() : net.problem().tokens());
    }

    private static String hint(Net net, Node node) {
        String category = net.problem().print(node.category());
        return node.binder()
                .map(binder -> "This " + category + " is supposed, in order to prove "
                        + net.problem().print(binder.category()) + ".")
                .orElseGet(() -> "This " + category + " is " + (node.isSupplied() ? "supplied" : "sought") + " by "
                        + net.owner(node) + ".");
    }
}
