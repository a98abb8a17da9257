package org.catwalk.formalism.cdg.treebank;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.formalism.cdg.lexicon.Side;

/**
 * The expected counts of a model in which each part of speech is divided into classes, and each relation into roles. A
 * role chooses a class. The class chooses a word. Together with the relation it chooses a frame, and then a role for each dependent in that frame.
 */
final class Tallies {
    /** Each distribution leans on a coarser one, as if it had been seen this many more times. */
    private static final int HEAD_LEANING = 5;

    private static final int DEPENDENT_LEANING = 10;

    private static final int HOST_LEANING = 40;

    private static final int FRAME_LEANING = 5;

    private static final int TOKEN_LEANING = 1;

    /** A class already tells something of its relation, so the relation counts for less than in full. */
    private static final double SHIFT = 0.7;

    private static final double NOISE = 0.5;

    private final Nodes nodes;
    final Kinds classes;
    final Kinds roles;

    /** A host is a class in one use of its part of speech. */
    final Kinds hosts;
    /** It is indexed by role and class. */
    final double[][] heads;
    /** It is indexed by the dependent's place, the host and the dependent's role. */
    final double[][][] dependents;
    /** It is indexed by relation, class and frame. */
    final double[][][] frames;
    /** It is indexed by token, and by the rank of a class among those of the token's part of speech. */
    final double[][] tokens;

    /** Each token is a word or a pattern together with one part of speech. */
    final int[] tokenTags;

    Tallies(Nodes nodes, Kinds classes, Kinds roles, int[] tokenTags) {
        this.nodes = nodes;
        this.hosts = new Kinds(
                nodes.useList.stream().mapToInt(use -> classes.size(use.tag())).toArray());
        this.classes = classes;
        this.roles = roles;
        this.tokenTags = tokenTags;
        heads = new double[roles.count()][classes.count()];
        dependents = new double[Nodes.PLACES][hosts.count()][roles.count()];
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
        rows().forEach(row -> {
            for (int i = 0; i < row.length; i++) {
                row[i] = change.applyAsDouble(row[i]);
            }
        });
    }

    /** Copies each count to the finer kinds that come from its own, with a little noise so that they can drift apart. */
    Tallies split(Kinds finerClasses, Kinds finerRoles, Random noise) {
        Tallies finer = new Tallies(nodes, finerClasses, finerRoles, tokenTags);
        for (int c = 0; c < finerClasses.count(); c++) {
            int old = finerClasses.origin(c, classes);
            for (int role = 0; role < finerRoles.count(); role++) {
                int oldRole = finerRoles.origin(role, roles);
                finer.heads[role][c] = heads[oldRole][old];
            }
            for (int relation = 0; relation < frames.length; relation++) {
                finer.frames[relation][c] = frames[relation][old].clone();
            }
        }
        for (int host = 0; host < finer.hosts.count(); host++) {
            for (int place = 0; place < Nodes.PLACES; place++) {
                double[] row = dependents[place][finer.hosts.origin(host, hosts)];
                Arrays.setAll(finer.dependents[place][host], role -> row[finerRoles.origin(role, roles)]);
            }
        }
        for (int token = 0; token < tokens.length; token++) {
            double[] row = tokens[token];
            Arrays.setAll(finer.tokens[token], rank -> row[rank % row.length]);
        }
        finer.change(count -> count == 0 ? 0 : count * (1 + NOISE * (noise.nextDouble() - 0.5)) / 2);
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
        Tallies p = new Tallies(nodes, classes, roles, tokenTags);
        smooth(heads, roles, HEAD_LEANING, p.heads);
        for (int place = 0; place < Nodes.PLACES; place++) {
            smoothDependents(dependents[place], p.dependents[place]);
        }
        double[][] anyRelation = new double[classes.count()][Nodes.FRAMES];
        Stream.of(frames)
                .forEach(table -> IntStream.range(0, table.length).forEach(c -> addTo(anyRelation[c], table[c])));
        smooth(anyRelation, classes, 5, anyRelation);
        double[] counts = classCounts();
        for (int c = 0; c < classes.count(); c++) {
            for (int relation = 0; relation < frames.length; relation++) {
                lean(frames[relation][c], anyRelation[c], FRAME_LEANING, p.frames[relation][c]);
            }
        }
        for (int token = 0; token < tokens.length; token++) {
            int start = classes.start(tokenTags[token]);
            double[] row = p.tokens[token];
            double[] own = Arrays.copyOfRange(counts, start, start + row.length);
            lean(tokens[token], own, TOKEN_LEANING, row);
            Arrays.setAll(row, rank -> row[rank] / (own[rank] + 1));
        }
        for (Side side : Side.values()) {
            repeat(p, side);
        }
        return p;
    }

    /** Returns the host that a class is under a relation. */
    int host(int c, int relation) {
        return hosts.start(nodes.use(classes.symbol(c), relation)) + classes.rank(c);
    }

    private int classOf(int host) {
        return classes.start(nodes.useList.get(hosts.symbol(host)).tag()) + hosts.rank(host);
    }

    /** A host leans on what its class takes, shifted by what its use takes more or less often than the whole part of speech. */
    private void smoothDependents(double[][] rows, double[][] into) {
        double[][] byClass = new double[classes.count()][roles.count()];
        double[][] byUse = new double[hosts.symbolCount()][roles.count()];
        double[][] byTag = new double[classes.symbolCount()][roles.count()];
        for (int host = 0; host < rows.length; host++) {
            addTo(byClass[classOf(host)], rows[host]);
            addTo(byUse[hosts.symbol(host)], rows[host]);
            addTo(byTag[classes.symbol(classOf(host))], rows[host]);
        }
        double leaning = DEPENDENT_LEANING;
        smooth(byClass, classes, leaning, byClass);
        for (int use = 0; use < byUse.length; use++) {
            double[] shift = byUse[use];
            double[] all = byTag[nodes.useList.get(use).tag()];
            lean(shift, all, leaning, shift);
            double power = SHIFT;
            Arrays.setAll(shift, role -> all[role] < 1e-9 ? 0 : StrictMath.pow(shift[role] / all[role], power));
        }
        double own = HOST_LEANING;
        for (int host = 0; host < rows.length; host++) {
            double[] usual = byClass[classOf(host)];
            double[] shift = byUse[hosts.symbol(host)];
            for (int role = 0; role < usual.length; role++) {
                into[host][role] = usual[role] * shift[role];
            }
            lean(rows[host], into[host], own, into[host]);
        }
    }

    /** Each middle dependent pays for going on, and a frame with several dependents on that side pays for stopping. */
    private void repeat(Tallies p, Side side) {
        double[] again = new double[hosts.count()];
        for (int host = 0; host < again.length; host++) {
            double going = sum(dependents[Nodes.Position.MID.on(side)][host]);
            double chance = (going + 0.6) / (going + sum(dependents[Nodes.Position.NEAR.on(side)][host]) + 2);
            double[] middle = p.dependents[Nodes.Position.MID.on(side)][host];
            Arrays.setAll(middle, role -> chance * middle[role]);
            again[host] = chance;
        }
        int several = Nodes.SIZES - 1;
        for (int relation = 0; relation < frames.length; relation++) {
            for (int c = 0; c < classes.count(); c++) {
                for (int other = 0; other < Nodes.SIZES; other++) {
                    p.frames[relation][c][
                                    side == Side.LEFT
                                            ? several * Nodes.SIZES + other
                                            : other * Nodes.SIZES + several] *=
                            1 - again[host(c, relation)];
                }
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
