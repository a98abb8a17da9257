package org.catwalk.formalism.acg.parser.tabulated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.Index;
import org.catwalk.deduction.forest.Derivation;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.deduction.trace.Narrator;
import org.catwalk.deduction.trace.Place;
import org.catwalk.deduction.trace.Step;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Table;
import org.catwalk.formalism.acg.lexicon.Entry;
import org.catwalk.formalism.acg.parser.goal.Goal;
import org.catwalk.formalism.acg.parser.goal.Move;
import org.catwalk.formalism.acg.parser.matching.TermGoal;
import org.catwalk.formalism.acg.parser.sequent.Sequent;
import org.catwalk.formalism.acg.parser.shared.DeducedRun;
import org.catwalk.formalism.acg.parser.shared.Illustrator;
import org.catwalk.formalism.acg.parser.shared.Instance;
import org.catwalk.formalism.acg.parser.shared.Steering;
import org.catwalk.limit.Budget;
import org.catwalk.source.Origin;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;
import org.catwalk.traversal.Trees;

/** {@code tabulated} and {@code sequent}: each distinct goal is expanded once, and is proved by each move whose goals all are. */
public final class Tabulation extends DeducedRun<Tabulation.Item> {
    public static final String TABLE = "Table";

    record Item(Goal goal, boolean proved) {}

    private final Goal root;
    private final Set<Goal> asked = new HashSet<>();
    private final Index<Goal, ChartEntry<Item>> proofs;

    public Tabulation(Instance instance, Goal root, int maxItems, Budget budget, Trace trace) {
        super(new Deduction<>(budget, maxItems, trace, new Narration(instance)), budget);
        this.root = root;
        this.proofs = new Index<>(budget);
    }

    @Override
    protected void search() {
        asked.add(root);
        deduction.conclude(Steering.START, new Item(root, false));
        deduction.run(known -> {
            if (known.item().proved) {
                proofs.publish(known.item().goal, known);
            } else {
                Move.all(known.item().goal, budget).forEach(move -> expand(known, move));
            }
        });
    }

    @Override
    protected boolean isGoal(Item item) {
        return item.proved && item.goal.equals(root);
    }

    private void expand(ChartEntry<Item> parent, Move move) {
        for (Goal.Subgoal subgoal : move.subgoals()) {
            boolean fresh = asked.add(subgoal.goal());
            if (fresh || deduction.isWatched()) {
                deduction.given(parent).conclude(fresh ? move : Steering.REUSE, new Item(subgoal.goal(), false));
            }
        }
        gather(parent, move, List.of());
    }

    private void gather(ChartEntry<Item> parent, Move move, List<ChartEntry<Item>> premises) {
        if (premises.size() == move.subgoals().size()) {
            deduction.given(parent).conclude(move, new Item(move.goal(), true), premises);
        } else {
            proofs.await(
                    move.subgoals().get(premises.size()).goal(),
                    proof -> gather(
                            parent,
                            move,
                            Stream.concat(premises.stream(), Stream.of(proof)).toList()));
        }
    }

    @Override
    protected Found found(Derivation<Item> derivation) {
        Iterator<Move> moves = Trees.preorder(derivation, Derivation::premises).stream()
                .map(step -> (Move) step.rule())
                .iterator();
        return new Found(Move.term(root.type(), List.of(), moves), Optional.empty());
    }

    private record Narration(Instance instance) implements Narrator<Item>, Illustrator {
        @Override
        public Place place(Inference<Item> inference) {
            Goal goal = inference.conclusion().goal;
            return goal instanceof TermGoal
                    ? new Place.Row(TABLE, goal.text())
                    : instance.place(goal.positions(), Place.Role.ACTIVE);
        }

        @Override
        public String text(Item item) {
            return item.goal.text() + (item.proved ? " ✓" : "");
        }

        @Override
        public String label(Item item) {
            return item.proved ? "proved" : "asked";
        }

        @Override
        public Optional<Span> source(Inference<Item> inference) {
            return inference.rule() instanceof Move move ? move.entry().flatMap(Entry::source) : Optional.empty();
        }

        @Override
        public Explanation explanation(Inference<Item> inference) {
            Rule rule = inference.rule();
            if (rule instanceof Move move) {
                return new Explanation(
                        rule,
                        Prose.of(
                                inference.conclusion().proved
                                        ? "{}, so the goal is proved."
                                        : "{}. This item is asked for.",
                                move.explain()));
            }
            return ((Steering) rule).explain(inference.conclusion().goal.text());
        }

        @Override
        public String heading(Step step) {
            return step.inference().rule() instanceof Move move
                    ? move.label()
                    : step.explanation().rule();
        }

        @Override
        public Optional<Figure> figure(String title, Step step) {
            List<Table.Row> rows = new ArrayList<>();
            for (Entry entry : instance.entries()) {
                String facts = Arrays.stream(entry.facts())
                        .mapToObj(fact -> " if "
                                + instance.atom(
                                        entry.positions().at(fact).head().name(),
                                        Illustrator.letters(entry.positions().tuple(fact))))
                        .collect(Collectors.joining(","));
                String type = Sequent.typed(
                        instance,
                        entry.constant().type(),
                        Illustrator.letters(entry.positions().description()));
                rows.add(Illustrator.row(
                        entry.constant().name(),
                        type + facts,
                        entry.source().map(Origin::ofSource).orElse(Origin.NONE)));
            }
            return Optional.of(
                    title.equals(FACTS) ? instance.facts() : new Table(List.of("entry", "type"), rows, List.of()));
        }
    }
}
