package org.catwalk.formalism.lambek.parser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.deduction.trace.Step;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.figure.chart.GoalTree;
import org.catwalk.figure.proof.Proof;
import org.catwalk.formalism.lambek.reading.ProofReading;
import org.catwalk.formalism.lambek.rule.SequentRule;
import org.catwalk.formalism.lambek.sequent.Obstacle;
import org.catwalk.formalism.lambek.sequent.Problem;
import org.catwalk.formalism.lambek.sequent.Pruning;
import org.catwalk.formalism.lambek.sequent.Sequent;
import org.catwalk.formalism.lambek.sequent.SequentPrinter;
import org.catwalk.formalism.lambek.sequent.Variant;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.StepDisplay;
import org.catwalk.grammar.StepPanel;
import org.catwalk.grammar.advice.Diagnosis;
import org.catwalk.grammar.advice.Fragment;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.text.Prose;

/** One run of the search, with its readings, or else the reasons that it has none. */
public final class FocusedParser implements Search {
    public static final List<Schema> RULES = Stream.<Rule>concat(
                    SequentRule.all().stream(), Arrays.stream(Bookkeeping.values()))
            .map(Rule::schema)
            .toList();

    public static final StepDisplay DISPLAY = new StepDisplay(
                    false,
                    false,
                    List.of(),
                    List.of(new StepPanel("Goal tree", true, (steps, step) -> Optional.of(GoalTree.of(steps, step)))),
                    FocusedParser::inference)
            .explaining("np, np\\s ⇒ s", "A sequent: what stands on the left, in that order, is to be proved an s.")
            .explaining("⟦np\\s⟧", "This member is in focus: the search takes only it apart.")
            .explaining("[np]¹", "A hypothesis: an np that was supposed, with its number.")
            .explaining("{a/b, b}", "In NL, these members must stay one subtree.")
            .explaining(
                    "a⊗b°",
                    "This member is old. A product is opened only while it is not, so that no proof is found twice.")
            .explaining("✓  ✗", "The sequent is proved, or it has failed or was pruned.");

    private static final int MOST_FAILED = 3;
    private static final int MOST_FRAGMENTS = 12;

    private final Problem problem;
    private final Sequent root;
    private final Pruning pruning;
    private final Budget budget;
    private final FocusedSearch search;

    public FocusedParser(Problem problem, Budget budget, Trace trace) {
        this.problem = problem;
        this.root = problem.root();
        this.pruning = new Pruning(problem);
        this.budget = budget;
        this.search = new FocusedSearch(problem, pruning, budget, trace);
    }

    private static Proof inference(Step step) {
        return ((LambekNarrator) step.narrator()).draw(step.inference());
    }

    @Override
    public Derivations<Reading> run() {
        search.proves(root);
        return search.forest(root).derivations(budget).map(proof -> new ProofReading(problem, proof));
    }

    @Override
    public Derivations<Reading> salvage() {
        return search.forest(root).witness(rule -> true, budget).map(proof -> new ProofReading(problem, proof));
    }

    @Override
    public int items() {
        return search.items();
    }

    @Override
    public Diagnosis diagnose(Budget allowance) {
        SequentPrinter printer = new SequentPrinter(problem, false);
        Prose goal = Prose.formula(printer.print(root));
        List<Prose> faults = new ArrayList<>();
        Optional<Obstacle> obstacle = pruning.obstacle(root);
        if (obstacle.isPresent()) {
            faults.add(Prose.of(
                    obstacle.get() == Obstacle.COUNT
                            ? "{} fails the count check: {}."
                            : "{} has an {}, which only L* allows.",
                    goal,
                    pruning.reason(obstacle.get(), root)));
        } else {
            List<Prose> smallest = search.failed()
                    .filter(failed -> failed.focus() == Sequent.NO_FOCUS && !failed.equals(root))
                    .sorted(Comparator.comparingInt(Sequent::size))
                    .map(failed -> Prose.formula(printer.print(failed)))
                    .distinct()
                    .limit(MOST_FAILED)
                    .toList();
            faults.add(Prose.of(
                    "{} has no proof in " + problem.variant()
                            + (smallest.isEmpty() ? ", as every rule is pruned." : "."),
                    goal));
            if (!smallest.isEmpty()) {
                faults.add(Prose.of("The smallest goals that fail:"));
            }
            faults.addAll(smallest);
        }
        List<Prose> remarks = new ArrayList<>();
        Stream.of(Variant.L, Variant.L_STAR)
                .filter(looser ->
                        problem.variant() == Variant.NL || (problem.variant() == Variant.L && looser == Variant.L_STAR))
                .filter(looser -> accepts(problem.in(looser), allowance))
                .findFirst()
                .ifPresent(looser -> remarks.add(Prose.of(
                        looser == Variant.L
                                ? "L would accept it, as it may regroup an antecedent."
                                : "L* would accept it, as it allows an empty antecedent.")));
        List<Fragment> fragments = problem.bare() ? List.of() : new Phrases(problem, Budget.unlimited()).fragments();
        if (!fragments.isEmpty()) {
            remarks.add(Prose.of("The fewest phrases that cover it with no hypothesis:"));
        }
        fragments.stream().limit(MOST_FRAGMENTS).forEach(fragment -> remarks.add(fragment.describe(problem.tokens())));
        return new Diagnosis(fragments, faults, remarks);
    }

    private static boolean accepts(Problem other, Budget allowance) {
        try {
            return FocusedSearch.isProvable(other, allowance);
        } catch (LimitReached tooSlow) {
            return false;
        }
    }
}
