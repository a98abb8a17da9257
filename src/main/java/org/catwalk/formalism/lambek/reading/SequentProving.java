package org.catwalk.formalism.lambek.reading;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.catwalk.category.Compound;
import org.catwalk.category.Connective;
import org.catwalk.figure.Figure;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.proof.Proof;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.formalism.lambek.sequent.Attempt;
import org.catwalk.formalism.lambek.sequent.Member;
import org.catwalk.formalism.lambek.sequent.Problem;
import org.catwalk.formalism.lambek.sequent.Pruning;
import org.catwalk.formalism.lambek.sequent.Rules;
import org.catwalk.formalism.lambek.sequent.Sequent;
import org.catwalk.formalism.lambek.sequent.SequentPrinter;
import org.catwalk.formalism.lambek.sequent.Use;
import org.catwalk.formalism.lambek.sequent.Variant;
import org.catwalk.grammar.Hint;
import org.catwalk.grammar.proving.Calculus;
import org.catwalk.grammar.proving.ProofState;
import org.catwalk.limit.Budget;
import org.catwalk.source.Origin;
import org.catwalk.text.Prose;
import org.catwalk.traversal.Trees;

/** A proof from the goal up: pick each word's entry, then take the open goals apart, in any order. */
public final class SequentProving implements ProofState {
    /** A goal is open while it has no rule. */
    private record Goal(Sequent sequent, String rule, List<Goal> premises) {
        Goal(Sequent sequent) {
            this(sequent, "", List.of());
        }
    }

    /** A move on offer: the goal that it would put in place of an open one, or why it is wrong. */
    private record Offer(String title, Goal outcome, Optional<Prose> refusal) {}

    private record Menu(String title, String detail, Goal goal, List<Offer> offers) {}

    private final Problem problem;
    private final Function<Budget, Predicate<Sequent>> oracle;
    private final Pruning pruning;
    private final SequentPrinter printer;
    private final Goal root;

    private SequentProving(Problem problem, Function<Budget, Predicate<Sequent>> oracle, Pruning pruning, Goal root) {
        this.problem = problem;
        this.oracle = oracle;
        this.pruning = pruning;
        this.printer = new SequentPrinter(problem, false);
        this.root = root;
    }

    /** The oracle tells whether a sequent is provable. */
    public static ProofState of(Problem problem, Function<Budget, Predicate<Sequent>> oracle) {
        Sequent start = problem.root();
        for (int place = 0; problem.bare() && place < start.size(); place++) {
            start = chosen(start, place, problem.uses().get(place).get(0));
        }
        return new SequentProving(problem, oracle, new Pruning(problem), new Goal(start));
    }

    private static Sequent chosen(Sequent sequent, int place, Use use) {
        Sequent focused = Attempt.focus(sequent, place, Optional.of(use), false)
                .premises()
                .get(0);
        return new Sequent(focused.antecedent(), focused.succedent());
    }

    @Override
    public List<Part> parts() {
        return menus().stream()
                .map(menu -> new Part(
                        menu.title,
                        menu.detail,
                        menu.offers.stream()
                                .map(offer -> new Move(
                                        offer.title,
                                        budget -> offer.refusal
                                                .map(why -> Calculus.Outcome.<ProofState>refused(() -> why))
                                                .orElseGet(() -> Calculus.Outcome.of(with(menu.goal, offer.outcome)))))
                                .toList()))
                .toList();
    }

    private List<Menu> menus() {
        return hasWords()
                ? wordMenus()
                : open().stream()
                        .map(goal -> new Menu(printer.print(goal.sequent), "?", goal, offers(goal.sequent)))
                        .toList();
    }

    private boolean hasWords() {
        return root.sequent.antecedent().members().stream().anyMatch(Member.Tokens.class::isInstance);
    }

    private List<Menu> wordMenus() {
        Sequent sequent = root.sequent;
        List<Menu> menus = new ArrayList<>();
        for (Member member : sequent.antecedent().members()) {
            if (!(member instanceof Member.Tokens run)) {
                menus.add(new Menu(problem.print(((Member.Formula) member).category()), "", root, List.of()));
                continue;
            }
            for (int position = run.from(); position < run.to(); position++) {
                int place = menus.size();
                menus.add(new Menu(
                        problem.tokens().get(position),
                        "?",
                        root,
                        problem.uses().get(position).stream()
                                .filter(use -> use.to() <= run.to())
                                .map(use -> new Offer(
                                        use.entry().orElseThrow().spelling() + " :: " + problem.print(use.category()),
                                        new Goal(chosen(sequent, place, use)),
                                        Optional.empty()))
                                .toList()));
            }
        }
        return menus;
    }

