package org.catwalk.formalism.cdg.treebank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.catwalk.formalism.cdg.reading.Conllu;
import org.catwalk.limit.Budget;
import org.catwalk.weight.Weight;

/** Writes what was learnt from a bank as a grammar for new text. Each weight is the logarithm of a probability. */
final class WeightedGrammar {
    /** A category or an alternative is left out if the bank is expected to have it less often than this. */
    private static final double LEAST_CATEGORY = 0.4;

    private static final double LEAST_ALTERNATIVE = 1.0;

    private static final int LEAST_OWN = 80;

    private static final String FEATURE = "k";
    private static final int MEMBERS_PER_LINE = 8;
    private static final int EXAMPLES = 6;

    private static final String PREFACE = """
            % A weighted grammar, learnt from a treebank, whose licence it inherits. Parse with --best 1.
            %
            % Each part of speech is divided into classes of words that behave alike, such as NOUN_3, and each
            % relation into kinds, such as nmod{k=2}. A class has named arguments for each relation and side: L or R
            % for an only dependent, and otherwise near, mid and far. Each weight is the logarithm of a probability.
            """;

    /** A side and position below some hosts, which have one named argument for it. */
    private record Place(int number, List<Integer> hosts) {}

    private final Set<String> defined = new HashSet<>();
    private final Nodes nodes;
    private final Tallies counts;
    private final Tallies probabilities;
    private final StringBuilder out = new StringBuilder(PREFACE);

    /** Only the usable roles are written. The other two sets say which of them some category has, and some argument takes. */
    private final BitSet usable;

    private final BitSet given = new BitSet();
    private final BitSet taken = new BitSet();

    private WeightedGrammar(Nodes nodes, Tallies counts, BitSet usable) {
        this.usable = usable;
        this.nodes = nodes;
        this.counts = counts;
        this.probabilities = counts.probabilities();
    }

    static String of(List<GoldSentence> sentences, Budget budget, DoubleConsumer progress) {
        Nodes nodes = new Nodes(sentences, budget);
        ClassMembers words = new ClassMembers(nodes);
        Tallies counts = new Training(nodes, words.names(), budget).run(words::note, progress);
        List<List<ClassMembers.Member>> members = words.byClass(counts);
        BitSet usable = new BitSet();
        usable.set(0, counts.roles.count());
        // Leaving rare parts out can leave a role that nothing has or takes, and then it is written again without that.
        while (true) {
            WeightedGrammar grammar = new WeightedGrammar(nodes, counts, usable);
            grammar.declare();
            for (int c = 0; c < members.size(); c++) {
                budget.check();
                grammar.write(c, members.get(c));
            }
            BitSet met = new BitSet();
            met.or(grammar.given);
            met.and(grammar.taken);
            met.set(0);
            if (met.equals(usable)) {
                progress.accept(1);
                return grammar.out.toString();
            }
            usable = met;
        }
    }

