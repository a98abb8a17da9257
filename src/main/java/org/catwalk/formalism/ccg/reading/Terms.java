package org.catwalk.formalism.ccg.reading;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.catwalk.lambda.Term;
import org.catwalk.traversal.Trees;
import org.jspecify.annotations.Nullable;

/** The β-normal terms of derivations, over an opaque constant for each leaf. Each is made once, so equal ones are identical. */
final class Terms {
    private enum Kind {
        LEAF,
        VARIABLE,
        ABSTRACTION,
        APPLICATION
    }

    /** Its number is a de Bruijn index, or a leaf's place in the list of leaves. */
    static final class Node {
        private final Kind kind;
        private final int number;
        private final @Nullable Node first;
        private final @Nullable Node second;
        private final int hash;

        /** One more than the highest index that is free in it. */
        private final int free;

        private Node(Kind kind, int number, @Nullable Node first, @Nullable Node second, int free) {
            this.kind = kind;
            this.number = number;
            this.first = first;
            this.second = second;
            this.free = free;
            int mixed = ((Objects.hashCode(first) + number) * 0x2C1B3C6D + Objects.hashCode(second)) * 0x297A2D39
                    + kind.name().hashCode();
            this.hash = mixed ^ (mixed >>> 15);
        }

        private Node first() {
            return requireNonNull(first);
        }

        private Node second() {
            return requireNonNull(second);
        }

        private List<Node> parts() {
            return first == null ? List.of() : second == null ? List.of(first) : List.of(first, second);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Node node
                    && kind == node.kind
                    && number == node.number
                    && first == node.first
                    && second == node.second;
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    private final Map<Node, Node> made = new HashMap<>();
    private final Map<Tree.Leaf, Integer> numbers = new HashMap<>();
    private final List<Tree.Leaf> leaves = new ArrayList<>();
    private final Node innermost = variable(0);

    Node of(Tree tree) {
        return Trees.fold(tree, Tree::children, this::of);
    }

    /** Given the terms of its children. */
    Node of(Tree tree, List<Node> parts) {
        if (tree instanceof Tree.Node node) {
            return combine(node.rule(), parts.get(0), parts.get(1));
        }
        int number = numbers.computeIfAbsent((Tree.Leaf) tree, leaf -> {
            leaves.add(leaf);
            return leaves.size() - 1;
        });
        return intern(new Node(Kind.LEAF, number, null, null, 0));
    }

    Node combine(Combinator rule, Node left, Node right) {
        Node f = rule.isForward() ? left : right;
        Node g = rule.isForward() ? right : left;
        return switch (rule.group()) {
            case APPLICATION -> apply(f, g);
            case COMPOSITION -> abstraction(apply(f, apply(g, innermost)));
            case SUBSTITUTION -> abstraction(apply(apply(f, innermost), apply(g, innermost)));
            case RAISING -> abstraction(apply(apply(g, innermost), f));
        };
    }

    /** λp.p(g). */
    Node raise(Node term) {
        return abstraction(apply(innermost, term));
    }

    /** With a closed term in place of each leaf. */
    Term spell(Node term, Function<Tree.Leaf, Term> constants) {
        return Trees.<Node, Term>foldShared(term, Node::parts, (node, parts) -> switch (node.kind) {
            case LEAF -> constants.apply(leaves.get(node.number));
            case VARIABLE -> new Term.Bound(node.number);
            case ABSTRACTION -> new Term.Abstraction("z", parts.get(0));
            case APPLICATION -> new Term.Application(parts.get(0), parts.get(1));
        });
    }

    /** Reduction ends, as the categories type the terms. */
    private Node apply(Node function, Node argument) {
        return function.kind == Kind.ABSTRACTION
                ? substitute(function.first(), 0, argument)
                : intern(new Node(Kind.APPLICATION, 0, function, argument, Math.max(function.free, argument.free)));
    }

    private Node substitute(Node term, int depth, Node value) {
        if (term.free <= depth || (value.equals(innermost) && term.free == depth + 1)) {
            return term;
        }
        return switch (term.kind) {
            case ABSTRACTION -> abstraction(substitute(term.first(), depth + 1, value));
            case APPLICATION -> apply(substitute(term.first(), depth, value), substitute(term.second(), depth, value));
            default -> term.number == depth ? shift(value, 0, depth) : variable(term.number - 1);
        };
    }

    private Node shift(Node term, int depth, int by) {
        if (term.free <= depth || by == 0) {
            return term;
        }
        return switch (term.kind) {
            case ABSTRACTION -> abstraction(shift(term.first(), depth + 1, by));
            case APPLICATION -> apply(shift(term.first(), depth, by), shift(term.second(), depth, by));
            default -> variable(term.number + by);
        };
    }

    private Node variable(int index) {
        return intern(new Node(Kind.VARIABLE, index, null, null, index + 1));
    }

    private Node abstraction(Node body) {
        return intern(new Node(Kind.ABSTRACTION, 0, body, null, Math.max(0, body.free - 1)));
    }

    private Node intern(Node node) {
        return requireNonNullElse(made.putIfAbsent(node, node), node);
    }
}
