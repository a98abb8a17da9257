package org.catwalk.formalism.cclg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.Examples;
import org.catwalk.deduction.trace.Step;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.figure.Folding;
import org.catwalk.formalism.cclg.advice.Rejection;
import org.catwalk.formalism.cclg.description.Argument;
import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.description.Expression;
import org.catwalk.formalism.cclg.description.FeaturePath;
import org.catwalk.formalism.cclg.description.Formula;
import org.catwalk.formalism.cclg.description.Law;
import org.catwalk.formalism.cclg.description.Quotation;
import org.catwalk.formalism.cclg.description.Rewriting;
import org.catwalk.formalism.cclg.description.Source;
import org.catwalk.formalism.cclg.description.Type;
import org.catwalk.formalism.cclg.lexicon.Lexicon;
import org.catwalk.formalism.cclg.parser.ChartParser;
import org.catwalk.formalism.cclg.parser.DemandChart;
import org.catwalk.formalism.cclg.parser.Item;
import org.catwalk.formalism.cclg.parser.Relaxation;
import org.catwalk.formalism.cclg.parser.Sentence;
import org.catwalk.formalism.cclg.parser.Tree;
import org.catwalk.formalism.cclg.rule.ConstraintRule;
import org.catwalk.formalism.cclg.solver.Matrices;
import org.catwalk.grammar.capability.InnerStep;
import org.catwalk.grammar.capability.InnerSteps;
import org.catwalk.limit.Budget;
import org.catwalk.text.Words;
import org.junit.jupiter.api.Test;

