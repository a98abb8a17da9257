package org.catwalk.formalism.cdg.treebank;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.catwalk.limit.Budget;

/**
 * Learns the classes and roles that a bank does not mark, by expectation maximisation. They are split in two again and
 * again, as Petrov and others (2006) split the symbols of a phrase structure grammar. A noun's class may so come to say
 * that it has "of" before it, and its role that it depends on another noun.
 */
final class Training {
    /** The square root of a count, divided by these, says into how many classes or roles its symbol is split. */
    private static final int PER_CLASS = 12;

    private static final int PER_ROLE = 25;

    /** Each split is followed by this many passes over the bank. */
    private static final int PASSES = 8;

    private static final int LAST_PASSES = 3;

    /** The old counts keep this share of their size at each update. */
    private static final double DECAY = 0.6;

    private static final int MOST_KINDS = 32;
    /** The counts are updated after each of this many parts of the bank, which takes far fewer passes. */
    private static final int BATCHES = 6;

    private final Nodes nodes;
    private final int[][] tokens;
    private final int[] tokenTags;
    private final Budget budget;

    /** Each node has the token for its name and its part of speech. Rare words share a name. */
    Training(Nodes nodes, Function<Nodes.Node, String> names, Budget budget) {
        this.nodes = nodes;
        this.budget = budget;
        Map<String, Integer> numbers = new HashMap<>();
        IntStream.Builder tags = IntStream.builder();
        this.tokens = nodes.trees.stream()
                .map(tree -> tree.stream()
                        .mapToInt(node -> numbers.computeIfAbsent(node.tag() + " " + names.apply(node), unseen -> {
                            tags.add(node.tag());
                            return numbers.size();
                        }))
                        .toArray())
                .toArray(int[][]::new);
        this.tokenTags = tags.build().toArray();
    }

    /** Returns the final counts, and tells the listener how likely each class of its part of speech is for each node. */
    Tallies run(BiConsumer<Nodes.Node, double[]> listener, DoubleConsumer progress) {
        int[] classSizes = sizes(nodes.tags.size(), Nodes.Node::tag, PER_CLASS);
        int[] roleSizes = sizes(nodes.relations.size(), Nodes.Node::relation, PER_ROLE);
        roleSizes[0] = 1;
        Kinds classes = new Kinds(classSizes);
        Kinds roles = new Kinds(roleSizes);
        Tallies counts = new Tallies(nodes, classes.capped(1), roles.capped(1), tokenTags);
        Tallies even = new Tallies(nodes, counts.classes, counts.roles, tokenTags);
        even.change(zero -> 1);
        expect(even, 0, 1, counts, (node, shares) -> {});
        Random noise = new Random(1);
        for (int most = 2;
                most <= MOST_KINDS && counts.classes.count() + counts.roles.count() < classes.count() + roles.count();
                most *= 2) {
            counts = counts.split(classes.capped(most), roles.capped(most), noise);
            for (int step = 0; step < PASSES * BATCHES; step++) {
                Tallies probabilities = counts.probabilities();
                counts.change(count -> DECAY * count);
                expect(probabilities, step % BATCHES, BATCHES, counts, (node, shares) -> {});
            }
            progress.accept(Math.sqrt(most / (2.0 * MOST_KINDS)));
        }
        for (int left = LAST_PASSES; left > 0; left--) {
            Tallies probabilities = counts.probabilities();

            counts.change(count -> 0);
            expect(probabilities, 0, 1, counts, left == 1 ? listener : (node, shares) -> {});
        }
        return counts;
    }

    /** A symbol gets kinds in proportion to the square root of its count. */
    private int[] sizes(int symbols, ToIntFunction<Nodes.Node> symbol, double divisor) {
        int[] counts = new int[symbols];
        nodes.all().forEach(node -> counts[symbol.applyAsInt(node)]++);
        return Arrays.stream(counts)
                .map(count -> (int) Math.max(1, Math.min(MOST_KINDS, Math.sqrt(count) / divisor)))
                .toArray();
    }

    private void expect(Tallies p, int first, int stride, Tallies counts, BiConsumer<Nodes.Node, double[]> listener) {
        for (int i = first; i < tokens.length; i += stride) {
            budget.tick();
            new Expectation(nodes.trees.get(i), tokens[i], p).addTo(counts, listener);
        }
    }

