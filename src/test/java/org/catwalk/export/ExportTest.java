package org.catwalk.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.catwalk.Examples;
import org.catwalk.analysis.Expectation;
import org.catwalk.cli.Run;
import org.catwalk.figure.Figure;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.proof.Proof;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.option.Named;
import org.catwalk.parsing.Parser;
import org.catwalk.source.Origin;
import org.catwalk.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest {
    private static final String SENTENCE = "R&D 50% <i> </script>";

    @TempDir
    Path folder;

    private Run export(String sentence, String name, String... more) throws IOException {
        Path grammar = Files.writeString(
                folder.resolve("g.pcg"), "R&D, 中\uDB80\uDC00 :: np\n\"50%\" :: (np\\s)/n\n<i> :: n/n\n</script> :: n");
        return Run.of(Stream.concat(
                        Stream.of(
                                "export",
                                grammar.toString(),
                                sentence,
                                "--output",
                                folder.resolve(name).toString()),
                        Stream.of(more))
                .toArray(String[]::new));
    }

    private Path written(String name, String... more) throws IOException {
        assertThat(export(SENTENCE, name, more)).isEqualTo(new Run(0, "", ""));
        return folder.resolve(name);
    }

    @Test
    void wordsStayTextInEveryFormat() throws Exception {
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(written("a.svg").toFile())
                        .getDocumentElement()
                        .getTextContent()
                        .lines())
                .containsAll(Words.split(SENTENCE));
        try (PDDocument pdf = Loader.loadPDF(written("a.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains(Words.split(SENTENCE));
        }
        assertThat(written("a.tex"))
                .content(UTF_8)
                .contains(
                        "R\\symbol{38}D",
                        "50\\%",
                        "\\textless{}i\\textgreater{}",
                        "\\begin{prooftree}",
                        "\\documentclass");
        assertThat(written("a.dot")).content(UTF_8).contains("\"R&amp;D\"", "np\\\\s");
        String html = Files.readString(written("a.html"));
        assertThat(html).doesNotContain("<i>", "src=", "href=").contains("R&amp;D");
        assertThat(html.split("</script>", -1)).hasSize(3);
    }

    @Test
    void aSnippetHasNoPreambleAndAPictureHasItsScale() throws IOException {
        assertThat(written("a.txt", "--format", "latex", "--snippet"))
                .content(UTF_8)
                .doesNotContain("\\documentclass")
                .contains("ebproof");
        int width = ImageIO.read(written("a.png", "--scale", "1").toFile()).getWidth();
        assertThat(ImageIO.read(written("b.png", "--scale", "3").toFile()).getWidth())
                .isBetween(3 * width - 3, 3 * width);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.pdf", "a.png", "a.tex"})
    void aCharacterThatNoFontHasGetsAWarning(String name) throws IOException {
        Run run = export("中\uDB80\uDC00 50% </script>", name);
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("warning", "U+4E2D");
    }

    @Test
    void whatCannotBeDrawnIsExplained() throws IOException {
        assertThat(export("R&D", "a.svg").status()).isEqualTo(1);
        assertThat(folder.resolve("a.svg")).doesNotExist();
        assertThat(export(SENTENCE, "a.svg", "--reading", "2").err()).contains("no reading 2");
        assertThat(export(SENTENCE, "a.gif").err()).contains("give --format");
        assertThat(export(SENTENCE, "a.dot", "--view", "chart").err()).contains("no graph");
        assertThat(written("a.svg", "--view", "chart", "--step", "1"))
                .content(UTF_8)
                .contains(">np<")
                .doesNotContain(">n<");
    }

    @ParameterizedTest
    @MethodSource("org.catwalk.Examples#samples")
    void everyViewOfEverySampleIsWrittenWithoutAWarning(String name) {
        Expectation line = Examples.suite(name).expectations().get(0);
        Grammar grammar = Examples.sample(name);
        Reading reading = Examples.first(new Parser(grammar, line.settings()).parse(line.words()));
        for (Named view : grammar.formalism().views()) {
            Figure figure = reading.figure(view.name(), true);
            assertThat(Stream.of(FigureFormat.SVG, FigureFormat.LATEX, FigureFormat.DOT)
                            .filter(format -> format.suits(figure)))
                    .allSatisfy(format -> assertThat(format.write(figure, FigureFormat.Manner.USUAL)
                                    .warnings())
                            .isEmpty());
        }
    }

    @Test
    void theGrammarAndItsSuiteAreNeverOverwritten() throws IOException {
        Path suite = Files.writeString(folder.resolve("g.sentences"), "R&D\n");
        Files.createSymbolicLink(folder.resolve("link.tex"), folder.resolve("g.pcg"));
        for (String name : List.of("g.pcg", "link.tex", "g.sentences")) {
            assertThat(export(SENTENCE, name, "--format", "latex").status()).isEqualTo(2);
        }
        assertThat(folder.resolve("g.pcg")).content(UTF_8).startsWith("R&D");
        assertThat(suite).hasContent("R&D");
    }

    @Test
    void accentsAndLogicAreSetByLatexItself() {
        Figure figure =
                new Proof(ProofNode.leaf(new Caption("și ṭ ∀x.¬p′ ↔ ιy ≠ ⟨e,t⟩", Ink.TERM), Origin.NONE), List.of());
        Exported latex = FigureFormat.LATEX.write(figure, FigureFormat.Manner.USUAL);
        assertThat(latex.warnings()).isEmpty();
        assertThat(latex.text())
                .contains("\\textcommabelow{s}", "\\d{t}", "\\forall", "\\leftrightarrow", "\\iota")
                .matches("\\p{ASCII}*");
    }

    @Test
    void aModelIsDrawnAloneOrBesideItsGrammarAndNeverOverwritten() throws IOException {
        String text = "ann => a\nbo => b\nsee => {(a, b)}\n";
        Path model = Files.writeString(folder.resolve("g.model"), text);
        String grammar = Files.writeString(folder.resolve("g.pcg"), "ann :: s").toString();
        Run alone = Run.of("export", model.toString(), "--format", "svg");
        assertThat(alone.out()).contains(">ann<", ">see<");
        assertThat(Run.of("export", grammar, "--view", "model", "--format", "svg")
                        .out())
                .isEqualTo(alone.out());
        for (String input : List.of(model.toString(), grammar)) {
            assertThat(Run.of("export", input, "--view", "model", "--format", "svg", "--output", model.toString())
                            .status())
                    .isEqualTo(2);
        }
        assertThat(Run.of("export", grammar, "ann", "--format", "svg", "--output", model.toString())
                        .status())
                .isEqualTo(2);
        assertThat(model).content(UTF_8).isEqualTo(text);
        assertThat(Run.of("export", grammar, "ann", "--view", "model", "--format", "svg")
                        .err())
                .contains("without a sentence");
    }
}
