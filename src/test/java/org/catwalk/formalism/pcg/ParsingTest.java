package org.catwalk.formalism.pcg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.catwalk.Examples;
import org.catwalk.RuleTables;
import org.catwalk.cli.Run;
import org.catwalk.deduction.listing.Count;
import org.catwalk.deduction.trace.Step;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.figure.Folding;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.capability.Scored;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;
import org.catwalk.parsing.Verdict;
import org.catwalk.text.Prose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParsingTest {
    private static Grammar grammar(String lines) {
        return Examples.grammar("pcg", lines.replace("; ", "\n"));
    }

    /** The inputs on which the paper's Fig. 3 goes wrong. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x :: (s/α)/(b*α); x, y :: b; y :: c/a; a :: a | x x y a a | 0",
                "id :: α/α; f :: s/a; a :: a | id f a | 2",
                "x :: (t/α)/(s/α); f :: s/a; z :: s/(t/a) | z x f | 1",
                "x :: (s/α)/α; a :: a; b :: b | x a b a b | 1",
                "id :: α/α; m :: s/((a/a)*(b/b)) | m id id | 1",
                "goal a*b; a :: a; b :: b | a b | 1",
                "ε :: s/a; a :: a | a | 1",
                "x :: (t/α)\\(s/α); y :: t/a; y :: t/b; a :: a | y x a | 1"
            })
    void theErrataOfFigure3AreRepaired(String lexicon, String sentence, int count) {
        for (String algorithm : List.of("linear", "chart")) {
            assertThat(Examples.parse(grammar(lexicon), sentence, "algorithm", algorithm)
                            .count())
                    .isEqualTo(Examples.exactly(count));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"linear", "chart"})
    void attachmentIsCountedByTheCatalanNumbers(String algorithm) {
        Parse parse = Examples.parse(
                Examples.sample("english.pcg"),
                "John saw a man" + " with a telescope".repeat(45),
                "algorithm",
                algorithm);
        assertThat(parse.count()).isEqualTo(Examples.catalan(46));
        BigInteger last = ((Count.Finite) parse.count()).value().subtract(BigInteger.ONE);
        assertThat(parse.reading(last, Budget.unlimited()).fields())
                .isNotEqualTo(Examples.first(parse).fields());
    }

    @Test
    void coordinatedProductsAreCountedByTheCatalanNumbers() {
        assertThat(Examples.parse(
                                Examples.sample("coordination.pcg"),
                                "John gave Mary books" + " and Sue records".repeat(6))
                        .count())
                .isEqualTo(Examples.catalan(6));
    }

    @Test
    void linearCountsExponentiallyManyValuesWithFewItems() {
        Grammar stacks =
                grammar("new :: t/c; flip :: (t/α)\\(t/(α*a)); flip :: (t/α)\\(t/(α*b)); eq :: ((t/α)\\s)/(t/α)");
        String half = "new" + " flip".repeat(40);
        Parse parse = Examples.parse(stacks, half + " eq " + half);
        assertThat(parse.count()).isEqualTo(Examples.exactly(1L << 40));
        assertThat(parse.items()).isLessThan(30_000);
    }

    @Test
    void endlessReadingsComeWithFewestEmptyLeavesFirst() {
        Parse parse = Examples.parse(grammar("a :: s; ε :: s/s"), "a");
        assertThat(parse.count()).isEqualTo(new Count.Infinite());
        assertThat(Examples.readings(parse, 3))
                .extracting(reading -> reading.fields().get("derivation"))
                .containsExactly("a#1", "(> ε#1 a#1)", "(> ε#1 (> ε#1 a#1))");
    }

    @Test
    void anEndlessSearchIsUndecidedUnlessAReadingIsCertain() {
        Grammar counter = grammar(
                "z :: q/z; ε :: (q/(α*β))\\(q/((α*i)*β)); y :: q/(z*z); one :: (q/((z*i)*z))\\s; no :: (q/i)\\s");
        assertThat(Examples.parse(counter, "y no", "max-items", "500").verdict())
                .isEqualTo(Verdict.UNDECIDED);
        Parse found = Examples.parse(counter, "y one", "max-items", "500");
        assertThat(found.count()).isEqualTo(new Count.Unknown(1));
        assertThat(Examples.field(found, "derivation")).containsExactly("(< (< y#1 ε#1) one#1)");
    }

    @Test
    void cancellingGivesUndecided() {
        Parser parser = Examples.parser(Examples.sample("first.pcg"));
        assertThat(parser.parse(List.of("runs", "Bob"), parser.budget(() -> true), Trace.NONE)
                        .verdict())
                .isEqualTo(Verdict.UNDECIDED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"linear", "chart"})
    void aVeryDeepTreeParsesAndPrints(String algorithm) {
        Reading reading = Examples.first(Examples.parse(
                grammar("very :: s/s : λp. very p; true :: s"), "very ".repeat(3000) + "true", "algorithm", algorithm));
        assertThat(reading.fields()).containsEntry("semantics", "very(".repeat(3000) + "true" + ")".repeat(3000));
        assertThat(reading.figure("proof", false).text(100).lines()).hasSize(6001);
        assertThat(reading.figure("sequent", true).draw(Folding.DEFAULT).texts())
                .hasSizeLessThan(1500);
    }

    @Test
    void aCopyingEntryIsNeverWalkedAsATree() {
        Grammar doubling = grammar("z :: t/a; d :: (t/α)\\(t/(α/α)); eq :: ((t/α)\\s)/(t/α)");
        String half = "z" + " d".repeat(50);
        Parse parse = Examples.parse(doubling, half + " eq " + half);
        assertThat(parse.count()).isEqualTo(Examples.exactly(1));
        assertThat(Examples.first(parse).figure("proof", false).text(100)).contains("…");
    }

    @Test
    void linearRefusesWhatItIsNotRightFor() {
        assertThatThrownBy(() -> Examples.parser(Examples.sample("coordination.pcg"), "algorithm", "linear"))
                .hasMessageContaining("and :: (α\\α)/α on line 9 is not linear: the variable occurs more than twice");
        assertThat(Examples.parser(Examples.sample("first.pcg"), "goal", "?x")
                        .algorithm()
                        .reason())
                .isEqualTo("The chart algorithm runs, because the goal has a variable.");
    }

    @Test
    void aRejectionNamesTheFewestPhrasesAndWhatTheySought() {
        assertThat(Examples.parse(Examples.sample("anbncn.pcg"), "a a b").explanation())
                .extracting(Prose::toString)
                .containsExactly(
                        "Nothing over the whole sentence has the category s. The fewest phrases that cover it:",
                        "“a a” is s/(b⊗((b⊗c)⊗c)), and seeks a b⊗((b⊗c)⊗c) on its right (to make s).",
                        "“b” is b, and seeks a c on its right (to make b⊗c) or a (b⊗c)⊗c on its right (to make b⊗((b⊗c)⊗c)).");
    }

    @Test
    void theTraceOfExampleOneFillsTheTable() {
        assertThat(Examples.steps(Examples.sample("anbncn.pcg"), "a a b b c c"))
                .extracting(step -> step.explanation().rule() + " " + step.text())
                .containsSubsequence(
                        "Instantiation b⊗c ∈ I(α(0,2,2))",
                        "Instantiation (0, s/(b⊗(α(0,2,2)⊗c)), 2)",
                        "Prediction (3, ▷α(0,2,2) c → α(0,2,2)⊗c, 3)",
                        "Dereference (3, ▷b⊗c → α(0,2,2), 3)");
    }

    @Test
    void chartTellsItsUnifiersFailuresAndVerification() {
        List<Step> steps = Examples.steps(Examples.sample("coordination.pcg"), "John gave Mary books and Sue records");
        assertThat(steps).extracting(step -> step.explanation().substitution()).contains("α := np", "α := ⊠");
        assertThat(steps).extracting(Step::sweep).containsSubsequence("", "Verification");
        assertThat(Examples.steps(grammar("f :: s/(α/α); g :: α/(α/a)"), "f g", "algorithm", "chart"))
                .filteredOn(step -> step.fate() == Step.Fate.FAILED)
                .anyMatch(step -> step.explanation().sentence().toString().contains("the occurs check"));
    }

    @Test
    void ckyFillsItsCellsByLengthWithCategoriesAlone() {
        assertThat(Examples.steps(Examples.sample("first.pcg"), "Bob sees a cat", "algorithm", "cky"))
                .filteredOn(step -> step.fate() == Step.Fate.NEW)
                .map(Step::text)
                .containsExactly(
                        "(0, np, 1)",
                        "(1, (np\\s)/np, 2)",
                        "(2, np/n, 3)",
                        "(3, n, 4)",
                        "(2, np, 4)",
                        "(1, np\\s, 4)",
                        "(0, s, 4)");
        assertThatThrownBy(() -> Examples.parser(Examples.sample("english.pcg"), "algorithm", "cky"))
                .hasMessageContaining("gave :: (np\\s)/(np⊗np) on line 20 has a product; choose auto");
    }

    @Test
    void aMachineThatNeverHaltsIsUndecided() {
        Grammar forever = grammar("halt :: (H/α)\\s; ε :: A/(end*(o*end)); ε :: (A/(α*(o*end)))\\(A/((α*i)*(o*end)))");
        assertThat(Examples.parse(forever, "halt", "max-items", "2000").verdict())
                .isEqualTo(Verdict.UNDECIDED);
    }

    @Test
    void aGuessedWordIsNumberedAndWeighedAsItsPattern() {
        Reading best = Examples.first(
                Examples.parse(Examples.sample("guessing.pcg"), "Zelda poked a wug with Bob", "best", "1"));
        assertThat(best.fields())
                .containsEntry("derivation", "(< Zelda#1 (< (> poked#1 (> a#1 wug#1)) (> with#1 Bob#1)))");
        assertThat(Scored.of(best)).hasValue(-4_500_000);
    }

    @Test
    void supertagsReplaceTheEntriesOfTheirPositionOnly(@TempDir Path folder) throws IOException {
        Path tags = Files.writeString(
                folder.resolve("tags.jsonl"),
                "[{\"word\":\"Bob\"},{\"word\":\"Bob\",\"supertags\":[{\"tag\":\"n\",\"score\":-0.1},{\"tag\":\"np\\\\s\",\"score\":-0.75}]}]\n");
        JsonNode answer = Run.of(
                        "parse", "sample-grammars/pcg/first.pcg", "--supertags", tags.toString(), "--format", "json")
                .json()
                .get(0);
        assertThat(answer.at("/readings/0/derivation").asText()).isEqualTo("(< Bob#1 Bob#2)");
        assertThat(answer.at("/readings/0/score").asDouble()).isEqualTo(-0.75);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cky", "linear", "chart", "fig3"})
    void theManualHasEachAlgorithmsRules(String algorithm) throws IOException {
        RuleTables.assertInManual(
                "pcg.md",
                Examples.parser(Examples.sample("first.pcg"), "algorithm", algorithm)
                        .algorithm()
                        .rules());
    }
}
