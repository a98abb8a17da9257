package org.catwalk.formalism.lambek;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.lambda.TermPrinter;
import org.catwalk.lambda.TermReader;
import org.catwalk.source.Scanner;

/** The terms of all cut-free proofs, by the plain calculus: no focus, table, count check or brackets. */
final class NaiveProofs {
    /** An atom, or two parts in Lambek's order under a connective. */
    record Formula(String name, Formula left, Formula right) {
        @Override
        public String toString() {
            return left == null ? name : "(" + left + name + right + ")";
        }
    }

    /** A leaf has a type and a term. In NL a node has two children; otherwise the root has all the leaves. */
    record Tree(Formula type, String term, List<Tree> children) {
        static Tree leaf(Formula type, String term) {
            return new Tree(type, term, List.of());
        }

        static Tree of(List<Tree> children) {
            return new Tree(null, "", children);
        }
    }

    private final String calculus;

    NaiveProofs(String calculus) {
        this.calculus = calculus;
    }

    Set<String> terms(List<Formula> antecedent, Formula goal) {
        List<Tree> leaves = IntStream.range(0, antecedent.size())
                .mapToObj(i -> Tree.leaf(antecedent.get(i), "h" + (i + 1)))
                .toList();
        Set<String> terms = new TreeSet<>();
        (isTree() ? bracketings(leaves) : List.of(Tree.of(leaves))).forEach(tree -> terms.addAll(prove(tree, goal, 0)));
        return terms.stream().map(NaiveProofs::canonical).collect(Collectors.toSet());
    }

    /** Terms are written for the term reader, which also normalises the names of their variables. */
    private static String canonical(String term) {
        return TermPrinter.canonical(new TermReader(Scanner.of(term), (name, span) -> {}).term());
    }

    private boolean isTree() {
        return calculus.equals("NL");
    }

    private static List<Tree> bracketings(List<Tree> leaves) {
        List<Tree> trees = new ArrayList<>(leaves.size() == 1 ? leaves : List.of());
        for (int i = 1; i < leaves.size(); i++) {
            List<Tree> rights = bracketings(leaves.subList(i, leaves.size()));
            bracketings(leaves.subList(0, i))
                    .forEach(left -> rights.forEach(right -> trees.add(Tree.of(List.of(left, right)))));
        }
        return trees;
    }

    private Tree join(Tree left, Tree right) {
        return Tree.of(
                isTree()
                        ? List.of(left, right)
                        : Stream.of(left, right).flatMap(NaiveProofs::flat).toList());
    }

    private static Stream<Tree> flat(Tree tree) {
        return tree.type != null ? Stream.of(tree) : tree.children.stream().flatMap(NaiveProofs::flat);
    }

    /** Each way to see the antecedent as two parts side by side. */
    private List<List<Tree>> halves(Tree tree) {
        List<Tree> all = tree.children;
        return isTree()
                ? tree.type == null ? List.of(all) : List.of()
                : IntStream.rangeClosed(0, all.size())
                        .mapToObj(i -> List.of(Tree.of(all.subList(0, i)), Tree.of(all.subList(i, all.size()))))
                        .toList();
    }

    /** Gives each subtree or stretch, with a function that puts something in its place. */
    private void parts(Tree tree, BiConsumer<Tree, UnaryOperator<Tree>> visitor) {
        List<Tree> all = tree.children;
        if (isTree()) {
            visitor.accept(tree, UnaryOperator.identity());
            for (List<Tree> two : halves(tree)) {
                parts(two.get(0), (part, put) -> visitor.accept(part, other -> join(put.apply(other), two.get(1))));
                parts(two.get(1), (part, put) -> visitor.accept(part, other -> join(two.get(0), put.apply(other))));
            }
            return;
        }
        IntStream.range(0, all.size())
                .forEach(from -> IntStream.rangeClosed(from + 1, all.size())
                        .forEach(to -> visitor.accept(
                                Tree.of(all.subList(from, to)),
                                other -> join(
                                        join(Tree.of(all.subList(0, from)), other),
                                        Tree.of(all.subList(to, all.size()))))));
    }

    private static Optional<Tree> single(Tree tree) {
        return Optional.of(flat(tree).toList())
                .filter(leaves -> leaves.size() == 1)
                .map(leaves -> leaves.get(0));
    }

    private Set<String> prove(Tree tree, Formula goal, int depth) {
        Set<String> terms = new HashSet<>();
        if (flat(tree).findAny().isEmpty() && !calculus.equals("L*")) {
            return terms;
        }
        String x = "v" + depth;
        switch (goal.name) {
            case "/" ->
                prove(join(tree, Tree.leaf(goal.right, x)), goal.left, depth + 1)
                        .forEach(body -> terms.add("(λ" + x + "." + body + ")"));
            case "\\" ->
                prove(join(Tree.leaf(goal.left, x), tree), goal.right, depth + 1)
                        .forEach(body -> terms.add("(λ" + x + "." + body + ")"));
            case "*" ->
                halves(tree)
                        .forEach(two -> prove(two.get(0), goal.left, depth)
                                .forEach(first -> prove(two.get(1), goal.right, depth)
                                        .forEach(second -> terms.add("<" + first + "," + second + ">"))));
            default -> single(tree).filter(leaf -> leaf.type.equals(goal)).ifPresent(leaf -> terms.add(leaf.term));
        }
        parts(tree, (part, put) -> {
            single(part)
                    .filter(leaf -> leaf.type.name.equals("*"))
                    .ifPresent(leaf -> terms.addAll(prove(
                            put.apply(join(
                                    Tree.leaf(leaf.type.left, "fst(" + leaf.term + ")"),
                                    Tree.leaf(leaf.type.right, "snd(" + leaf.term + ")"))),
                            goal,
                            depth)));
            for (List<Tree> two : halves(part)) {
                single(two.get(0))
                        .filter(f -> f.type.name.equals("/"))
                        .ifPresent(f -> prove(two.get(1), f.type.right, depth)
                                .forEach(argument -> terms.addAll(prove(
                                        put.apply(Tree.leaf(f.type.left, f.term + "(" + argument + ")")),
                                        goal,
                                        depth))));
                single(two.get(1))
                        .filter(f -> f.type.name.equals("\\"))
                        .ifPresent(f -> prove(two.get(0), f.type.left, depth)
                                .forEach(argument -> terms.addAll(prove(
                                        put.apply(Tree.leaf(f.type.right, f.term + "(" + argument + ")")),
                                        goal,
                                        depth))));
            }
        });
        return terms;
    }
}