    /** The inside and outside passes over one tree. */
    private static final class Expectation {
        private final List<Nodes.Node> tree;
        private final int[] tokens;
        private final Tallies p;
        /** These say how likely all below a node is, for each of its classes, each of its roles, and each class of its host. */
        private final double[][] byClass;

        private final double[][] byRole;
        private final double[][] byHost;

        Expectation(List<Nodes.Node> tree, int[] tokens, Tallies p) {
            this.tree = tree;
            this.tokens = tokens;
            this.p = p;
            byClass = new double[tree.size()][];
            byRole = new double[tree.size()][];
            byHost = new double[tree.size()][];
            Arrays.setAll(byClass, this::alone);
            for (int i = tree.size() - 1; i >= 0; i--) {
                passUp(i);
            }
        }

        private double[] alone(int i) {
            Nodes.Node node = tree.get(i);
            double[] own = p.tokens[tokens[i]].clone();
            for (int rank = 0; rank < own.length; rank++) {
                own[rank] *= p.frames[node.relation()][firstClass(i) + rank][node.frame()];
            }
            return normalised(own);
        }

        private void passUp(int i) {
            Nodes.Node node = tree.get(i);
            byRole[i] = product(p.heads, firstRole(i), p.roles.size(node.relation()), firstClass(i), byClass[i]);
            if (node.parent() >= 0) {
                double[] host = byClass[node.parent()];
                byHost[i] = product(
                        p.dependents[node.place()], firstHost(node.parent()), host.length, firstRole(i), byRole[i]);
                for (int rank = 0; rank < host.length; rank++) {
                    host[rank] *= byHost[i][rank];
                }
                normalised(host);
            }
        }

        void addTo(Tallies counts, BiConsumer<Nodes.Node, double[]> listener) {
            double[][] shares = new double[tree.size()][];
            for (int i = 0; i < shares.length; i++) {
                Nodes.Node node = tree.get(i);
                double[] roles = node.parent() < 0
                        ? new double[] {1}
                        : share(
                                shares[node.parent()],
                                byHost[i],
                                firstHost(node.parent()),
                                byRole[i],
                                firstRole(i),
                                p.dependents[node.place()],
                                counts.dependents[node.place()]);
                shares[i] = share(roles, byRole[i], firstRole(i), byClass[i], firstClass(i), p.heads, counts.heads);
                Tallies.addTo(counts.tokens[tokens[i]], shares[i]);
                for (int rank = 0; rank < shares[i].length; rank++) {
                    counts.frames[node.relation()][firstClass(i) + rank][node.frame()] += shares[i][rank];
                }
                listener.accept(node, shares[i]);
            }
        }

        private int firstClass(int i) {
            return p.classes.start(tree.get(i).tag());
        }

        private int firstHost(int i) {
            return p.host(firstClass(i), tree.get(i).relation());
        }

        private int firstRole(int i) {
            return p.roles.start(tree.get(i).relation());
        }

        /** Multiplies a block of a table by a vector. The result is never 0, so that it can be divided by. */
        private static double[] product(double[][] table, int firstRow, int rows, int firstColumn, double[] vector) {
            double[] product = new double[rows];
            for (int i = 0; i < rows; i++) {
                double[] row = table[firstRow + i];
                double sum = 1e-100;
                for (int j = 0; j < vector.length; j++) {
                    sum += row[firstColumn + j] * vector[j];
                }
                product[i] = sum;
            }
            return product;
        }

        /** Divides the share of each kind above among the kinds below it, counts that, and returns the shares below. */
        private static double[] share(
                double[] above,
                double[] insideAbove,
                int firstRow,
                double[] inside,
                int firstColumn,
                double[][] table,
                double[][] counts) {
            double[] below = new double[inside.length];
            for (int i = 0; i < above.length; i++) {
                double scale = above[i] / insideAbove[i];
                double[] row = table[firstRow + i];
                double[] tally = counts[firstRow + i];
                for (int j = 0; j < below.length && above[i] > 1e-4; j++) {
                    double joint = scale * row[firstColumn + j] * inside[j];
                    tally[firstColumn + j] += joint;
                    below[j] += joint;
                }
            }
            return below;
        }

        private static double[] normalised(double[] numbers) {
            double scale = 1 / (Tallies.sum(numbers) + 1e-200);
            for (int i = 0; i < numbers.length; i++) {
                numbers[i] *= scale;
            }
            return numbers;
        }
    }
}
