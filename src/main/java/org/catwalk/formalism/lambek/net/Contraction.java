package org.catwalk.formalism.lambek.net;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.catwalk.category.Compound;
import org.catwalk.category.Connective;
import org.catwalk.formalism.lambek.sequent.Bracket;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;

/**
 * This is NL's condition. Each tensor builds a binary tree, and each par must undo one of those as it
 * stands, with no regrouping. What is left is the tree of the antecedent, which must have the sequent's braces.
 */
final class Contraction {
    private record Branch(Node left, Node right, Node whole) {}

    private final Net net;
    private final List<Branch> branches = new ArrayList<>();
    private final List<Node> pars = new ArrayList<>();

    /** Nodes that stand for the same subtree lead to one representative. */
    private final Map<Node, Node> same = new HashMap<>();

    private Contraction(Net net) {
        this.net = net;
        net.links().forEach(link -> same.put(link.get(0), link.get(1)));
        for (Node node : net.nodes()) {
            if (node.isPar()) {
                pars.add(node);
            } else if (node.category().isProduct()) {
                branches.add(new Branch(node.part(0), node.part(1), node));
            } else if (!node.isAtom()) {
                branches.add(
                        isForward(node)
                                ? new Branch(node, node.argument(), node.result())
                                : new Branch(node.argument(), node, node.result()));
            }
        }
    }

    /** The net must have all its links, and meet the other conditions. */
    static Optional<Fault> fault(Net net) {
        Contraction contraction = new Contraction(net);
        boolean progress = true;
        while (progress) {
            progress = contraction.pars.removeIf(contraction::contract);
        }
        return contraction.pars.stream().findFirst().map(contraction::stuck).or(contraction::brokenBrace);
    }

    private static boolean isForward(Node node) {
        return ((Compound) node.category()).connective() == Connective.FORWARD;
    }

    private Node find(Node node) {
        Node next = same.get(node);
        return next == null ? node : find(next);
    }

    private boolean contract(Node par) {
        for (Branch branch : branches) {
            Budget.governing().tick();
            Optional<Node> rest = remainder(par, branch);
            if (rest.isPresent()) {
                branches.remove(branch);
                same.put(find(par), find(rest.get()));
                return true;
            }
        }
        return false;
    }

    /** Returns what the par stands for once it has undone the branch, if it can undo that one. */
    private Optional<Node> remainder(Node par, Branch branch) {
        if (par.category().isProduct()) {
            return Optional.of(branch.whole)
                    .filter(whole -> find(branch.left) == find(par.part(0)) && find(branch.right) == find(par.part(1)));
        }
        Node hypothesis = isForward(par) ? branch.right : branch.left;
        return Optional.of(isForward(par) ? branch.left : branch.right)
                .filter(rest -> find(branch.whole) == find(par.result()) && find(hypothesis) == find(par.argument()));
    }

    private Fault stuck(Node par) {
        Prose category = Prose.formula(net.label(par));
        Prose need = par.category().isProduct()
                ? Prose.of("the halves of {} are not used side by side", category)
                : Prose.of("the hypothesis of {} lies deep in a phrase, and not at its top", category);
        return new Fault(
                Fault.Condition.BRACKETING,
                Prose.of("{}. L may regroup an antecedent, but NL may not", need),
                Set.of(par, par.part(0), par.part(1)));
    }

    private Optional<Fault> brokenBrace() {
        Map<Node, Bracket> stretches = new HashMap<>();
        net.roots()
                .forEach(root ->
                        root.word().ifPresent(use -> stretches.put(find(root), new Bracket(use.from(), use.to()))));
        boolean progress = true;
        while (progress) {
            progress = branches.removeIf(branch -> {
                Bracket left = stretches.get(find(branch.left));
                Bracket right = stretches.get(find(branch.right));
                return left != null
                        && right != null
                        && stretches.put(find(branch.whole), new Bracket(left.from(), right.to())) == null;
            });
        }
        return net.problem().braces().stream()
                .filter(brace -> !stretches.containsValue(brace))
                .findFirst()
                .map(brace -> new Fault(
                        Fault.Condition.BRACKETING,
                        Prose.of(
                                "the links group the antecedent so that {} is no subtree",
                                Prose.formula("{"
                                        + String.join(
                                                ", ", net.problem().tokens().subList(brace.from(), brace.to())) + "}")),
                        Set.of()));
    }
}