    private void declare() {
        out.append("goal ").append(Conllu.ROOT).append('\n');
        int most = IntStream.range(0, counts.roles.symbolCount())
                .map(counts.roles::size)
                .max()
                .orElse(1);
        if (most > 1) {
            out.append(IntStream.rangeClosed(1, most)
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining(", ", "feature " + FEATURE + " = ", "\n")));
        }
    }

    private void write(int c, List<ClassMembers.Member> members) {
        Map<String, Place> lets = new LinkedHashMap<>();
        List<String> categories = new ArrayList<>();
        for (int role = usable.nextSetBit(0); role >= 0 && !members.isEmpty(); role = usable.nextSetBit(role + 1)) {
            double[] frames = probabilities.frames[counts.roles.symbol(role)][c];
            for (int frame = 0; frame < Nodes.FRAMES; frame++) {
                if (counts.heads[role][c] * frames[frame] >= least(LEAST_CATEGORY)) {
                    given.set(role);
                    categories.add(
                            category(c, role, frame, lets) + weight(probabilities.heads[role][c] * frames[frame]));
                }
            }
        }
        if (categories.isEmpty()) {
            return;
        }
        List<ClassMembers.Member> commonestFirst = members.stream()
                .sorted(Comparator.comparingDouble(member -> -member.probability()))
                .toList();
        out.append("\n% ")
                .append(name(c))
                .append(commonestFirst.stream()
                        .limit(EXAMPLES)
                        .map(ClassMembers.Member::text)
                        .collect(Collectors.joining(", ", ": ", "\n")));
        lets.forEach((name, place) -> {
            if (defined.add(name)) {
                out.append("let ")
                        .append(name)
                        .append(" = ")
                        .append(alternatives(place))
                        .append('\n');
            }
        });
        categories.forEach(category ->
                out.append('$').append(name(c)).append(" :: ").append(category).append('\n'));
        for (int i = 0; i < commonestFirst.size(); i += MEMBERS_PER_LINE) {
            out.append(commonestFirst.subList(i, Math.min(commonestFirst.size(), i + MEMBERS_PER_LINE)).stream()
                    .map(member -> member.text() + weight(member.probability()))
                    .collect(Collectors.joining(", ", "class " + name(c) + " = ", "\n")));
        }
    }

    /** A small bank needs more of what smoothing adds, and has room for it. */
    private double least(double count) {
        return count * Math.min(1, 0.02 + nodes.trees.size() / 5000.0);
    }

    private String category(int c, int role, int frame, Map<String, Place> lets) {
        int host = counts.host(c, counts.roles.symbol(role));
        StringBuilder text = new StringBuilder("[");
        arguments(c, host, Side.LEFT, frame / Nodes.SIZES, lets)
                .forEach(argument -> text.append(argument).append('\\'));
        text.append(role(role));
        List<String> right = arguments(c, host, Side.RIGHT, frame % Nodes.SIZES, lets);
        for (int i = right.size() - 1; i >= 0; i--) {
            text.append('/').append(right.get(i));
        }
        return text.append(']').toString();
    }

    /** Lists the arguments of one side, the nearest first, and notes the names that they need. */
    private List<String> arguments(int c, int host, Side side, int size, Map<String, Place> lets) {
        int use = counts.hosts.symbol(host);
        String relation = nodes.useList.get(use).relation();
        List<String> arguments = new ArrayList<>();
        for (Nodes.Position position : Nodes.Position.values()) {
            boolean only = position == Nodes.Position.ONLY;
            int place = position.on(side);
            if (size > 0
                    && only == (size == 1)
                    && usable.stream().anyMatch(role -> probabilities.dependents[place][host][role] > 0)) {
                boolean own = hasOwn(host, place);
                String name = (own ? name(c) : tag(counts.classes.symbol(c)))
                        + (relation.isEmpty() ? "" : "." + relation)
                        + (side == Side.LEFT ? ".L" : ".R")
                        + (only ? "" : position.name().toLowerCase(Locale.ROOT));
                int first = counts.hosts.start(use);
                lets.computeIfAbsent(
                        name,
                        unseen -> new Place(
                                place,
                                own
                                        ? List.of(host)
                                        : IntStream.range(first, first + counts.hosts.size(use))
                                                .filter(other -> !hasOwn(other, place))
                                                .boxed()
                                                .toList()));
                arguments.add(position == Nodes.Position.MID ? name + "*" : name);
            }
        }
        return arguments;
    }

    /** The classes that seldom have a dependent in some place share its argument, which keeps the grammar small and quick. */
    private boolean hasOwn(int host, int place) {
        return Tallies.sum(counts.dependents[place][host]) >= LEAST_OWN;
    }

    private String alternatives(Place place) {
        double[] shares = new double[counts.roles.count()];
        double seen = 0;
        for (int host : place.hosts) {
            double count = Tallies.sum(counts.dependents[place.number][host]) + 1e-3;
            double[] row = probabilities.dependents[place.number][host];
            Arrays.setAll(shares, role -> shares[role] + count * row[role]);
            seen += count;
        }
        double total = seen;
        Arrays.setAll(shares, role -> usable.get(role) ? shares[role] / total : 0);
        double least = Math.min(
                Arrays.stream(shares).max().orElseThrow(),
                least(LEAST_ALTERNATIVE) / (total + 20) * Tallies.sum(shares));
        int[] kept = IntStream.range(0, shares.length)
                .filter(role -> shares[role] >= least)
                .toArray();
        IntStream.of(kept).forEach(taken::set);
        return IntStream.of(kept)
                .boxed()
                .sorted(Comparator.comparingDouble(role -> -shares[role]))
                .map(role -> role(role) + weight(shares[role]))
                .collect(Collectors.joining(" | ", "(", ")"));
    }

    private String role(int role) {
        int relation = counts.roles.symbol(role);
        return nodes.relations.get(relation)
                + (counts.roles.size(relation) == 1 ? "" : "{" + FEATURE + "=" + (counts.roles.rank(role) + 1) + "}");
    }

    private String name(int c) {
        int tag = counts.classes.symbol(c);
        return tag(tag) + (counts.classes.size(tag) == 1 ? "" : "_" + (counts.classes.rank(c) + 1));
    }

    /** A bank may have no parts of speech, or such as cannot be names. */
    private String tag(int tag) {
        String written = nodes.tags.get(tag);
        return written.matches("[A-Z]+") ? written : "Tag" + (tag + 1);
    }

    private static String weight(double probability) {
        return Weight.suffix(Weight.ofLogarithm(Math.min(1, probability)));
    }
}
