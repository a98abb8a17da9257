package org.catwalk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorksheetCommandTest {
    @TempDir
    Path folder;

    private Run run(String... arguments) throws IOException {
        Files.writeString(folder.resolve("g.pcg"), "Ana :: np\ncanta :: np\\s\n");
        return Run.of(Stream.concat(Stream.of("worksheet", "g.pcg"), Stream.of(arguments))
                .map(argument -> argument.matches("\\w+\\.\\w+")
                        ? folder.resolve(argument).toString()
                        : argument)
                .toArray(String[]::new));
    }

    @Test
    void eachFileHasTheFormatOfItsExtension() throws IOException {
        assertThat(run("Ana canta", "*canta Ana", "--output", "s.tex", "--answers", "k.pdf"))
                .isEqualTo(new Run(0, "", ""));
        assertThat(Files.readString(folder.resolve("s.tex")))
                .contains("1. Ana canta", "2. canta Ana", "\\begin{prooftree}")
                .doesNotContain("\\textbackslash{}E");
        assertThat(Files.readAllBytes(folder.resolve("k.pdf"))).startsWith('%', 'P', 'D', 'F');
    }

    @Test
    void withNoSentenceItTakesTheSuites() throws IOException {
        assertThat(run("--output", "s.tex").err()).contains("give some sentences");
        Files.writeString(folder.resolve("g.sentences"), "Ana canta (1)\n--goal np\nAna\n");
        assertThat(run("--output", "s.tex").status()).isZero();
        assertThat(Files.readString(folder.resolve("s.tex"))).contains("2. Ana", "Derive it as an np.");
    }

    @Test
    void anUnexpectedVerdictIsAWarningAndTheSheetIsWritten() throws IOException {
        Run run = run("canta Ana", "--output", "s.tex");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("“canta Ana” is rejected");
        assertThat(folder.resolve("s.tex")).exists();
    }

    @Test
    void nothingIsWrittenIfOneOfTheTwoFilesIsRefused() throws IOException {
        for (String key : List.of("k.docx", "s.pdf", "g.pcg")) {
            assertThat(run("Ana canta", "--output", "s.pdf", "--answers", key).status())
                    .isEqualTo(2);
            assertThat(folder.resolve("s.pdf")).doesNotExist();
        }
    }
}
