package org.catwalk.semantics.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catwalk.Examples;
import org.catwalk.figure.Folding;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.source.SourceText;
import org.catwalk.source.Token;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelTest {
    private static final String FARM = "ann => a\ndog => {c, d}\nsee => {(a, c), (c, c), (c, a)}\nrain => False\n";

    private static Model model(String text) {
        ModelReader.Read read = ModelReader.read(text);
        assertThat(read.diagnostics()).isEmpty();
        return read.model();
    }

    private static List<String> drawn(ModelFigure figure) {
        Drawing drawing = figure.draw(Folding.DEFAULT);
        Examples.assertLegible(drawing);
        return Examples.texts(drawing);
    }

    @Test
    void valuesNestAndPrintSorted() {
        assertThat(model("most ===> {({b, a}, {}), ((c), {a})}  # a comment\n\nx=>True")
                        .text())
                .isEqualTo("most => {(c, {a}), ({a, b}, {})}\nx => True\n");
    }

    @Test
    void aModelPastedFromADoctestIsRead() {
        String quotes = "\"".repeat(3);
        assertThat(model(">>> v = " + quotes + "\n... ann => a\n... dog => {c}\n... " + quotes + "\n>>> val = f(v)")
                        .text())
                .isEqualTo("ann => a\ndog => {c}\n");
    }

    @Test
    void theIndividualsAreThoseThatNoOtherSortHas() {
        assertThat(model("run => {(w, a)}\nD_v => {w}\nbob => b").domain("e").orElseThrow())
                .hasToString("{a, b}");
        assertThat(model(FARM).domain("v")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            dog = {c};      2:5: error: expected '=>'
            dog => {c d};   2:11: error: expected ',' between the members
            dog => c, d;    2:9: error: expected the end of the line
            dog =>;         error: expected a value
            dog => {c;      error:
            => a;           2:1: error: expected a name
            ann => b;       2:1: error: 'ann' has a value already, on line 1
            """)
    void aBrokenLineHasItsPlaceAndCostsOnlyItself(String line, String message) {
        SourceText source = new SourceText("", "ann => a\n" + line + "\ncat => {}");
        ModelReader.Read read = ModelReader.read(source, Token.IGNORED);
        assertThat(read.diagnostics())
                .map(fault -> fault.headline(source))
                .singleElement()
                .asString()
                .contains(message);
        assertThat(read.model().text()).isEqualTo("ann => a\ncat => {}\n");
    }

    @Test
    void thePictureNamesEveryLineThatIsNotHidden() {
        assertThat(String.join(" ", drawn(new ModelFigure(model(FARM)))))
                .contains("ann", "dog", "see", "rain", "False");
        assertThat(String.join(" ", drawn(new ModelFigure(model(FARM), Set.of("see"), Set.of("a")))))
                .contains("dog")
                .doesNotContain("see");
    }

    @Test
    void randomModelsAreDrawnLegibly() {
        Random random = new Random(30);
        for (int size = 1; size <= ModelFigure.MOST_DOTS + 1; size++) {
            int count = size;
            String all = IntStream.range(0, size).mapToObj(i -> "i" + i).collect(Collectors.joining(", ", "{", "}"));
            Supplier<String> pairs = () -> IntStream.range(0, count)
                    .mapToObj(i -> "(i" + random.nextInt(count) + ", i" + random.nextInt(count) + ")")
                    .collect(Collectors.joining(", ", "{", "}"));
            List<String> texts = drawn(new ModelFigure(
                    model("ann => i0\nperson => " + all + "\nsee => " + pairs.get() + "\nlike => " + pairs.get())));
            assertThat(texts.contains("Value")).isEqualTo(size > ModelFigure.MOST_DOTS);
        }
    }
}
