package org.catwalk.formalism.pcg.parser.fig3;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.formalism.pcg.parser.linear.LinearParser;
import org.catwalk.formalism.pcg.reading.Problem;
import org.catwalk.formalism.pcg.reading.TreeReading;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.SecondOpinion;
import org.catwalk.grammar.StepDisplay;
import org.catwalk.grammar.StepPanel;
import org.catwalk.grammar.advice.Diagnosis;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.source.Origin;
import org.catwalk.text.Prose;
import org.jspecify.annotations.Nullable;

/**
 * Runs Fig. 3 as printed, and shows its steps. It is sometimes wrong, so {@code linear} runs too, unwatched, and gives the
 * verdict and the readings.
 */
public final class FigureParser implements Search {
    public static final List<Schema> RULES = Stream.concat(
                    Stream.of(Initialization.SCHEMA),
                    Stream.<Rule>of(
                                    Shifting.RULE,
                                    Prediction.RULE,
                                    EpsilonScanning.RULE,
                                    Completion.PLAIN,
                                    Dereference.RULE)
                            .map(Rule::schema))
            .toList();

    public static final StepDisplay DISPLAY = StepDisplay.CHART
            .with(List.of(new StepPanel("Instantiation table", false, FigureNarrator::table)))
            .explaining(
                    "(1, b, c → b⊗c, 3)",
                    "The words from position 1 to position 3 are a b and a c, and so a b⊗c. Position 0 is before the first word.")
            .explaining(
                    "(1, b ▷ c → b⊗c, 2)",
                    "These words are a b, and seek a c on their right. With ◁ an item seeks on its left.")
            .explaining("α2", "The variable of the file's second entry.")
            .explaining(
                    "α(0,2,3)",
                    "That variable once it has a value, which was found from position 0 to 3 and is in the instantiation table.");

    private static final String NAME = "Fig. 3 as printed";

    private final Problem problem;
    private final Budget budget;
    private final LinearParser linear;
    private final Deduction<Item> deduction;
    private final Tables tables;
    private SecondOpinion opinion =
            opinion("undecided", null, Map.of(), Prose.of(NAME + " is undecided, as a limit was reached."));

    public FigureParser(Problem problem, Budget budget, Trace trace) {
        this.problem = problem;
        this.budget = budget;
        this.linear = new LinearParser(problem, budget, Trace.NONE);
        this.deduction = new Deduction<>(budget, Integer.MAX_VALUE, trace, new FigureNarrator(problem));
        this.tables = new Tables(problem, deduction, budget);
    }

    @Override
    public Derivations<Reading> run() {
        Derivations<Reading> readings;
        try {
            readings = linear.run();
        } catch (LimitReached stop) {
            runFigure();
            throw stop;
        }
        if (runFigure()) {
            opinion = judge(readings);
        }
        return readings;
    }

    /** Returns whether the figure ran to its end. A limit that stops it leaves the answer of {@code linear} standing. */
    private boolean runFigure() {
        try {
            Initialization.apply(tables);
            deduction.run(known -> take(known.as((Sequent) known.item())));
            deduction.forest(item -> item instanceof Sequent sequent && isGoal(sequent));
            return true;
        } catch (LimitReached stop) {
            return false;
        }
    }

    private void take(ChartEntry<Sequent> known) {
        tables.add(known);
        Shifting.RULE.apply(known, tables);
        Prediction.RULE.apply(known, tables);
        EpsilonScanning.RULE.apply(known, tables);
        Completion.apply(known, tables);
        Dereference.RULE.apply(known, tables);
    }

    private boolean isGoal(Sequent item) {
        return item.isComplete()
                && item.from() == 0
                && item.to() == problem.words().size()
                && item.result() == problem.goal();
    }

    private SecondOpinion judge(Derivations<Reading> readings) {
        boolean accepts = tables.over(0, problem.words().size()).anyMatch(this::isGoal);
        if (accepts == readings.count().exceeds(BigInteger.ZERO)) {
            return agreement(accepts);
        }
        if (accepts) {
            List<String> mixed = tables.cells.values().stream()
                    .filter(cell -> cell.writers.size() > 1)
                    .map(Cell::name)
                    .toList();
            Prose cause = mixed.isEmpty()
                    ? Prose.of(".")
                    : Prose.of(
                            ": two different formulas wrote to "
                                    + (mixed.size() == 1 ? "the cell {}" : "each of the cells {}")
                                    + ", so one can read the other's value.",
                            Prose.series(mixed.stream().map(Prose::formula).toList(), "and"));
            return opinion(
                    "accepted", false, Map.of("mixed", mixed), Prose.of(NAME + " accepts it, which is wrong{}", cause));
        }
        Origin missing = missing((TreeReading) readings.get(BigInteger.ZERO, budget));
        Prose words = Prose.words(problem.words().subList(missing.from(), missing.to()));
        Prose cause = tables.over(missing.from(), missing.to()).findAny().isEmpty()
                ? Prose.of("it finds no category for the phrase {}", words)
                : Prose.of("it finds categories for {}, but not the goal", words);
        return opinion(
                "rejected",
                false,
                Map.of("missing", List.of(missing.from(), missing.to())),
                Prose.of(NAME + " rejects it, which is wrong: {}.", cause));
    }

    /** Says that the figure's verdict is right. It is so whenever a word is unknown, since no item covers that word. */
    public static SecondOpinion agreement(boolean accepts) {
        return opinion(
                accepts ? "accepted" : "rejected",
                true,
                Map.of(),
                Prose.of(NAME + (accepts ? " accepts" : " rejects") + " it, which is right."));
    }

    /** Finds the narrowest, then leftmost, phrase that has words and no complete item, or else takes the whole sentence. */
    private Origin missing(TreeReading reading) {
        return reading.phrases().stream()
                .filter(phrase -> phrase.from() < phrase.to()
                        && tables.over(phrase.from(), phrase.to()).findAny().isEmpty())
                .min(Comparator.comparingInt((Origin phrase) -> phrase.to() - phrase.from())
                        .thenComparingInt(Origin::from))
                .orElse(Origin.ofWords(0, problem.words().size()));
    }

    private static SecondOpinion opinion(
            String verdict, @Nullable Boolean agrees, Map<String, List<?>> cause, Prose text) {
        Map<String, @Nullable Object> value = new LinkedHashMap<>();
        value.put("verdict", verdict);
        value.put("agrees", agrees);
        value.putAll(cause);
        return new SecondOpinion("printed", value, text, Boolean.FALSE.equals(agrees));
    }

    @Override
    public Optional<SecondOpinion> secondOpinion() {
        return Optional.of(opinion);
    }

    @Override
    public Derivations<Reading> salvage() {
        return linear.salvage();
    }

    @Override
    public int items() {
        return deduction.items().size();
    }

    @Override
    public Diagnosis diagnose(Budget allowance) {
        return linear.diagnose(allowance);
    }
}
