package org.catwalk.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkingAnswersTest {
    @TempDir
    Path folder;

    private Lesson.Page page(String setup, String task) throws IOException {
        return Lesson.read(Files.writeString(
                        folder.resolve("l.md"),
                        "```lesson\nformat: 1\n```\n## P\n```setup\n" + setup + "\n```\n```task\nask: ?\n" + task
                                + "\n```"))
                .pages()
                .get(0);
    }

    private static String reply(Lesson.Page page, String answer, String lines) {
        Lesson.Setup setup = page.setup();
        Work work = new Work(
                answer, setup.grammar().map(own -> Solutions.applied(own, lines)), answer, setup.settings(), false);
        Mark mark = page.task().orElseThrow().check(work, setup.settings(), () -> false);
        assertThat(mark.reply().toString().startsWith("Right")).isEqualTo(mark.right());
        return mark.reply().toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            first.pcg | np\\s | ( np \\ s ) | Right.
            first.pcg | np | NP | Letter case matters: this grammar writes np, not NP.
            first.pcg | np\\s | s\\np | You wrote s\\np with the result before the backslash, as CCG does.
            first.pcg | np\\s | S\\NP | writes s, not S. You wrote S\\NP with the result before
            first.pcg | (np\\s)/np | s\\np/np | as CCG does
            first.pcg | ((np\\s)/np)/np | (s\\np)/np | as CCG does
            first.pcg | (np\\s)/np | np\\s | An argument is missing: np\\s seeks only an np on its left.
            first.pcg | np\\s | s | An argument is missing: s seeks nothing.
            first.pcg | np\\s | (np\\s)/np | an argument too many: it seeks an np on its right and an np on its left.
            first.pcg | ((np\\s)/s)/np | ((np\\s)/np)/s | right arguments in the wrong order. It takes an s on its right first
            first.pcg | np\\s | s/np | s/np seeks an np on its right, which is the wrong side.
            first.pcg | np/n | n/np | its argument and its result the wrong way round
            first.pcg | (np\\s)/np | np\\(s/np) | its brackets are not: it first seeks an np on its left.
            first.pcg | (np\\s)/s | (np\\s)/np | it should not seek an np on its right.
            first.pcg | np/n | s/n | it should not end in an s.
            first.pcg | np | n | It is not an n.
            first.pcg | np | s/n | s/n seeks an n on its right, and then is an s. That does not fit here.
            first.pcg | np | np/ | cannot be read
            loves.acg | NP -> S -> S | S -> NP -> S | in the wrong order. It takes an S first
            loves.acg | NP -> S -> S | NP → S | An argument is missing: NP → S seeks only an NP.
            loves.acg | NP -> S | np -> S | this grammar writes NP, not np.
            loves.acg | NP -> S -> S | (NP -> S) -> S | its brackets are not
            first.cdg | [subj\\S/obj] | [subj\\S] | An argument is missing
            first.cdg | [det\\subj] | [subj/det] | the wrong side
            agreement.cclg | np\\s | s\\np | as CCG does
            """)
    void aWrongCategoryIsToldWhatIsWrongWithIt(String sample, String expected, String answer, String told)
            throws IOException {
        assertThat(reply(page("sample: " + sample, "category: " + expected), answer, ""))
                .contains(told);
    }

    @Test
    void theTeachersOwnReplyComesFirst() throws IOException {
        Lesson.Page page = page("sample: first.pcg", "category: np\\s\nwrong: s/np | Subjects come first.");
        assertThat(reply(page, "(s)/np", "")).isEqualTo("No. Subjects come first.");
        Lesson.Page number = page("", "number: 1000\nwrong: 4 | Count again.");
        assertThat(Stream.of("4", "5", "1001", "many", "1,000").map(answer -> reply(number, answer, "")))
                .containsExactly(
                        "No. Count again.",
                        "5 is too few.",
                        "1001 is too many.",
                        "Type a whole number, in digits.",
                        "Right.");
    }

    @Test
    void aWrongEntryIsToldWhatIsWrongWithItButNotTheSolution() throws IOException {
        Lesson.Page page =
                page("sample: first.pcg", "suite: Alice gives Bob the cat\nsolution: gives :: ((np\\s)/np)/np");
        assertThat(reply(page, "", "")).contains("has no word “gives”");
        assertThat(reply(page, "", "gives :: (np\\s)/np"))
                .contains("is rejected. Look at your entry for “gives”. An argument is missing")
                .doesNotContain("((np\\s)/np)/np");
        assertThat(reply(page, "", "gives :: ((s\\np)/np)/np")).contains("as CCG does");
        assertThat(reply(page, "", "gives :: n/n"))
                .endsWith("n/n seeks an n on its right, and then is an n. That does not fit here.");
        Lesson.Page free = page(
                "sample: first.cdg",
                "suite: the very small dog runs\nsolution: very :: deg\nsolution: small :: [deg\\mod]");
        assertThat(reply(free, "", "very :: intens")).doesNotContain("Look at");
        assertThat(reply(page, "", "gives :: (np\\s"))
                .startsWith("First mend line 15 of the grammar: this '(' is never closed");
    }

    @Test
    void aMeaningIsChecked() throws IOException {
        Lesson.Page page = page("sample: hypotheses.lambek", "suite: Bob sent the letter => send(Bob, the(letter))");
        assertThat(reply(page, "", "sent :: VP/np"))
                .contains("it means sent(the(letter), Bob) and should mean send(Bob, the(letter)).");
        assertThat(reply(page, "", "sent :: VP/np : λs o. send(s, o)")).contains("in the wrong places");
        assertThat(reply(page, "", "sent :: VP/np : λo s. send(s, o)")).isEqualTo("Right.");
    }

    @Test
    void truthIsJudgedInTheModelAsTheStudentHasIt() throws IOException {
        Lesson.Page page = page("sample: garden.acg", "suite: => true: Ada hums");
        assertThat(reply(page, "", "")).contains("Ada hums").contains("false");
        assertThat(reply(page, "", "hum => {a}")).isEqualTo("Right.");
    }

    @Test
    void aSentenceIsToldItsCountOrItsUnknownWord() throws IOException {
        Lesson.Page page = page("sample: scope.acg", "readings: 1");
        assertThat(reply(page, "everyone loves someone", "")).endsWith("has 2 readings, and the task asks for 1.");
        assertThat(reply(page, "kim snores", "")).contains("no word “snores”");
    }

    @Test
    void aStudentOfCcgIsToldOfLambeksOrder() throws IOException {
        assertThat(reply(page("sample: relatives.ccg", "category: VP"), "NP\\S", ""))
                .contains("as Lambek does. This grammar puts the result first");
        assertThat(reply(page("sample: relatives.ccg", "category: TV"), "S\\NP", ""))
                .contains("seeks only an NP on its left");
    }
}
