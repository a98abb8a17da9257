package org.catwalk.formalism.lambek.proving;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.category.Category;
import org.catwalk.figure.Figure;
import org.catwalk.formalism.lambek.net.Fault;
import org.catwalk.formalism.lambek.net.Net;
import org.catwalk.formalism.lambek.net.NetPicture;
import org.catwalk.formalism.lambek.net.Node;
import org.catwalk.formalism.lambek.parser.FocusedSearch;
import org.catwalk.formalism.lambek.sequent.Problem;
import org.catwalk.formalism.lambek.sequent.Pruning;
import org.catwalk.formalism.lambek.sequent.Use;
import org.catwalk.grammar.Hint;
import org.catwalk.grammar.proving.Calculus;
import org.catwalk.grammar.proving.ProofState;
import org.catwalk.limit.Budget;
import org.catwalk.source.Origin;
import org.catwalk.text.Prose;
import org.catwalk.traversal.Trees;

/** A proof net that the student draws. A link that breaks a condition is drawn too, so that the fault can be seen. */
public final class NetProving implements ProofState {
    private static final int MOST_ATOMS = 150;

    private final Problem problem;
    private final Net net;
    private final Optional<Fault> fault;

    private NetProving(Problem problem, Net net) {
        this.problem = problem;
        this.net = net;
        this.fault = Fault.of(net);
    }

    /** Each word of the problem must have one entry. */
    public static ProofState of(Problem problem) {
        int atoms = Stream.concat(problem.allUses().stream().map(Use::category), Stream.of(problem.goal()))
                .mapToInt(NetProving::atoms)
                .sum();
        return atoms > MOST_ATOMS
                ? new TooLarge(problem)
                : new NetProving(problem, Net.frame(problem, problem.allUses()));
    }

    /** Abbreviations can make a category exponential, so the count stops just past the limit. */
    private static int atoms(Category category) {
        return Trees.<Category, Integer>foldShared(
                category,
                Category::parts,
                (node, parts) -> parts.isEmpty() ? 1 : Math.min(MOST_ATOMS + 1, parts.get(0) + parts.get(1)));
    }

    @Override
    public List<Part> parts() {
        return net.atoms().stream()
                .map(atom -> new Part(
                        net.name(atom),
                        atom.isSupplied() ? "supplied" : "sought",
                        Origin.ofMark(atom.number()),
                        moves(atom)))
                .toList();
    }

    private List<Move> moves(Node atom) {
        return net.partner(atom)
                .map(partner -> List.of(new Move(
                        "Remove the link of " + net.name(atom),
                        budget -> Calculus.Outcome.of(new NetProving(problem, net.unlinking(atom))))))
                .orElseGet(() -> others(atom).stream()
                        .map(other -> new Move(
                                        "Link " + net.name(atom) + " with " + net.name(other),
                                        budget -> link(atom, other))
                                .towards(Origin.ofMark(other.number())))
                        .toList());
    }

    private List<Node> others(Node atom) {
        return net.unlinked().stream().filter(other -> other != atom).toList();
    }

    private Calculus.Outcome<ProofState> link(Node one, Node other) {
        if (Net.mayLink(one, other)) {
            return Calculus.Outcome.of(new NetProving(problem, net.linking(one, other)));
        }
        return Calculus.Outcome.refused(() -> Prose.of(
                one.category() != other.category()
                        ? "A link joins an atom to the same atom, but {} and {} differ."
                        : "A link joins what is supplied (⁻) to what is sought (⁺), but {} and {} are both "
                                + (one.isSupplied() ? "supplied." : "sought."),
                Prose.formula(net.name(one)),
                Prose.formula(net.name(other))));
    }

    @Override
    public Figure figure() {
        return NetPicture.ofAttempt(net, fault.map(Fault::nodes).orElse(Set.of()));
    }

    @Override
    public boolean isProved() {
        return fault.isEmpty() && net.unlinked().isEmpty();
    }

    @Override
    public boolean isWrong() {
        return fault.isPresent() || isStuck();
    }

    /** That is so when some atoms are left and no two of them may be linked. */
    private boolean isStuck() {
        List<Node> left = net.unlinked();
        return !left.isEmpty()
                && left.stream().noneMatch(one -> left.stream().anyMatch(other -> Net.mayLink(one, other)));
    }

    @Override
    public Prose status() {
        if (fault.isPresent()) {
            return Prose.of(
                    "{} Click a linked atom to remove its link.", fault.get().sentence());
        }
        if (isStuck()) {
            return Prose.of(
                    "This breaks the count check: no partner is left for {}, as {}.",
                    Prose.formula(net.name(net.unlinked().get(0))),
                    new Pruning(problem).miscount(net.unlinked().get(0).category(), problem.ofCategories()));
        }
        return Prose.of(
                isProved()
                        ? "Proved: this is a proof net of " + problem.variant() + "."
                        : "Click two atoms in the top row to link them. Each sought atom (⁺) needs a supplied one (⁻) of the same name.");
    }

    @Override
    public Optional<Hint> hint(Budget budget) {
        return net.unlinked().stream()
                .limit(1)
                .flatMap(atom -> {
                    List<Node> others = others(atom);
                    return IntStream.range(0, others.size())
                            .filter(i -> Net.mayLink(atom, others.get(i))
                                    && FocusedSearch.isProvable(
                                            net.linking(atom, others.get(i)).keepingLinks(), budget))
                            .mapToObj(i -> new Hint(atom.number() - 1, i));
                })
                .findFirst();
    }

    private record TooLarge(Problem problem) implements ProofState {
        @Override
        public List<Part> parts() {
            return List.of();
        }

        @Override
        public Figure figure() {
            return new SequentProving(problem).figure();
        }

        @Override
        public boolean isProved() {
            return false;
        }

        @Override
        public Prose status() {
            return Prose.of("This net would have more than " + MOST_ATOMS
                    + " atoms, which is too many to link by hand. Try a shorter sentence.");
        }

        @Override
        public Optional<Hint> hint(Budget budget) {
            return Optional.empty();
        }
    }
}
