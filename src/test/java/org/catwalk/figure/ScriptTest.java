package org.catwalk.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Bidi;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.Examples;
import org.catwalk.deduction.trace.Step;
import org.catwalk.figure.chart.ChartLayout;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.drawing.Script;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Reading;
import org.catwalk.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptTest {
    private static final String DAN = "דני";
    private static final String SEES = "רואה";
    private static final String RUTH = "רותי";
    private static final String SENTENCE = DAN + " " + SEES + " " + RUTH;

    /** Returns the characters from left to right, as Unicode's algorithm sets them in an English line. */
    private static String visual(String text) {
        Bidi bidi = new Bidi(text, Bidi.DIRECTION_LEFT_TO_RIGHT);
        byte[] levels = new byte[text.length()];
        Character[] letters = new Character[text.length()];
        for (int i = 0; i < text.length(); i++) {
            levels[i] = (byte) bidi.getLevelAt(i);
            letters[i] = text.charAt(i);
        }
        Bidi.reorderVisually(levels, 0, letters, 0, letters.length);
        return Stream.of(letters)
                .map(String::valueOf)
                .collect(Collectors.joining())
                .replaceAll("\\p{Cf}", "");
    }

    private static String backwards(String text) {
        return new StringBuilder(text).reverse().toString();
    }

    private static List<String> wordsFromTheLeft(Drawing drawing) {
        return drawing.texts().stream()
                .sorted(Comparator.comparingDouble(text -> text.bounds().x()))
                .map(text -> text.caption().text())
                .filter(Words.split(SENTENCE)::contains)
                .toList();
    }

    @Test
    void argumentsKeepTheirOrderAndAPhraseKeepsItsOwn() {
        String formula = "see(" + DAN + ", " + RUTH + ")";
        String wanted = "see(" + backwards(DAN) + ", " + backwards(RUTH) + ")";
        assertThat(visual(formula)).isNotEqualTo(wanted);
        assertThat(visual(new Caption(formula, Ink.TERM).shown())).isEqualTo(wanted);
        assertThat(visual(new Caption(SENTENCE + "!", Ink.WORD).shown())).isEqualTo(backwards(SENTENCE + "!"));
        assertThat(visual(Script.isolated("“" + SENTENCE + "” 2 ways")))
                .isEqualTo("“" + backwards(SENTENCE) + "” 2 ways");
        assertThat(visual(Script.phrase("(" + DAN + ")."))).isEqualTo(".(" + backwards(DAN) + ")");
        assertThat(Script.phrase(SENTENCE + "!")).doesNotContain("\u200F");
        assertThat(Script.isolated("np\\s")).isEqualTo("np\\s");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pcg | D, R :: np; V :: (np\\s)/np | proof",
                "pcg | D, R :: np; V :: (np\\s)/np | tree",
                "cdg | D :: a; R :: b; V :: [a\\S/b] | graph",
                "cdg | D :: a; R :: b; V :: [a\\S/b] | tree",
                "ccg | :- S, N; D => N; R => N; V => (S\\N)/N | ''"
            })
    void theFirstWordStandsAtTheRight(String extension, String lines, String view) {
        Grammar grammar = Examples.grammar(
                extension,
                lines.replace("; ", "\n").replace("D", DAN).replace("R", RUTH).replace("V", SEES));
        Reading reading = Examples.first(Examples.parse(grammar, SENTENCE));
        Drawing drawing = reading.figure(
                        view.isEmpty() ? grammar.formalism().views().get(0).name() : view, false)
                .draw(Folding.DEFAULT);
        Examples.assertLegible(drawing);
        assertThat(wordsFromTheLeft(drawing)).containsExactly(RUTH, SEES, DAN);
        assertThat(drawing.texts())
                .filteredOn(text -> text.caption().text().equals(DAN))
                .allSatisfy(text -> assertThat(drawing.regionAt(
                                        text.bounds().centre(), text.bounds().middle())
                                .orElseThrow()
                                .origin()
                                .from())
                        .isZero());
    }

    @Test
    void theChartFollowsTheScriptToo() {
        List<Step> steps = Examples.steps(
                Examples.grammar("pcg", DAN + ", " + RUTH + " :: np\n" + SEES + " :: (np\\s)/np"), SENTENCE);
        ChartLayout.Frame frame =
                new ChartLayout(Words.split(SENTENCE), steps, Folding.DEFAULT).at(steps.get(0), null, false);
        assertThat(wordsFromTheLeft(frame.drawing())).containsExactly(RUTH, SEES, DAN);
        assertThat(frame.focus())
                .isNotEmpty()
                .allMatch(box -> box.centre() > frame.drawing().width() / 2);
    }
}
