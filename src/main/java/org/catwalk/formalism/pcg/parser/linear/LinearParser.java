package org.catwalk.formalism.pcg.parser.linear;

import java.util.List;
import java.util.stream.Stream;
import org.catwalk.category.Connective;
import org.catwalk.category.Variable;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.forest.Derivation;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.pcg.parser.Fragments;
import org.catwalk.formalism.pcg.parser.Goal;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.formalism.pcg.parser.ItemNarrator;
import org.catwalk.formalism.pcg.parser.LexiconRule;
import org.catwalk.formalism.pcg.parser.linear.LinearItem.Answer;
import org.catwalk.formalism.pcg.parser.linear.LinearItem.Seeker;
import org.catwalk.formalism.pcg.parser.linear.LinearItem.TableEntry;
import org.catwalk.formalism.pcg.reading.Problem;
import org.catwalk.formalism.pcg.reading.Tree;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.StepDisplay;
import org.catwalk.grammar.advice.Diagnosis;
import org.catwalk.limit.Budget;

/** The polynomial algorithm for linear grammars: the paper's Fig. 3, repaired. Every rule has a mirror image. */
public final class LinearParser implements Search {
    public static final List<Schema> RULES = Stream.concat(
                    Stream.of(LexiconRule.SCHEMA),
                    Stream.<Rule>of(
                                    Goal.RULE,
                                    Shifting.RULE,
                                    Completion.RULE,
                                    Prediction.RULE,
                                    Instantiation.RULE,
                                    Dereference.RULE,
                                    Unfolding.RULE,
                                    Match.RULE,
                                    Binding.RULE,
                                    SpanRule.RULE)
                            .map(Rule::schema))
            .toList();

    static final String TABLE = "Instantiation table";

    private final Problem problem;
    private final Budget budget;
    private final LinearNarrator narrator;
    private final Deduction<Item> deduction;
    private final Workspace work;
    private boolean needsSpans;

    public LinearParser(Problem problem, Budget budget, Trace trace) {
        this.problem = problem;
        this.budget = budget;
        this.narrator = new LinearNarrator(problem);
        this.deduction = new Deduction<>(budget, Integer.MAX_VALUE, trace, narrator);
        this.work = new Workspace(problem, deduction, budget);
    }

    /** A grammar without variables needs no table. */
    public static StepDisplay display(boolean polymorphic) {
        return !polymorphic
                ? ItemNarrator.LEGEND
                : ItemNarrator.LEGEND
                        .withTables(List.of(TABLE))
                        .explaining(
                                "α(0,2,3)",
                                "A reference: it stands for each value that the variable of entry 2 took when that entry made a phrase from position 0 to 3.")
                        .explaining(
                                "σ(1,3)",
                                "A reference that stands for every category of the words from position 1 to 3.")
                        .explaining("b ∈ I(α(0,2,3))", "The instantiation table has the value b for this reference.")
                        .explaining("A ≈ B", "The sought category A matches the found category B.")
                        .explaining("with b", "The item's variable has taken the value b so far.");
    }

    @Override
    public Derivations<Reading> run() {
        LexiconRule.apply(problem, deduction, entry -> {
            needsSpans |= SpanRule.isNeededBy(entry.category());
            return problem.categories().shift(entry.category(), entry.index());
        });
        deduction.conclude(
                Goal.RULE,
                new Seeker(
                        0, Connective.FORWARD, problem.goal(), null, problem.goal(), null, LinearItem.Start.GOAL, 0));
        deduction.run(this::take);
        return problem.readings(Goal.forest(problem, deduction), this::tree, budget);
    }

    private void take(ChartEntry<Item> known) {
        Item item = known.item();
        if (item instanceof Item.Found found) {
            takeFound(known.as(found));
        } else if (item instanceof Seeker seeker) {
            takeActive(known.as(seeker));
        } else if (item instanceof Answer answer) {
            work.answers.publish(Workspace.Request.of(answer), known.as(answer));
        } else if (item instanceof TableEntry entry) {
            takeEntry(known.as(entry));
        } else if (item instanceof LinearItem.Matched match) {
            work.matches.file(known.as(match));
        }
        work.matches.meet();
    }

    private void takeFound(ChartEntry<Item.Found> found) {
        if (found.item().category() instanceof Reference cell) {
            Unfolding.RULE.apply(found, cell, work);
            return;
        }
        Shifting.RULE.apply(found, work);
        if (needsSpans) {
            SpanRule.RULE.apply(found, work);
        }
        work.neighbours.offer(found);
    }

    private void takeActive(ChartEntry<Seeker> active) {
        if (active.item().sought() instanceof Variable) {
            Binding.RULE.apply(active, work);
            return;
        }
        Prediction.RULE.apply(active, work);
        Dereference.RULE.apply(active, work);
        Completion.RULE.apply(active, work);
    }

    private void takeEntry(ChartEntry<TableEntry> entry) {
        if (work.table.file(entry)) {
            entry.item()
                    .cell()
                    .binder()
                    .ifPresentOrElse(
                            binder -> Instantiation.RULE.apply(entry, binder, work),
                            () -> SpanRule.RULE.join(entry, work));
        }
    }

    @Override
    public Derivations<Reading> salvage() {
        return problem.salvage(Goal.forest(problem, deduction), rule -> true, this::tree, budget);
    }

    @Override
    public int items() {
        return deduction.items().size();
    }

    @Override
    public Diagnosis diagnose(Budget allowance) {
        return Fragments.of(deduction.items(), narrator);
    }

    private Tree tree(Derivation<Item> derivation) {
        return LinearReplay.tree(derivation, problem.categories());
    }
}
