package org.catwalk.formalism.acg.parser;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.deduction.trace.Step;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.acg.lexicon.Lexicon;
import org.catwalk.formalism.acg.lexicon.TypedInput;
import org.catwalk.formalism.acg.parser.goal.Move;
import org.catwalk.formalism.acg.parser.goal.TermBuilding;
import org.catwalk.formalism.acg.parser.matching.TermGoal;
import org.catwalk.formalism.acg.parser.shared.Bounds;
import org.catwalk.formalism.acg.parser.shared.Instance;
import org.catwalk.formalism.acg.parser.shared.Problem;
import org.catwalk.formalism.acg.parser.shared.Run;
import org.catwalk.formalism.acg.reading.Presentation;
import org.catwalk.formalism.acg.reading.Profile;
import org.catwalk.formalism.acg.reading.TermReading;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.StepDisplay;
import org.catwalk.grammar.advice.Diagnosis;
import org.catwalk.grammar.capability.InnerStep;
import org.catwalk.grammar.capability.InnerSteps;
import org.catwalk.grammar.capability.Input;
import org.catwalk.grammar.capability.OwnInput;
import org.catwalk.grammar.generation.Language;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.proving.ProofState;
import org.catwalk.lambda.LongForm;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Type;
import org.catwalk.limit.Budget;
import org.catwalk.limit.Lazy;
import org.catwalk.limit.LimitReached;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;

/** One of the algorithms, with its lexicon and goal. */
final class AcgAlgorithm implements Algorithm, OwnInput, InnerSteps {
    private static final int MOST_PROFILES = 200;

    private final Method method;
    private final Problem problem;
    private final Map<String, Symbol> vocabulary;

    AcgAlgorithm(Method method, Problem problem) {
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
        return Displays.of(method, problem.readsWords());
    }

    @Override
    public List<Schema> rules() {
        return method.rules();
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
        return Optional.of(problem.bounds().equals(Bounds.NONE) ? all : all.unchecked());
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

    private AcgSearch.Started start(List<String> words, Budget budget, Trace trace) {
        List<Symbol> sentence = problem.readsWords()
                ? words.stream()
                        .map(word -> requireNonNull(vocabulary.get(word)))
                        .toList()
                : List.of();
        Instance instance = problem.readsWords()
                ? Instance.ofSentence(problem, sentence)
                : readTerm(String.join(" ", words), budget);
        Supplier<List<Profile>> profiles = new Lazy<>(() -> profiles(instance));
        return new AcgSearch.Started(
                method.start(instance, budget, trace),
                found -> new TermReading(
                        instance.problem().presentation(), found.term(), instance.words(), found.profile(), profiles),
                allowance -> problem.readsWords()
                        ? new Rejection(problem, sentence, allowance).diagnosis()
                        : Diagnosis.NONE);
    }

    private Instance readTerm(String text, Budget budget) {
        Lexicon lexicon = problem.lexicon();
        TypedInput input = new TypedInput(text, lexicon.target(), lexicon.source(), problem.goal(), lexicon::image);
        Span whole = new Span(0, text.length());
        if (!(input.goal() instanceof Type.Atom)) {
            throw new SyntaxException(whole, "the goal of a parse must be an atomic type, not " + input.goal());
        }
        LongForm term = input.at(lexicon.image(input.goal()), false, budget::tick);
        List<String> words = !method.isWordByWord()
                ? List.of()
                : Presentation.words(term)
                        .orElseThrow(() -> new OptionException("the " + name()
                                + " algorithm reads only a term that is a row of words, such as λz. a (b z)"));
        Instance instance = Instance.of(problem.withGoal(input.goal()), term, words);
        if (!instance.input().isAlmostLinear()) {
            throw new SyntaxException(whole, "a variable of this term is unused, or is used in two ways");
        }
        return instance;
    }

    /** Measures the readings for the plot, whichever algorithm found them. That can be out of reach.  */
    private List<Profile> profiles(Instance instance) {
        if (instance.words().isEmpty()
                || Method.INCREMENTAL
                        .obstacle(problem.lexicon().classification())
                        .isPresent()) {
            return List.of();
        }
        try {
            Budget budget = new Budget(null, OptionalInt.of(Method.MAX_ITEMS), () -> false);
            Derivations<Run.Found> all =
                    Method.INCREMENTAL.start(instance, budget, Trace.NONE).all();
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
