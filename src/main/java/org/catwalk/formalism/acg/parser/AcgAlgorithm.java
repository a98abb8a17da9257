package org.catwalk.formalism.acg.parser;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.catwalk.deduction.Derivations;
import org.catwalk.deduction.Lazy;
import org.catwalk.deduction.Step;
import org.catwalk.deduction.Trace;
import org.catwalk.figure.chart.GoalTree;
import org.catwalk.figure.proof.StepFigure;
import org.catwalk.formalism.acg.lexicon.TermReader;
import org.catwalk.formalism.acg.reading.Profile;
import org.catwalk.formalism.acg.reading.TermBuilding;
import org.catwalk.formalism.acg.reading.TermReading;
import org.catwalk.formalism.acg.term.Symbol;
import org.catwalk.formalism.acg.term.Type;
import org.catwalk.formalism.acg.term.Value;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.StepDisplay;
import org.catwalk.grammar.StepPanel;
import org.catwalk.grammar.capability.InnerStep;
import org.catwalk.grammar.capability.InnerSteps;
import org.catwalk.grammar.capability.Input;
import org.catwalk.grammar.capability.OwnInput;
import org.catwalk.grammar.generation.Language;
import org.catwalk.grammar.proving.ProofState;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;

/** One of the five algorithms, with its lexicon and goal. */
public final class AcgAlgorithm implements Algorithm, OwnInput, InnerSteps {
    /** Where a search may not end. */
    private static final int MAX_ITEMS = 100_000;

    private static final int MOST_PROFILES = 200;

    private final Method method;
    private final Problem problem;
    private final Map<String, Symbol> vocabulary;

    public AcgAlgorithm(Method method, Problem problem) {
        this.method = method;
        this.problem = problem;
        this.vocabulary = problem.readsWords() ? problem.words() : Map.of();
    }

    @Override
    public String name() {
        return method.named().name();
    }

    @Override
    public String reason() {
        return "The " + name() + " algorithm runs on the lexicon "
                + problem.lexicon().name() + ": " + method.named().title() + ".";
    }

    @Override
    public Input input() {
        return new Input(
                problem.goal().toString(), problem.readsWords() ? Optional.of(vocabulary.keySet()) : Optional.empty());
    }

    @Override
    public StepDisplay display() {
        return new StepDisplay(
                true,
                method == Method.CHART && problem.readsWords(),
                method == Method.TABULATED ? List.of(Tabulation.TABLE) : List.of(),
                panels(),
                StepFigure::of);
    }

    private List<StepPanel> panels() {
        StepPanel tree = new StepPanel("Goal tree", true, (steps, step) -> Optional.of(GoalTree.of(steps, step)));
        BiFunction<String, Boolean, StepPanel> own = (title, large) -> new StepPanel(
                title,
                large,
                (steps, step) -> step.narrator() instanceof Illustrator figures
                        ? figures.figure(title, step)
                        : Optional.empty());
        return switch (method) {
            case CHART -> List.of(own.apply(Illustrator.RULES, true), own.apply(Illustrator.FACTS, false));
            case TOPDOWN -> List.of(tree, own.apply(Illustrator.OPEN, true));
            case TABULATED -> List.of(tree);
            case SEQUENT -> List.of(tree, own.apply(Illustrator.RULES, true), own.apply(Illustrator.FACTS, false));
            case INCREMENTAL -> List.of(tree, own.apply(Illustrator.OPEN, true));
        };
    }

    @Override
    public boolean hasInnerSteps(Step step) {
        return step.inference().rule() instanceof Move move
                && move.goal() instanceof TermGoal
                && move.entry().isPresent();
    }

    @Override
    public List<InnerStep> innerSteps(Step step, Budget budget) {
        Move move = (Move) step.inference().rule();
        return ((TermGoal) move.goal()).explain(move.entry().orElseThrow(), budget);
    }

    @Override
    public Search search(List<String> words, Budget budget, Trace trace) {
        return new AcgSearch(() -> start(words, budget, trace));
    }

    /** A wordless constant above second order can pile up hypotheses without end. */
    @Override
    public Optional<Language> language(Budget budget) {
        if (problem.lexicon().classification().wordlessHigherOrder().isPresent()) {
            return Optional.empty();
        }
        Language all = new AcgLanguage(problem.lexicon(), problem.goal().result(), budget);
        return Optional.of(problem.maxComplexity() == Integer.MAX_VALUE ? all : all.unchecked());
    }

    @Override
    public Optional<ProofState> proving(List<String> words, Budget budget) {
        return problem.readsWords()
                ? Optional.of(new TermBuilding(
                        problem.presentation(),
                        words,
                        own -> search(words, own, Trace.NONE).run()))
                : Optional.empty();
    }

    @Override
    public String canonical(String category) {
        return problem.presentation().canonical(category);
    }

    private Optional<AcgSearch.Started> start(List<String> words, Budget budget, Trace trace) {
        Type type = problem.lexicon().image(problem.goal());
        Value sentence = end -> {
            Value rest = end;
            for (int i = words.size() - 1; i >= 0; i--) {
                rest = Value.of(requireNonNull(vocabulary.get(words.get(i)))).apply(rest);
            }
            return rest;
        };
        Task task = problem.readsWords()
                ? new Task(problem, sentence.normalForm(type, budget::tick), words)
                : new Task(
                        problem,
                        TermReader.read(
                                String.join(" ", words), problem.lexicon().target(), type, false, budget::tick),
                        List.of());
        if (!task.input.isAlmostLinear()) {
            return Optional.empty();
        }
        int maxItems = method.alwaysEnds(problem.lexicon().classification()) ? Integer.MAX_VALUE : MAX_ITEMS;
        Run run = switch (method) {
            case CHART -> new EarleyParser(task, budget, trace);
            case TOPDOWN -> new Backtracking(task, TermGoal.root(task), maxItems, budget, trace);
            case TABULATED -> new Tabulation(task, TermGoal.root(task), maxItems, budget, trace);
            case SEQUENT -> new Tabulation(task, Sequent.root(task), maxItems, budget, trace);
            case INCREMENTAL -> new IncrementalParser(task, budget, trace);
        };
        Supplier<List<Profile>> profiles = new Lazy<>(() -> profiles(task));
        return Optional.of(new AcgSearch.Started(
                run,
                found -> new TermReading(problem.presentation(), found.term(), task.words, found.profile(), profiles)));
    }

    /** For the plot, whichever algorithm found the readings. There are none if measuring them is out of reach. */
    private List<Profile> profiles(Task task) {
        if (!problem.readsWords()
                || Method.INCREMENTAL
                        .obstacle(problem.lexicon().classification())
                        .isPresent()) {
            return List.of();
        }
        try {
            Budget budget = new Budget(null, OptionalInt.of(MAX_ITEMS), () -> false);
            Derivations<Run.Found> all = new IncrementalParser(task, budget, Trace.NONE).all();
            return IntStream.range(0, MOST_PROFILES)
                    .mapToObj(BigInteger::valueOf)
                    .takeWhile(all.count()::exceeds)
                    .flatMap(index -> all.get(index, budget).profile().stream())
                    .toList();
        } catch (LimitReached tooMany) {
            return List.of();
        }
    }
}
