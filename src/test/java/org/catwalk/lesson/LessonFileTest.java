package org.catwalk.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LessonFileTest {
    private static final String HEAD = "# T\n```lesson\nformat: 1\n```\n## P\n";

    @TempDir
    Path folder;

    private Lesson read(String text) throws IOException {
        return Lesson.read(Files.writeString(folder.resolve("l.md"), text));
    }

    @Test
    void aGrammarComesInlineOrFromBesideTheLessonAndStaysForLaterPages() throws IOException {
        Files.writeString(folder.resolve("g.cdg"), "a :: S");
        Lesson lesson =
                read(HEAD + "```grammar x.pcg\na :: s\n```\n## Q\n## R\n```setup\nfile: g.cdg\noptions: --goal T\n```");
        assertThat(lesson.pages())
                .map(page -> page.setup().grammar().orElseThrow().text())
                .containsExactly("a :: s\n", "a :: s\n", "a :: S");
        assertThat(lesson.pages().get(2).setup().settings().values()).isEqualTo(Map.of("goal", "T"));
    }

    @Test
    void aFaultIsReportedWithItsLine() {
        assertThatThrownBy(() -> read(HEAD.replace('1', '2')))
                .hasMessageEndingWith("l.md:3: this Catwalk reads lessons of format 1, not 2");
        assertThatThrownBy(() -> read("# Notes")).hasMessageContaining("l.md:1: this is no lesson");
        assertThatThrownBy(() -> read(HEAD + "```setup\nsampel: first.pcg\n```"))
                .hasMessageContaining("l.md:7: expected a line that starts with sample:");
        assertThatThrownBy(() -> read(HEAD + "```setup\nsample: last.pcg\n```"))
                .hasMessageEndingWith("l.md:7: last.pcg: there is no such sample");
        assertThatThrownBy(() -> read(HEAD + "```task\nask: Why?\n```")).hasMessageContaining("l.md:6: a task needs");
        assertThatThrownBy(() -> read(HEAD + "```task\nask: Go.\nreduce: (λx. p\n```"))
                .hasMessageContaining("l.md:8: this '(' is never closed");
        assertThatThrownBy(() -> read(HEAD + "```task\nask: Go.\nreduce: p(a)\n```"))
                .hasMessageEndingWith("l.md:8: this term has no step to take");
    }

    @Test
    void aModelAndTheNextLessonAreFoundBesideTheLesson() throws IOException {
        Files.writeString(folder.resolve("g.pcg"), "a :: s");
        Files.writeString(folder.resolve("g.model"), "a => True");
        Lesson lesson =
                read(HEAD.replace("1\n", "1\nnext: two.md\n") + "```setup\nfile: g.pcg\nshow: model\nterms: on\n```");
        Lesson.Setup setup = lesson.pages().get(0).setup();
        assertThat(setup.grammar().orElseThrow().model()).isEqualTo("a => True");
        assertThat(setup.show()).isEqualTo(Lesson.Pane.MODEL);
        assertThat(setup.terms()).contains(true);
        assertThat(lesson.sequel()).contains(folder.resolve("two.md"));
        assertThat(lesson.nextBuiltIn()).isEmpty();
    }
}
