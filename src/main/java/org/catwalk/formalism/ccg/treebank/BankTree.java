package org.catwalk.formalism.ccg.treebank;

import java.util.List;
import java.util.Optional;
import org.catwalk.figure.Figure;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.figure.proof.Underlining;
import org.catwalk.grammar.bank.GoldTree;
import org.catwalk.grammar.bank.Label;
import org.catwalk.source.Origin;
import org.catwalk.traversal.Trees;

/** A derivation as a CCG bank gives it. The bank's own names for its rules are ignored, as every bank has others. */
public final class BankTree implements GoldTree {
    /** Names a rule that makes the parent's category from those of two children, if one does. */
    public interface RuleFinder {
        Optional<String> rule(String left, String right, String parent);
    }

    private final Node root;
    private final List<Node> leaves;
    private final List<String> words;
    private final int line;
    private final RuleFinder finder;

    BankTree(Node root, List<Node> leaves, int line, RuleFinder finder) {
        this.root = root;
        this.leaves = List.copyOf(leaves);
        this.words = leaves.stream().map(Node::word).toList();
        this.line = line;
        this.finder = finder;
    }

    public Node root() {
        return root;
    }

    public List<Node> leaves() {
        return leaves;
    }

    /** Lists every node, each before its children. */
    public List<Node> nodes() {
        return Trees.preorder(root, Node::children);
    }

    @Override
    public List<String> words() {
        return words;
    }

    @Override
    public int line() {
        return line;
    }

    @Override
    public List<Label> labels() {
        return leaves.stream().map(leaf -> Label.category(leaf.category())).toList();
    }

    @Override
    public List<String> rules() {
        return nodes().stream().flatMap(node -> rule(node).stream()).toList();
    }

    @Override
    public List<Unexplained> unexplained() {
        return nodes().stream()
                .filter(this::isUnexplained)
                .map(node -> new Unexplained(
                        node.line(),
                        node.from(),
                        node.to(),
                        node.children().stream().map(Node::category).toList(),
                        node.category()))
                .toList();
    }

    private boolean isUnexplained(Node node) {
        return node.children().size() == 2 && rule(node).isEmpty();
    }

    private Optional<String> rule(Node node) {
        List<Node> children = node.children();
        return switch (children.size()) {
            case 0 -> Optional.empty();
            case 1 -> Optional.of(change(children.get(0).category(), node.category()));
            default -> finder.rule(children.get(0).category(), children.get(1).category(), node.category());
        };
    }

    /** Names a step with one child as a derivation does: raising gives X the category T/(T\X) or T\(T/X). */
    private static String change(String child, String parent) {
        String argument = BankCategory.isAtom(child) ? child : "(" + child + ")";
        int length = (parent.length() - argument.length() - 4) / 2;
        String result = parent.substring(0, Math.max(0, length));
        if (parent.equals(result + "/(" + result + "\\" + argument + ")")) {
            return ">T";
        }
        return parent.equals(result + "\\(" + result + "/" + argument + ")") ? "<T" : "unary";
    }

    @Override
    public Figure figure() {
        return new Underlining(Trees.fold(root, Node::children, this::drawn), words);
    }

    private ProofNode drawn(Node node, List<ProofNode> premises) {
        Origin origin = Origin.ofWords(node.from(), node.to());
        boolean unexplained = isUnexplained(node);
        return new ProofNode(
                () -> List.of(new Caption(node.category(), unexplained ? Ink.FAULT : Ink.FORMULA)),
                unexplained ? "no rule" : rule(node).orElse(""),
                premises.isEmpty() ? List.of(ProofNode.word(List.of(node.word()), origin)) : premises,
                origin);
    }
}
