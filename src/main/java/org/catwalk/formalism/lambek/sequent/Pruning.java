package org.catwalk.formalism.lambek.sequent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.category.Connective;
import org.catwalk.text.Prose;
import org.catwalk.traversal.Trees;

/** The checks that refuse a sequent without searching. It may be used from several threads. */
public final class Pruning {
    /** A category's target, and on which sides it seeks arguments before it comes to that. */
    public record Spine(Category target, boolean seeksLeft, boolean seeksRight) {
        /** Whether a focus with these neighbours could never be rid of them. */
        public boolean strands(boolean left, boolean right) {
            return !target.isProduct() && ((left && !seeksLeft) || (right && !seeksRight));
        }
    }

    /** How often an atom is supplied and sought. */
    private record Tally(long supplied, long sought) {
        Tally plus(Tally other) {
            return new Tally(supplied + other.supplied, sought + other.sought);
        }

        Tally plusTurned(Tally other) {
            return new Tally(supplied + other.sought, sought + other.supplied);
        }
    }

    private final Problem problem;
    private final Balances balances;
    private final Map<Category, Spine> spines = new ConcurrentHashMap<>();

    /** For each position and atom, the least and the greatest count that the tokens before it can have. */
    private final long[][] least;

    private final long[][] most;

    public Pruning(Problem problem) {
        this.problem = problem;
        this.balances = new Balances(Stream.concat(
                Stream.of(problem.goal()), problem.allUses().stream().map(Use::category)));
        int atoms = balances.atoms().size();
        this.least = new long[problem.uses().size() + 1][atoms];
        this.most = new long[problem.uses().size() + 1][atoms];
        int covered = 0;
        for (int i = 0; i < problem.uses().size(); i++) {
            List<long[]> choices = new ArrayList<>(covered > i ? List.of(new long[atoms]) : List.of());
            for (Use use : problem.uses().get(i)) {
                choices.add(balances.of(use.category()));
                covered = Math.max(covered, use.to());
            }
            for (int atom = 0; atom < atoms; atom++) {
                int index = atom;
                least[i + 1][atom] = least[i][atom]
                        + choices.stream()
                                .mapToLong(counts -> counts[index])
                                .min()
                                .orElse(0);
                most[i + 1][atom] = most[i][atom]
                        + choices.stream()
                                .mapToLong(counts -> counts[index])
                                .max()
                                .orElse(0);
            }
        }
    }

    public Spine spine(Category category) {
        return spines.computeIfAbsent(category, unseen -> {
            Set<Connective> sides = EnumSet.noneOf(Connective.class);
            Category target = category;
            for (; target instanceof Compound functor && !functor.isProduct(); target = functor.result()) {
                sides.add(functor.connective());
            }
            return new Spine(target, sides.contains(Connective.BACKWARD), sides.contains(Connective.FORWARD));
        });
    }

    public Optional<Obstacle> obstacle(Sequent sequent) {
        int focus = sequent.focus();
        if (sequent.size() == 0 && problem.variant() != Variant.L_STAR) {
            return Optional.of(Obstacle.EMPTY);
        }
        if (focus >= 0 && spine(sequent.categoryAt(focus)).strands(focus > 0, focus + 1 < sequent.size())) {
            return Optional.of(Obstacle.STRANDED);
        }
        return miscounted(sequent) == 0 ? Optional.empty() : Optional.of(Obstacle.COUNT);
    }

    /** In a few words, with no full stop. */
    public Prose reason(Obstacle obstacle, Sequent sequent) {
        return switch (obstacle) {
            case EMPTY -> Prose.of("empty antecedent");
            case STRANDED -> Prose.of("the focus seeks nothing on a side where members are left");
            case BRACKET -> Prose.of("breaks a bracket");
            case STALE -> Prose.of("this product could have been opened earlier");
            case COUNT -> miscount(balances.atoms().get(Math.abs(miscounted(sequent)) - 1), sequent);
        };
    }

    /** One more than the index of an atom that is in surplus, the negative of that for one that is short, or 0. */
    private int miscounted(Sequent sequent) {
        long[] low = new long[balances.atoms().size()];
        long[] high = new long[low.length];
        for (Member member : sequent.antecedent().members()) {
            if (member instanceof Member.Tokens run) {
                for (int atom = 0; atom < low.length; atom++) {
                    low[atom] += least[run.to()][atom] - least[run.from()][atom];
                    high[atom] += most[run.to()][atom] - most[run.from()][atom];
                }
            } else {
                long[] own = balances.of(((Member.Formula) member).category());
                for (int atom = 0; atom < low.length; atom++) {
                    low[atom] += own[atom];
                    high[atom] += own[atom];
                }
            }
        }
        long[] wanted = balances.of(sequent.succedent());
        for (int atom = 0; atom < low.length; atom++) {
            if (wanted[atom] < low[atom] || wanted[atom] > high[atom]) {
                return wanted[atom] < low[atom] ? atom + 1 : -atom - 1;
            }
        }
        return 0;
    }

    /** Says how often the atom is supplied and sought. Each token is taken with the entry that comes nearest to mending the count. */
    public Prose miscount(Category atom, Sequent sequent) {
        int fault = miscounted(sequent);
        Comparator<Tally> nearest =
                Comparator.comparingLong(tally -> Integer.signum(fault) * (tally.supplied - tally.sought));
        Tally total = new Tally(0, 0).plusTurned(tally(atom, sequent.succedent()));
        boolean choice = false;
        for (int place = 0; place < sequent.size(); place++) {
            List<Category> categories = sequent.antecedent().at(place) instanceof Member.Tokens token
                    ? problem.uses().get(token.from()).stream()
                            .map(Use::category)
                            .toList()
                    : List.of(sequent.categoryAt(place));
            choice |= categories.size() > 1;
            total = total.plus(categories.stream()
                    .map(category -> tally(atom, category))
                    .min(nearest)
                    .orElse(new Tally(0, 0)));
        }
        return Prose.of(
                (choice ? "at best " : "") + "{} is " + times("supplied", total.supplied) + " and "
                        + times("sought", total.sought),
                Prose.formula(problem.print(atom)));
    }

    private static Tally tally(Category atom, Category category) {
        return Trees.<Category, Tally>foldShared(category, Category::parts, (node, parts) -> {
            if (!(node instanceof Compound compound)) {
                return new Tally(node == atom ? 1 : 0, 0);
            }
            return switch (compound.connective()) {
                case PRODUCT -> parts.get(0).plus(parts.get(1));
                case FORWARD -> parts.get(0).plusTurned(parts.get(1));
                case BACKWARD -> parts.get(1).plusTurned(parts.get(0));
            };
        });
    }

    private static String times(String verb, long n) {
        return n == 0 ? "never " + verb : verb + (n == 1 ? " once" : n == 2 ? " twice" : " " + n + " times");
    }
}
