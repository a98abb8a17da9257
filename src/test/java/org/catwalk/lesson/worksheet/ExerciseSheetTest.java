package org.catwalk.lesson.worksheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.catwalk.Examples;
import org.catwalk.analysis.Expectation;
import org.catwalk.analysis.Suite;
import org.catwalk.export.Exported;
import org.catwalk.export.FigureFormat;
import org.catwalk.export.Paper;
import org.catwalk.figure.Folding;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.grammar.option.Settings;
import org.catwalk.source.SourceText;
import org.catwalk.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExerciseSheetTest {
    private static final SheetStyle NO_LEXICON = new SheetStyle("T", "", false, false, true);

    private static ExerciseSheet sheet(String sample, String lines, SheetStyle style) {
        return ExerciseSheet.of(
                Examples.sample(sample),
                new SourceText(sample, Examples.sampleText(sample)),
                Suite.read(new SourceText("", lines)).expectations(),
                Settings.DEFAULT,
                style,
                share -> {},
                () -> false);
    }

    private static List<String> texts(Paper paper) {
        return Examples.texts(paper.draw());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            first.pcg | Bob runs | np\\s
            hypotheses.lambek | the letter that Alice wrote arrived | s/np
            relatives.ccg | the letter that Alice wrote arrived | S/NP
            first.cdg | the dog sleeps | det
            agreement.cclg | the sheep sleeps | np/n
            loves.acg | John loves Mary | L J M : S
            """)
    void theSheetHasOnlyWordsAndDotsWhereTheKeyHasTheDerivation(String sample, String sentence, String answer) {
        ExerciseSheet sheet = sheet(sample, sentence, NO_LEXICON);
        Drawing outline = sheet.questions().sections().get(1).figures().get(0).draw(Folding.NOTHING);
        Examples.assertLegible(outline);
        assertThat(Examples.texts(outline).stream().filter(text -> !text.matches("…*")))
                .containsExactlyInAnyOrderElementsOf(Words.split(sentence));
        assertThat(texts(sheet.key())).contains(answer);
        assertThat(sheet.status()).isEqualTo(Expectation.Status.PASSED);
    }

    @Test
    void eachKindOfLineGetsItsOwnQuestion() {
        ExerciseSheet sheet = sheet("coordination.pcg", """
                John walks and talks or walks
                John walks and talks or walks and talks
                *walks John
                *walks John
                --goal np
                John and Mary
                """, new SheetStyle("T", "", false, true, true));
        assertThat(texts(sheet.questions()))
                .containsSubsequence(
                        "John, Mary",
                        "It has 2 readings. Derive each.",
                        "It has 5 readings. Derive 4 of them.",
                        "3. walks John",
                        "Say why this is rejected.",
                        "4. John and Mary",
                        "Derive it as an np.")
                .doesNotContain("likes");
        assertThat(sheet.key().sections())
                .map(section -> section.figures().size())
                .containsExactly(2, 4, 0, 1);
        assertThat(sheet.key().sections().get(2).sentences()).isNotEmpty();
    }

    @Test
    void theTeacherIsToldOfAnUnexpectedVerdictAndOfALimit() {
        ExerciseSheet wrong = sheet("first.pcg", "Bob rnus\n*Bob runs", NO_LEXICON);
        assertThat(wrong.status()).isEqualTo(Expectation.Status.FAILED);
        assertThat(wrong.remarks())
                .satisfiesExactly(
                        first -> assertThat(first).contains("no word “rnus”"),
                        second -> assertThat(second).contains("has a star but is accepted"));
        ExerciseSheet cut = sheet("first.pcg", "--max-items 1\nthe dog sleeps", NO_LEXICON);
        assertThat(cut.status()).isEqualTo(Expectation.Status.UNDECIDED);
        assertThat(cut.key().sections()).isEmpty();
    }

    @Test
    void aSequentKeepsItsGoalAndABareSheetHasOnlyRoom() {
        assertThat(texts(sheet("laws.lambek", "a/b, b ⇒ a", new SheetStyle("T", "sequent", false, false, true))
                        .questions()))
                .contains("a/b, b ⇒ a")
                .doesNotContain("b ⇒ b");
        Paper.Section bare = sheet("first.pcg", "Bob runs", new SheetStyle("T", "", false, false, false))
                .questions()
                .sections()
                .get(1);
        assertThat(bare.figures()).isEmpty();
        assertThat(bare.emptyLines()).isGreaterThan(3);
    }

    @Test
    void thePdfIsOnA4AndAWideFigureTurnsItsPage() throws IOException {
        String wide = "the " + "small ".repeat(14) + "dog sleeps";
        Exported pdf =
                sheet("first.pcg", "Bob runs\n" + wide, NO_LEXICON).questions().write(FigureFormat.PDF);
        try (PDDocument document = Loader.loadPDF(pdf.bytes())) {
            assertThat(document.getPages())
                    .map(page -> Math.round(page.getMediaBox().getWidth()))
                    .containsExactly(595, 842);
            assertThat(new PDFTextStripper().getText(document))
                    .contains("1. Bob runs", "2. the small small")
                    .doesNotContain("np");
        }
    }

    @Test
    void aTitleStaysTextInLatex() {
        String latex = sheet("first.pcg", "Bob runs", new SheetStyle("100% \\input{x}", "", false, true, true))
                .key()
                .write(FigureFormat.LATEX)
                .text();
        assertThat(latex).contains("100\\%", "\\begin{prooftree}").doesNotContain("\\input{");
    }

    @Test
    void theMeaningsOfAnAbstractGrammarAreListedOnlyIfTheyAreAskedFor() {
        assertThat(texts(sheet("garden.acg", "Ada hums", new SheetStyle("T", "", false, true, true))
                        .questions()))
                .contains("ADA := Ada")
                .doesNotContain("ADA := ada");
        assertThat(texts(sheet("garden.acg", "Ada hums", new SheetStyle("T", "", true, true, true))
                        .questions()))
                .contains("ADA := Ada", "ADA := ada");
    }
}
