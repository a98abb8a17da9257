package org.catwalk.formalism.acg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.catwalk.Examples;
import org.catwalk.RuleTables;
import org.catwalk.deduction.trace.Step;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.parsing.Parse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the word-by-word algorithms and the chart to what Salvati's slides show. */
class SlidesTest {
    private static final Grammar LOVES = Examples.sample("loves.acg");
    private static final Grammar SCOPE = Examples.sample("scope.acg");

    @Test
    void theExampleHasTheItemsAndUnifiersOfTheSlides() {
        List<Step> steps =
                Examples.steps(LOVES, "John loves Mary", "algorithm", "slides").subList(2, 5);
        assertThat(steps)
                .extracting(step -> step.explanation().substitution())
                .containsExactly("", "Y := J", "X := L J Z");
        assertThat(steps)
                .extracting(step -> step.paper().orElseThrow())
                .containsExactly(
                        "⟨X, X, S⁺⟩, ⟨J, λz. John z, NP⁻⟩, ⟨L Y Z, λz. Y (loves (Z z)), S⁻⟩, ⟨Y, Y, NP⁺⟩, ⟨Z, Z, NP⁺⟩",
                        "⟨X, X, S⁺⟩, ⟨J, λz. John z, NP°⟩, ⟨L J Z, λz. John (loves (Z z)), S⁻⟩, ⟨Z, Z, NP⁺⟩",
                        "⟨J, λz. John z, NP°⟩, ⟨L J Z, λz. John (loves (Z z)), S°⟩, ⟨Z, Z, NP⁺⟩");
    }

    @Test
    void aUnifierBindsTheHypothesesOfItsUnknown() {
        List<Step> steps = Examples.steps(SCOPE, "everyone sleeps", "algorithm", "slides");
        assertThat(steps.get(1).paper().orElseThrow()).endsWith("⟨x1, λz. x1 z, np⁻⟩, ⟨Y x1, Y x1, s⁺⟩");
        assertThat(steps).extracting(step -> step.explanation().substitution()).contains("Y := λx1. SLEEPS x1");
    }

    @Test
    void thePeakIsTakenBeforeTheLinksAndTheComplexityAfter() {
        assertThat(Examples.first(Examples.parse(LOVES, "John loves Mary", "max-peak", "2"))
                        .fields())
                .containsEntry("peak", 2)
                .containsEntry("complexity", 1);
        Parse bounded = Examples.parse(LOVES, "John loves Mary", "max-peak", "1");
        assertThat(bounded.count()).isEqualTo(Examples.exactly(0));
        assertThat(bounded.reason()).contains("--max-peak 1");
    }

    @Test
    void mergedStatesCountExponentiallyManyReadingsInQuadraticSteps() {
        List<Parse> parses = Stream.of(8, 16)
                .map(n -> Examples.parse(SCOPE, "everyone thinks ".repeat(n) + "kim sleeps", "max-complexity", "2"))
                .toList();
        assertThat(parses)
                .extracting(Parse::count)
                .containsExactly(Examples.exactly(1 << 7), Examples.exactly(1 << 15));
        assertThat(parses.get(1).items()).isLessThan(5 * parses.get(0).items());
    }

    /** A constant with {@code =>} that no sentence can use turns merging off, and changes nothing else. */
    @Test
    void mergingKeepsTheOrderOfTheReadings() {
        Grammar unmerged = Examples.grammar(
                "acg",
                Examples.sampleText("scope.acg")
                        .replaceFirst("(?s)lexicon meaning .*", "")
                        .replace("KIM : np;", "KIM : np; ODD : n => n;")
                        .replace("KIM := kim;", "KIM := kim; ODD := λ n z. book (n z);"));
        String sentence = "everyone thinks someone thinks everyone loves someone";
        assertThat(Examples.steps(SCOPE, sentence, "max-complexity", "3"))
                .anyMatch(step -> step.explanation().rule().equals("Reuse"));
        assertThat(Examples.field(Examples.parse(SCOPE, sentence, "max-complexity", "3"), "term"))
                .hasSizeGreaterThan(10)
                .isEqualTo(Examples.field(Examples.parse(unmerged, sentence, "max-complexity", "3"), "term"));
    }

    @Test
    void aTermIsReadOnlyIfItIsARowOfWords() {
        assertThat(Examples.field(
                        Examples.parse(LOVES, "λz. Mary (loves (John z))", "term", "true", "algorithm", "slides"),
                        "term"))
                .containsExactly("L M J");
        Grammar forked =
                Examples.grammar("acg", Examples.sampleText("loves.acg").replace("o : type;", "o : type; stop : o;"));
        assertThatThrownBy(() -> Examples.parse(forked, "λz. John stop", "term", "true", "algorithm", "slides"))
                .isInstanceOf(OptionException.class);
    }

    @Test
    void aPhraseOfTheChartIsASequentOverSuffixes() {
        assertThat(Examples.steps(LOVES, "John loves Mary").stream().flatMap(step -> step.paper().stream()))
                .contains("x : NP; · ⊢ x : |loves Mary| ⊸ |John loves Mary|", "x : S; · ⊢ x : |ε| ⊸ |John loves Mary|");
        assertThat(Examples.steps(Examples.sample("tag.acg"), "a a").stream().flatMap(step -> step.paper().stream()))
                .contains("x : Site; · ⊢ x : (|a| ⊸ |a|) ⊸ |ε| ⊸ |a a|");
    }

    @ParameterizedTest
    @ValueSource(strings = {"chart", "topdown", "sequent", "incremental"})
    void theManualHasTheRules(String algorithm) throws IOException {
        RuleTables.assertInManual(
                "acg.md",
                Examples.parser(LOVES, "algorithm", algorithm).algorithm().rules());
    }
}
