package org.catwalk.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.catwalk.lambda.Logic;
import org.catwalk.lambda.Meaning;
import org.catwalk.lambda.Terms;
import org.catwalk.lambda.Type;
import org.catwalk.limit.Budget;
import org.catwalk.semantics.model.Model;
import org.catwalk.semantics.model.ModelReader;
import org.catwalk.semantics.truth.Evaluation;
import org.catwalk.semantics.truth.Why;
import org.catwalk.traversal.Trees;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TruthTest {
    private static final Model MODEL = ModelReader.read("""
            ann => a
            rex => c
            dog => {d, c}
            king => {}
            bark => {c}
            see => {(a, c), (c, d)}
            mother => {(c, d)}
            twice => {(a, c), (a, d)}
            most => {({c}, {c, d})}
            rain => False
            D_e => {a, b, c, d}
            D_v => {w}
            """).model();

    private static Meaning meaning(String text) {
        return Logic.NONE.meaning(Terms.of(text), new Type.Atom("s"));
    }

    private static Evaluation evaluate(String text) {
        return Evaluation.of(meaning(text), MODEL, Budget.unlimited());
    }

    @Test
    void truthAgreesWithTheDefinitionOnRandomFormulas() {
        Random random = new Random(4);
        Set<String> seen = new HashSet<>();
        for (int round = 0; round < Integer.getInteger("rounds", 1500); round++) {
            NaiveLogic.Phrase formula = NaiveLogic.formula(random, 4, 0);
            int size = 1 + random.nextInt(4);
            NaiveLogic.World world =
                    new NaiveLogic.World(size, random.nextInt(), random.nextInt(), random.nextInt(size));
            Model model = ModelReader.read(world.text()).model();
            String expected = List.of("false", "undefined", "true").get(formula.in(world));
            Meaning meaning = meaning(formula.text());
            assertThat(Evaluation.of(meaning, model, Budget.unlimited()).text())
                    .as("%s in %s", formula.text(), world.text())
                    .isEqualTo(expected);
            assertThat(Why.of(meaning, model, Budget.unlimited()).map(Why::value))
                    .contains(expected);
            seen.add(expected);
        }
        assertThat(seen).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            see(ann, rex);                 true
            see(rex, ann);                 false
            exists(dog);                   true (witnesses c, d)
            ∀x. dog(x) → bark(x);          false (counterexample d)
            dog(mother(rex)) ∧ ¬rain;      true
            most(λx. bark(x), λx. dog(x)); true
            ∀P. P(ann) ∨ ¬P(ann);          true
            ∃x:v. x = x;                   true (witness w)
            ⟨ann, rex⟩ = ⟨ann, rex⟩;       true
            bark(ιx. king(x));             undefined (ιx.king(x) names nothing, because there is no king)
            bark(ιx. dog(x));              undefined (ιx.dog(x) names nothing, because there are two dogs: c, d)
            dog(mother(ann));              undefined (the model gives no result for mother(ann))
            dog(mother(ann)) ∨ dog(rex);   true
            dgo(rex);                      undefined (the model has no line for 'dgo', but it has one for 'dog')
            """)
    void aValueComesWithItsReason(String formula, String summary) {
        assertThat(evaluate(formula).summary()).isEqualTo(summary);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            rain ∧ rain(ann);           type
            cat(ann) ∧ bark(ιx. king(x)); constant
            see(ann);                   constant
            dog(twice(ann));            constant
            ∃x:i. x = x;                constant
            ∀R:<e,<e,et>>. rain;        limit
            (λx. x x)(λx. x x);         limit
            ¬bark(ιx. king(x));         presupposition
            """)
    void anUndefinedFormulaHasTheFirstCauseThatApplies(String formula, String cause) {
        assertThat(evaluate(formula).fields())
                .containsEntry("truth", "undefined")
                .containsEntry("cause", cause);
    }

    @Test
    void aPhraseHasADenotation() {
        Meaning phrase = Logic.NONE.meaning(Terms.of("λy x. see(x, y)"), new Type.Atom("tv"));
        assertThat(Evaluation.of(phrase, MODEL, Budget.unlimited()).fields())
                .containsOnly(Map.entry("type", "<e,<e,t>>"), Map.entry("denotation", "{(c, a), (d, c)}"));
    }

    @Test
    void aMissingConstantOffersItsLine() {
        assertThat(evaluate("cat(Tom) ∧ snow").failure().flatMap(Evaluation.Failure::line))
                .contains("cat => {}\nTom => tom\nsnow => False");
    }

    @Test
    void cancellingEndsAnEvaluation() {
        assertThat(Evaluation.of(meaning("∀x. dog(x)"), MODEL, Budget.until(() -> true))
                        .fields())
                .containsEntry("cause", "limit");
    }

    @Test
    void whyGoesDownToTheFacts() {
        Why why = Why.of(meaning("∀x. dog(x) → ∃y. see(x, y)"), MODEL, Budget.unlimited())
                .orElseThrow();
        assertThat(Trees.<Why>preorder(why, Why::parts))
                .map(node -> String.join(
                                " | ",
                                node.value(),
                                node.context(),
                                node.formula(),
                                node.remark().toString())
                        .strip())
                .startsWith(
                        "false |  | ∀x.(dog(x) → ∃y.see(x,y)) | there is a counterexample",
                        "false | x = d | dog(d) → ∃y.see(d,y) |",
                        "true |  | dog(d) | d is in dog",
                        "false |  | ∃y.see(d,y) | false in all 4 cases",
                        "false | y = a | see(d,a) | (d, a) is not in see")
                .hasSize(8);
        assertThat(why.individuals()).containsExactly("d");
    }
}
