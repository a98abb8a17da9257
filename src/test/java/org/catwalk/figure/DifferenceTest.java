package org.catwalk.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.catwalk.Examples;
import org.catwalk.analysis.Expectation;
import org.catwalk.figure.drawing.Box;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.drawing.Shape;
import org.catwalk.figure.matrix.Matrix;
import org.catwalk.grammar.Grammar;
import org.catwalk.parsing.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DifferenceTest {
    private static List<String> framed(Drawing drawing) {
        List<Box> frames = drawing.shapes().stream()
                .filter(shape -> shape instanceof Shape.Panel panel && Difference.MARK.equals(panel.border()))
                .map(Shape::bounds)
                .toList();
        return drawing.texts().stream()
                .filter(text -> frames.stream()
                        .anyMatch(frame -> frame.contains(
                                text.bounds().centre(), text.bounds().middle())))
                .map(text -> text.caption().text())
                .toList();
    }

    private static Difference firstTwo(String extension, String grammar, String sentence, String view) {
        List<Drawing> drawings =
                Examples.readings(Examples.parse(Examples.grammar(extension, grammar), sentence), 2).stream()
                        .map(reading -> reading.figure(view, false).draw(Folding.DEFAULT))
                        .toList();
        return Difference.between(drawings.get(0), drawings.get(1));
    }

    @Test
    void onlyThePhraseThatTheOtherReadingLacksIsFramed() {
        Difference both = firstTwo("pcg", "a :: s/s\nb :: s\nc :: s\\s", "a b c", "tree");
        assertThat(framed(both.first())).containsExactly("s");
        assertThat(framed(both.second())).containsExactly("s");
    }

    @Test
    void anArcWithAnotherGovernorIsFramed() {
        Difference both = firstTwo("cdg", "v :: [S/p?/o]\nn :: [o/p?]\nw :: p", "v n w", "graph");
        assertThat(framed(both.first())).containsExactly("p");
        assertThat(framed(both.second())).containsExactly("p");
    }

    @ParameterizedTest
    @MethodSource("org.catwalk.Examples#samples")
    void twoReadingsOfASampleDifferAndAReadingDoesNotDifferFromItself(String name) {
        Grammar grammar = Examples.sample(name);
        String view = grammar.formalism().views().get(0).name();
        List<Expectation> lines = Examples.suite(name).expectations();
        Expectation line = lines.stream()
                .filter(each ->
                        each.count().filter(count -> count.intValue() > 1).isPresent())
                .findFirst()
                .orElse(lines.get(0));
        List<Figure> figures = Examples.readings(new Parser(grammar, line.settings()).parse(line.words()), 2).stream()
                .map(reading -> reading.figure(view, true))
                .toList();
        Figure first = figures.get(0);
        Figure last = figures.get(figures.size() - 1);
        Drawing together = new Comparison("Reading 1", first, "Reading 2", last).draw(Folding.DEFAULT);
        assertThat(framed(together).isEmpty()).isEqualTo(figures.size() == 1);
        assertThat(framed(new Comparison("1", first, "1", first).draw(Folding.DEFAULT)))
                .isEmpty();
    }

    @Test
    void aValueIsComparedUnderItsWholePath() {
        Function<String, Matrix> holding =
                value -> new Matrix.Brackets(List.of("num"), List.of(Matrix.text(value, Ink.VALUE)));
        Difference both = Difference.between(
                new Matrix.Brackets(List.of("subj", "obj"), List.of(holding.apply("sg"), holding.apply("pl")))
                        .draw(Folding.DEFAULT),
                new Matrix.Brackets(List.of("subj", "comp"), List.of(holding.apply("pl"), holding.apply("sg")))
                        .draw(Folding.DEFAULT));
        assertThat(framed(both.first())).containsExactly("sg", "obj");
        assertThat(framed(both.second())).containsExactly("pl", "comp");
    }
}
