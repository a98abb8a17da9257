package org.catwalk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.catwalk.analysis.Expectation;
import org.catwalk.deduction.trace.Step;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Folding;
import org.catwalk.figure.chart.ChartLayout;
import org.catwalk.formalism.Formalisms;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Loaded;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.option.Named;
import org.catwalk.grammar.option.Settings;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.SourceText;
import org.catwalk.source.Token;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold of every sample of every formalism. */
class SamplesTest {
    @Test
    void theGalleryListsEverySample() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("sample-grammars"))) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(file -> file.getFileName().toString())
                            .filter(name -> Formalisms.find(name).isPresent()))
                    .containsExactlyInAnyOrderElementsOf(Examples.samples().toList());
        }
    }

    @ParameterizedTest
    @MethodSource("org.catwalk.Examples#samples")
    void itHasNoProblemsAndPassesItsSuite(String name) {
        Grammar grammar = Examples.sample(name);
        // A Turing machine may run for ever, and its grammar is there to show the warning that says so.
        assertThat(Examples.diagnostics(grammar.formalism().extension(), Examples.sampleText(name)))
                .allMatch(said -> name.endsWith("turing.pcg") && said.contains("may be undecided"));
        assertThat(Examples.suite(name).diagnostics()).isEmpty();
        assertThat(Examples.suite(name).expectations())
                .isNotEmpty()
                .allSatisfy(line -> assertThat(line.check(grammar, Settings.DEFAULT, () -> false))
                        .isEqualTo(new Expectation.Outcome(Expectation.Status.PASSED, "")));
    }

    @ParameterizedTest
    @MethodSource("org.catwalk.Examples#samples")
    void everyFigureOfItsSentencesIsLegible(String name) {
        Grammar grammar = Examples.sample(name);
        for (Expectation line : Examples.suite(name).expectations()) {
            for (Reading reading : Examples.readings(new Parser(grammar, line.settings()).parse(line.words()), 2)) {
                for (Named view : grammar.formalism().views()) {
                    Figure figure = reading.figure(view.name(), true);
                    Examples.assertLegible(figure.draw(Folding.DEFAULT));
                    assertThat(figure.text(80)).isNotBlank();
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("org.catwalk.Examples#samples")
    void everyStepIsToldAndBuildsOnEarlierOnes(String name) {
        Grammar grammar = Examples.sample(name);
        for (Expectation line : Examples.suite(name).expectations()) {
            List<Step> steps = new ArrayList<>();
            Parser parser = new Parser(grammar, line.settings());
            Parse watched = parser.parse(line.words(), parser.budget(() -> false), Trace.to(steps::add, true));
            assertThat(watched.count()).isEqualTo(parser.parse(line.words()).count());
            for (int i = 0; i < steps.size(); i++) {
                Step step = steps.get(i);
                assertThat(step.number()).isEqualTo(i + 1);
                assertThat(step.grounds()).allMatch(ground -> ground.number() < step.number());
                assertThat(step.explanation().sentence().toString())
                        .matches("(?s).*[.?]")
                        .doesNotContain("{}");
                assertThat(step.text()).isNotBlank();
            }
            if (!steps.isEmpty()) {
                Step last = steps.get(steps.size() - 1);
                List<Step> sweep = steps.stream()
                        .filter(step -> step.sweep().equals(last.sweep()))
                        .toList();
                Examples.assertLegible(new ChartLayout(watched.words(), sweep, Folding.DEFAULT)
                        .at(last, null, true)
                        .drawing());
            }
        }
    }

    /** A reader is called on every half-typed text. */
    @ParameterizedTest
    @MethodSource("org.catwalk.Examples#samples")
    void aDamagedTextGetsDiagnosticsInsideIt(String name) {
        String text = Examples.sampleText(name);
        Formalism formalism = Examples.sample(name).formalism();
        Random random = new Random(name.hashCode());
        for (int round = 0; round < 300; round++) {
            String damaged = FuzzTest.damaged(text, random);
            SourceText source = new SourceText(
                    name, round % 10 == 0 ? damaged.substring(0, random.nextInt(damaged.length())) : damaged);
            List<Token> tokens = new ArrayList<>();
            Loaded loaded = formalism.read(source, tokens::add);
            assertThat(loaded.grammar().isEmpty())
                    .isEqualTo(loaded.diagnostics().stream().anyMatch(Diagnostic::isError));
            assertThat(loaded.diagnostics())
                    .allMatch(diagnostic -> diagnostic.report(source).contains("^"));
            assertThat(tokens)
                    .allMatch(token -> token.span().end() <= source.text().length());
        }
    }
}
