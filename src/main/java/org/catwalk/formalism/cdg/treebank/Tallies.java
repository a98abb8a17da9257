package org.catwalk.formalism.cdg.treebank;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.formalism.cdg.lexicon.Side;

/**
 * The expected counts of a model in which each part of speech is divided into classes, and each relation into roles. A
 * role chooses a class. The class chooses a word and a frame, and then a role for each dependent in that frame.
 */
final class Tallies {
    final Kinds classes;
    final Kinds roles;
    /** It is indexed by role and class. */
    final double[][] heads;
    /** It is indexed by the dependent's place, the host's class and the dependent's role. */
    final double[][][] dependents;
    /** It is indexed by relation, class and frame. */
    final double[][][] frames;
    /** It is indexed by token, and by the rank of a class among those of the token's part of speech. */
    final double[][] tokens;

    /** Each token is a word or a pattern together with one part of speech. */
    final int[] tokenTags;

    Tallies(Kinds classes, Kinds roles, int[] tokenTags) {
        this.classes = classes;
        this.roles = roles;
        this.tokenTags = tokenTags;
        heads = new double[roles.count()][classes.count()];
        dependents = new double[Nodes.PLACES][classes.count()][roles.count()];
        frames = new double[roles.symbolCount()][classes.count()][Nodes.FRAMES];
        tokens = new double[tokenTags.length][];
        Arrays.setAll(tokens, token -> new double[classes.size(tokenTags[token])]);
    }

    private Stream<double[]> rows() {
        return Stream.of(Stream.of(heads, tokens), Stream.of(dependents), Stream.of(frames))
                .flatMap(tables -> tables)
                .flatMap(Stream::of);
    }

    void change(DoubleUnaryOperator change) {
        rows().forEach(row -> Arrays.setAll(row, i -> change.applyAsDouble(row[i])));
    }

    /** Copies each count to the finer kinds that come from its own, with a little noise so that they can drift apart. */
    Tallies split(Kinds finerClasses, Kinds finerRoles, Random noise) {
        Tallies finer = new Tallies(finerClasses, finerRoles, tokenTags);
        for (int c = 0; c < finerClasses.count(); c++) {
            int old = finerClasses.origin(c, classes);
            for (int role = 0; role < finerRoles.count(); role++) {
                int oldRole = finerRoles.origin(role, roles);
                finer.heads[role][c] = heads[oldRole][old];
                for (int place = 0; place < Nodes.PLACES; place++) {
                    finer.dependents[place][c][role] = dependents[place][old][oldRole];
                }
            }
            for (int relation = 0; relation < frames.length; relation++) {
                finer.frames[relation][c] = frames[relation][old].clone();
            }
        }
        for (int token = 0; token < tokens.length; token++) {
            double[] row = tokens[token];
            Arrays.setAll(finer.tokens[token], rank -> row[rank % row.length]);
        }
        finer.change(count -> count == 0 ? 0 : count * (1 + Tuning.of("noise", 0.5) * (noise.nextDouble() - 0.5)) / 2);
        return finer;
    }

    /** Returns how often each class occurs. */
    double[] classCounts() {
        double[] counts = new double[classes.count()];
        Stream.of(heads).forEach(row -> addTo(counts, row));
        return counts;
    }

    /** Turns the counts into probabilities. Each distribution leans on that of the undivided symbol. */
    Tallies probabilities() {
        Tallies p = new Tallies(classes, roles, tokenTags);
        smooth(heads, roles, Tuning.of("heads", 5), p.heads);
        for (int place = 0; place < Nodes.PLACES; place++) {
            smooth(dependents[place], classes, Tuning.of("deps", 10), p.dependents[place]);
        }
        double[][] anyRelation = new double[classes.count()][Nodes.FRAMES];
        Stream.of(frames)
                .forEach(table -> IntStream.range(0, table.length).forEach(c -> addTo(anyRelation[c], table[c])));
        smooth(anyRelation, classes, 5, anyRelation);
        double[] counts = classCounts();
        for (int c = 0; c < classes.count(); c++) {
            for (int relation = 0; relation < frames.length; relation++) {
                lean(frames[relation][c], anyRelation[c], Tuning.of("frames", 5), p.frames[relation][c]);
            }
            for (Side side : Side.values()) {
                repeat(p, c, side);
            }
        }
        for (int token = 0; token < tokens.length; token++) {
            int start = classes.start(tokenTags[token]);
            double[] row = p.tokens[token];
            double[] own = Arrays.copyOfRange(counts, start, start + row.length);
            lean(tokens[token], own, Tuning.of("tokens", 1), row);
            Arrays.setAll(row, rank -> row[rank] / (own[rank] + 1));
        }
        return p;
    }

    /** Each middle dependent pays for going on, and a frame with several dependents on that side pays for stopping. */
    private void repeat(Tallies p, int c, Side side) {
        double going = sum(dependents[Nodes.Position.MID.on(side)][c]);
        double again = (going + 0.3) / (going + sum(dependents[Nodes.Position.NEAR.on(side)][c]) + 1);
        double[] middle = p.dependents[Nodes.Position.MID.on(side)][c];
        Arrays.setAll(middle, role -> again * middle[role]);
        for (double[][] table : p.frames) {
            for (int other = 0; other < Nodes.SIZES; other++) {
                int several = Nodes.SIZES - 1;
                table[c][side == Side.LEFT ? several * Nodes.SIZES + other : other * Nodes.SIZES + several] *=
                        1 - again;
            }
        }
    }

    private static void smooth(double[][] rows, Kinds kinds, double leaning, double[][] into) {
        for (int symbol = 0; symbol < kinds.symbolCount(); symbol++) {
            double[] all = new double[rows[0].length];
            int start = kinds.start(symbol);
            IntStream.range(start, start + kinds.size(symbol)).forEach(kind -> addTo(all, rows[kind]));
            IntStream.range(start, start + kinds.size(symbol))
                    .forEach(kind -> lean(rows[kind], all, leaning, into[kind]));
        }
    }

    /** Adds to the counts as many more as the leaning says, in the proportions of the others, and divides by the sum. */
    private static void lean(double[] counts, double[] others, double leaning, double[] into) {
        double share = leaning / Math.max(sum(others), 1e-9);
        double total = sum(counts) + leaning;
        for (int i = 0; i < counts.length; i++) {
            into[i] = (counts[i] + share * others[i]) / total;
        }
    }

    static void addTo(double[] sums, double[] more) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += more[i];
        }
    }

    static double sum(double[] numbers) {
        double sum = 0;
        for (double number : numbers) {
            sum += number;
        }
        return sum;
    }
}
