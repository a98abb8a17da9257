package org.catwalk.formalism.lambek.proving;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.catwalk.category.Category;
import org.catwalk.figure.Figure;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.proof.Proof;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.formalism.lambek.parser.FocusedSearch;
import org.catwalk.formalism.lambek.rule.Attempt;
import org.catwalk.formalism.lambek.rule.Axiom;
import org.catwalk.formalism.lambek.rule.SequentRule;
import org.catwalk.formalism.lambek.sequent.Problem;
import org.catwalk.formalism.lambek.sequent.Pruning;
import org.catwalk.formalism.lambek.sequent.Sequent;
import org.catwalk.formalism.lambek.sequent.SequentPrinter;
import org.catwalk.grammar.Hint;
import org.catwalk.grammar.proving.Calculus;
import org.catwalk.grammar.proving.ProofState;
import org.catwalk.limit.Budget;
import org.catwalk.source.Origin;
import org.catwalk.text.Prose;
import org.catwalk.traversal.Trees;

/** A proof from the goal up, in which the student takes the open goals apart in any order. */
public final class SequentProving implements ProofState {
    /** A goal is open while it has no rule. */
    private record Goal(Sequent sequent, String rule, List<Goal> premises) {
        Goal(Sequent sequent) {
            this(sequent, "", List.of());
        }
    }

    private final Problem problem;
    private final Pruning pruning;
    private final SequentPrinter printer;
    private final Goal root;
    private final List<Goal> open;

    /** Each word of the problem must have one entry. */
    public SequentProving(Problem problem) {
        this(problem, new Pruning(problem), new Goal(problem.ofCategories()));
    }

    private SequentProving(Problem problem, Pruning pruning, Goal root) {
        this.problem = problem;
        this.pruning = pruning;
        this.printer = new SequentPrinter(problem, false);
        this.root = root;
        this.open = Trees.preorder(root, Goal::premises).stream()
                .filter(goal -> goal.rule.isEmpty())
                .toList();
    }

    @Override
    public List<Part> parts() {
        return IntStream.range(0, open.size())
                .mapToObj(i ->
                        new Part(printer.print(open.get(i).sequent), "?", Origin.ofMark(i + 1), moves(open.get(i))))
                .toList();
    }

    private List<Attempt> attempts(Goal goal) {
        return SequentRule.all().stream()
                .flatMap(rule -> rule.attempts(goal.sequent, problem.variant()))
                .toList();
    }

    /** A category may stand twice in an antecedent, so moves that would have one title are numbered. */
    private List<Move> moves(Goal goal) {
        Map<String, Integer> seen = new HashMap<>();
        List<Move> moves = new ArrayList<>();
        for (Attempt attempt : attempts(goal)) {
            String title = title(attempt);
            int number = seen.merge(title, 1, Integer::sum);
            moves.add(new Move(
                    title + (number > 1 ? " (" + number + ")" : ""),
                    attempt.rule().schema(),
                    budget -> refusal(attempt)
                            .map(why -> Calculus.Outcome.<ProofState>refused(() -> why))
                            .orElseGet(() -> Calculus.Outcome.of(after(goal, attempt)))));
        }
        return moves;
    }

    private String title(Attempt attempt) {
        Category principal = attempt.principal();
        return attempt.rule().title()
                + (principal == null ? "" : " on " + problem.print(principal))
                + (attempt.premises().size() > 1
                        ? ", with " + printer.print(attempt.premises().get(0))
                        : "");
    }

    private Optional<Prose> refusal(Attempt attempt) {
        if (attempt.rule() == Axiom.RULE && !Axiom.RULE.holds(attempt.conclusion())) {
            return Optional.of(Axiom.RULE.purpose(attempt, problem));
        }
        return attempt.obstacle()
                .map(obstacle -> Prose.of(
                        "In NL a rule takes whole subtrees, and this {}.",
                        pruning.reason(obstacle, attempt.conclusion())))
                .or(() -> attempt.premises().stream()
                        .flatMap(premise -> pruning.obstacle(premise).stream()
                                .map(obstacle -> Prose.of(
                                        "{} can have no proof: {}.",
                                        Prose.formula(printer.print(premise)),
                                        pruning.reason(obstacle, premise))))
                        .findFirst());
    }

    /** Two open goals may be equal, so the one to replace is found by identity. */
    private ProofState after(Goal old, Attempt attempt) {
        IdentityHashMap<Goal, Goal> change = new IdentityHashMap<>();
        change.put(
                old,
                new Goal(
                        old.sequent,
                        attempt.rule().title(),
                        attempt.premises().stream().map(Goal::new).toList()));
        return new SequentProving(
                problem,
                pruning,
                Trees.<Goal, Goal>fold(
                        root,
                        Goal::premises,
                        (goal, premises) -> change.getOrDefault(goal, new Goal(goal.sequent, goal.rule, premises))));
    }

    @Override
    public Figure figure() {
        PrimitiveIterator.OfInt marks = IntStream.rangeClosed(1, open.size()).iterator();
        return new Proof(
                Trees.<Goal, ProofNode>fold(
                        root,
                        Goal::premises,
                        (goal, premises) -> new ProofNode(
                                () -> List.of(new Caption(printer.print(goal.sequent), Ink.FORMULA)),
                                goal.rule.isEmpty() ? "?" : goal.rule,
                                premises,
                                goal.rule.isEmpty() ? Origin.ofMark(marks.nextInt()) : Origin.NONE)),
                List.of());
    }

    @Override
    public boolean isProved() {
        return open.isEmpty();
    }

    @Override
    public Prose status() {
        return Prose.of(
                isProved()
                        ? "Proved: every branch ends in an axiom."
                        : "Click a sequent that has a ? over it, and pick a rule for it.");
    }

    @Override
    public Optional<Hint> hint(Budget budget) {
        Predicate<Sequent> provable = FocusedSearch.oracle(problem, budget);
        if (isProved() || !open.stream().map(Goal::sequent).allMatch(provable)) {
            return Optional.empty();
        }
        List<Attempt> attempts = attempts(open.get(0));
        return IntStream.range(0, attempts.size())
                .filter(i -> refusal(attempts.get(i)).isEmpty()
                        && attempts.get(i).premises().stream().allMatch(provable))
                .mapToObj(i -> new Hint(0, i))
                .findFirst();
    }
}
