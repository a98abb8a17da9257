package org.catwalk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarkingTest {
    @TempDir
    Path folder;

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    @Test
    void aBrokenOrEndlessSubmissionCostsOnlyItsRow() throws IOException {
        Run run = Run.of(
                "test",
                "--suite",
                file("task.sentences", "a =b\n*=b a\n"),
                "--format",
                "csv",
                "--max-items",
                "500",
                file("broken.pcg", "a :: ("),
                file("endless.pcg", "a :: n\n=b :: n\nε :: (α⊗α)/α"),
                file("binary.pcg", "\0\0"),
                file("half.pcg", "a :: s/n\n=b :: n\n=b :: s/(s/n)"),
                file("right.pcg", "a :: s/n\n=b :: n"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out().lines())
                .satisfiesExactly(
                        header -> assertThat(header)
                                .isEqualTo("file,passed,of,undecided,first problem,\"a =b\",\"*=b a\""),
                        broken -> assertThat(broken).contains(",0,2,0,\"error on line 1"),
                        endless -> assertThat(endless).endsWith("undecided,undecided"),
                        binary -> assertThat(binary).contains("binary file").endsWith("unread,unread"),
                        half -> assertThat(half).contains(",1,2,0,").endsWith("passed,failed"),
                        right -> assertThat(right).endsWith(",2,2,0,,passed,passed"));
    }

    @Test
    void aCellThatLooksLikeAFormulaIsDefused() throws IOException {
        Run run = Run.of("test", "--suite", file("task.sentences", "=1+1"), "--format", "csv", file("g.pcg", "a :: s"));
        assertThat(run.out()).contains(",\"'=1+1\"\n", ",\"'=1+1: should be accepted");
    }

    @Test
    void aSheetWithAccentsTellsExcelItsEncoding() throws IOException {
        Run run =
                Run.of("test", "--suite", file("task.sentences", "Zoë"), "--format", "csv2", file("g.pcg", "Zoë :: s"));
        assertThat(run.out()).startsWith("\uFEFFfile;passed;of;undecided;first problem;\"Zoë\"\n");
    }
}