    private List<Offer> offers(Sequent goal) {
        List<Offer> offers = new ArrayList<>();
        if (!(goal.succedent() instanceof Compound succedent)) {
            boolean holds = goal.size() == 1 && goal.categoryAt(0) == goal.succedent();
            offers.add(new Offer(
                    Rules.AXIOM.title(),
                    new Goal(goal, Rules.AXIOM.title(), List.of()),
                    holds
                            ? Optional.empty()
                            : Optional.of(
                                    Prose.of("An axiom has just one atom on each side, and it is the same one."))));
        } else if (succedent.isProduct()) {
            IntStream.rangeClosed(0, goal.size()).forEach(place -> offers.add(offer(Attempt.split(goal, place), "")));
        } else {
            offers.add(offer(Attempt.right(goal, problem.variant(), true), ""));
        }
        for (int place = 0; place < goal.size(); place++) {
            if (goal.categoryAt(place) instanceof Compound compound) {
                String on = " on " + problem.print(compound);
                int room = compound.connective() == Connective.FORWARD ? goal.size() - place - 1 : place;
                if (compound.isProduct()) {
                    offers.add(offer(Attempt.open(goal, place, problem.variant()), on));
                }
                for (int width = problem.variant() == Variant.L_STAR ? 0 : Math.min(1, room);
                        !compound.isProduct() && width <= room;
                        width++) {
                    offers.add(offer(Attempt.left(goal, place, width), on));
                }
            }
        }
        return offers;
    }

    private Offer offer(Attempt move, String on) {
        Optional<Prose> refusal = move.obstacle()
                .map(obstacle -> Prose.of(
                        "In NL a rule takes whole subtrees, and this {}.", pruning.reason(obstacle, move.conclusion())))
                .or(() -> move.premises().stream()
                        .flatMap(premise -> pruning.obstacle(premise).stream()
                                .map(obstacle -> Prose.of(
                                        "{} can have no proof: {}.",
                                        Prose.formula(printer.print(premise)),
                                        pruning.reason(obstacle, premise))))
                        .findFirst());
        return new Offer(
                move.rule().title()
                        + on
                        + (move.premises().size() > 1
                                ? ", with " + printer.print(move.premises().get(0))
                                : ""),
                new Goal(
                        move.conclusion(),
                        move.rule().title(),
                        move.premises().stream().map(Goal::new).toList()),
                refusal);
    }

    private List<Goal> open() {
        return openIn(root);
    }

    private static List<Goal> openIn(Goal goal) {
        return Trees.preorder(goal, Goal::premises).stream()
                .filter(below -> below.rule.isEmpty())
                .toList();
    }

    /** Two open goals may be equal, so the old one is found by identity. */
    private ProofState with(Goal old, Goal replacement) {
        IdentityHashMap<Goal, Goal> change = new IdentityHashMap<>();
        change.put(old, replacement);
        return new SequentProving(
                problem,
                oracle,
                pruning,
                Trees.<Goal, Goal>fold(
                        root,
                        Goal::premises,
                        (goal, premises) -> change.getOrDefault(goal, new Goal(goal.sequent, goal.rule, premises))));
    }

    @Override
    public Figure figure() {
        return new Proof(
                Trees.<Goal, ProofNode>fold(
                        root,
                        Goal::premises,
                        (goal, premises) -> new ProofNode(
                                () -> List.of(new Caption(printer.print(goal.sequent), Ink.FORMULA)),
                                goal.rule.isEmpty() ? "?" : goal.rule,
                                premises,
                                Origin.NONE)),
                List.of());
    }

    @Override
    public boolean isProved() {
        return open().isEmpty();
    }

    @Override
    public Prose status() {
        return Prose.of(
                isProved()
                        ? "Proved: every branch ends in an axiom."
                        : hasWords() ? "Pick an entry for each word." : "Pick a rule for an open goal.");
    }

    @Override
    public Optional<Hint> hint(Budget budget) {
        Predicate<Sequent> provable = oracle.apply(budget);
        Predicate<Goal> closable =
                goal -> openIn(goal).stream().map(Goal::sequent).allMatch(provable);
        List<Menu> menus = closable.test(root) ? menus() : List.of();
        for (int part = 0; part < menus.size(); part++) {
            List<Offer> offers = menus.get(part).offers;
            for (int move = 0; move < offers.size(); move++) {
                if (offers.get(move).refusal.isEmpty() && closable.test(offers.get(move).outcome)) {
                    return Optional.of(new Hint(part, move));
                }
            }
        }
        return Optional.empty();
    }
}