/** Holds the ways to parse to one another, and Step Into to the parser. {@code -Drounds=N} runs more. */
class RandomGrammarsTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 150);
    private static final Type PLAIN = Type.function(Type.FS, Type.BOOL);
    private static final Type MODIFIER = Type.function(PLAIN, PLAIN);

    private Random random;
    private boolean negating;

    private CclgGrammar grammar(int seed) {
        random = new Random(seed * 7919L);
        negating = seed % 2 == 0;
        return (CclgGrammar) Examples.grammar(
                "cclg",
                "Base_Categories s = fs->bool, t = fs->bool;"
                        + entry("a", "s", PLAIN) + entry("a", "t", PLAIN) + entry("l", "s/s", MODIFIER)
                        + entry("r", "s\\s", MODIFIER)
                        + entry("l", "s/(s/s)", Type.function(MODIFIER, PLAIN))
                        + entry("and", "(s\\s)/s", Type.function(PLAIN, MODIFIER))
                        + "transformation t = s : " + term(MODIFIER, List.of(), 3) + ";");
    }

    private String entry(String word, String category, Type type) {
        return "lex " + word + ", " + category + ", " + term(type, List.of(), 3) + ";\n";
    }

    private List<String> sentence() {
        return Words.split(pick(List.of("l a", "l l", "a r", "l a r", "a and a r", "l a and a", "l l r")));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Makes a term of the type, in which the variable vi has the i-th type of the scope. */
    private String term(Type type, List<Type> scope, int depth) {
        List<Integer> fitting = IntStream.range(0, scope.size())
                .filter(i -> scope.get(i).equals(type))
                .boxed()
                .toList();
        if (type.isStructure()) {
            return fitting.isEmpty() ? "a" : "v" + pick(fitting) + pick(List.of("", ".f", ".f", ".g", ".f.g"));
        }
        int choice = depth <= 0 ? 9 : random.nextInt(10);
        if (choice < 3) {
            return "(" + term(type, scope, depth - 1) + (choice == 0 ? " | " : " & ") + term(type, scope, depth - 1)
                    + ")";
        }
        if (choice == 3 && negating) {
            return "(~" + term(type, scope, depth - 1) + ")";
        }
        if (choice < 7 && !scope.isEmpty()) {
            Type argument = type.parameters().isEmpty() || random.nextBoolean() ? Type.FS : PLAIN;
            return "(" + term(Type.function(argument, type), scope, depth - 1) + " " + term(argument, scope, depth - 1)
                    + ")";
        }
        if (!fitting.isEmpty()) {
            return "v" + pick(fitting);
        }
        if (random.nextInt(25) == 0) {
            return pick(List.of("true", "true", "false"));
        }
        if (type.parameters().isEmpty()) {
            return "(" + term(Type.FS, scope, 0) + (random.nextInt(5) == 0 ? "\\=" : "=")
                    + pick(List.of("a", "b", term(Type.FS, scope, 0))) + ")";
        }
        return "(\\v" + scope.size() + ". "
                + term(
                        type.result(),
                        Stream.concat(
                                        scope.stream(),
                                        Stream.of(type.parameters().get(0)))
                                .toList(),
                        depth)
                + ")";
    }

    @Test
    void stepIntoEndsInTheParsersNormalFormAndItsAnswer() {
        Set<Law> fired = EnumSet.noneOf(Law.class);
        for (int seed = 0; seed < ROUNDS; seed++) {
            CclgGrammar grammar = grammar(seed);
            InnerSteps inner =
                    Examples.parser(grammar).algorithm().as(InnerSteps.class).orElseThrow();
            for (Step step : Examples.steps(grammar, pick(List.of("l a", "l l", "a r")))) {
                Description normal = ((Item) step.inference().conclusion()).described();
                Expression expression = ((ConstraintRule) step.inference().rule())
                        .redex(step.inference().premises().stream()
                                .map(premise -> Quotation.of(((Item) premise).described()))
                                .toList());
                for (var next = Rewriting.next(expression, normal.type());
                        next.isPresent();
                        next = Rewriting.next(expression, normal.type())) {
                    fired.add(next.get().law());
                    expression = next.get().result();
                }
                assertThat(readOff(expression, normal.type(), new ArrayList<>()))
                        .as("seed %d", seed)
                        .isEqualTo(normal);
                if (seed % 5 == 0) {
                    List<InnerStep> moves = inner.innerSteps(step, Budget.unlimited());
                    assertThat(moves.get(moves.size() - 1).rule())
                            .isEqualTo(step.fate() == Step.Fate.FAILED ? "fail" : "done");
                }
            }
        }
        assertThat(fired).containsAll(EnumSet.range(Law.BETA, Law.MERGE));
    }

    /** Reads a normal form off an expression without reducing anything, and fails if there is anything left to reduce. */
    private static Description readOff(
            Expression expression, Type type, List<Map.Entry<Expression.Binder, Type>> outer) {
        List<Map.Entry<Expression.Binder, Type>> scope = new ArrayList<>(outer);
        Expression body = expression;
        for (Type parameter : type.parameters()) {
            scope.add(Map.entry(((Expression.Lambda) body).binder(), parameter));
            body = ((Expression.Lambda) body).body();
        }
        return new Description(type, formula(body, scope));
    }

    private static Formula formula(Expression body, List<Map.Entry<Expression.Binder, Type>> scope) {
        if (body instanceof Expression.Junction junction) {
            return Formula.join(
                    junction.isAnd(),
                    junction.operands().stream()
                            .map(operand -> formula(operand, scope))
                            .toList());
        }
        if (body instanceof Expression.Truth truth) {
            return Formula.of(truth.value());
        }
        boolean positive = !(body instanceof Expression.Not);
        Expression head = positive ? body : body.parts().get(0);
        if (head instanceof Expression.Equal equal) {
            return new Formula.Equation(path(equal.left(), scope), path(equal.right(), scope), positive, Source.NONE);
        }
        Deque<Expression> written = new ArrayDeque<>();
        for (; head instanceof Expression.Apply apply; head = apply.function()) {
            written.push(apply.argument());
        }
        int level = path(head, scope).variable();
        List<Argument> arguments = new ArrayList<>();
        for (Type parameter : scope.get(level).getValue().parameters()) {
            arguments.add(
                    parameter.isStructure() ? path(written.pop(), scope) : readOff(written.pop(), parameter, scope));
        }
        return new Formula.Call(level, arguments, positive);
    }

    private static FeaturePath path(Expression expression, List<Map.Entry<Expression.Binder, Type>> scope) {
        Expression.Name name = (Expression.Name) expression;
        int level = new ArrayList<>(scope.stream().map(Map.Entry::getKey).toList()).lastIndexOf(name.binder());
        return (level < 0 ? FeaturePath.atom(name.text()) : FeaturePath.variable(level)).along(name.features());
    }

    @Test
    void everyWayToParseFindsTheSameItems() {
        int rejected = 0;
        int relaxed = 0;
        for (int seed = 0; seed < 2 * ROUNDS; seed++) {
            Lexicon lexicon = grammar(seed).lexicon();
            Sentence sentence = Sentence.of(lexicon, lexicon.goal(), sentence());
            Budget budget = Budget.unlimited();
            List<Item> expected = ChartParser.interleaved(sentence, true, budget, Trace.NONE).run().items().stream()
                    .filter(sentence::isGoal)
                    .toList();
            DemandChart demand = new DemandChart(sentence, true, budget);
            assertThat(demand.goals(1000).map(Tree::item).toList())
                    .as("seed %d", seed)
                    .containsExactlyInAnyOrderElementsOf(expected);
            DemandChart hasty = demand.hasty();
            List<Item> inHaste = hasty.goals(1000).map(Tree::item).toList();
            assertThat(inHaste).as("seed %d", seed).isSubsetOf(expected);
            assertThat(inHaste.size() == expected.size() || !hasty.isExhaustive())
                    .as("seed %d", seed)
                    .isTrue();
            assertThat(demand.backbone().extraction(Trace.NONE).run().items().stream()
                            .filter(sentence::isGoal))
                    .containsExactlyInAnyOrderElementsOf(expected);
            if (Relaxation.refutes(sentence, demand.failures(), budget)) {
                assertThat(expected).as("seed %d", seed).isEmpty();
                relaxed++;
            }
            if (expected.isEmpty()) {
                rejected++;
                assertThat(new Rejection(sentence, budget).diagnosis().faults())
                        .isNotEmpty()
                        .allSatisfy(fault -> assertThat(fault.toString())
                                .hasSizeLessThanOrEqualTo(250)
                                .doesNotContain("$", "P1", "&", "|", "=", "…"));
            }
            expected.forEach(item -> Examples.assertLegible(new Matrices(Comparator.naturalOrder(), budget)
                    .of(item.described())
                    .draw(Folding.NOTHING)));
        }
        assertThat(rejected).isBetween(ROUNDS / 5, ROUNDS * 9 / 5);
        assertThat(relaxed).isGreaterThan(ROUNDS / 20);
    }
}
