package org.catwalk.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;
import org.catwalk.parsing.Verdict;
import org.catwalk.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Takes every built-in lesson without a window. */
class BuiltInLessonsTest {
    static Stream<String> lessons() {
        return Lesson.builtIn().stream().map(Lesson::key);
    }

    private static Lesson lesson(String key) {
        return Lesson.builtIn().stream()
                .filter(lesson -> lesson.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void noTaskIsDoneAtItsStartAndEachIsDoneByItsSolution(String key) {
        Map<Material, Material> edited = new HashMap<>();
        for (Lesson.Page page : lesson(key).pages()) {
            Lesson.Setup setup = page.setup();
            Optional<Material> before = setup.grammar().map(own -> edited.getOrDefault(own, own));
            page.task().ifPresent(task -> {
                Mark untouched = task.check(
                        new Work("", before, setup.sentence(), setup.settings(), false), setup.settings(), () -> false);
                assertThat(untouched.right()).as(page.title()).isFalse();
                assertThat(untouched.reply().toString())
                        .as(page.title())
                        .hasSizeGreaterThan(15)
                        .doesNotContain("First mend");
                Optional<Material> after = before.map(
                        own -> task.kind() == Task.Kind.SUITE ? Solutions.applied(own, task.solution()) : own);
                Work work = new Work(
                        task.expected().replaceFirst(" \\| .*", ""),
                        after,
                        task.kind() == Task.Kind.READINGS ? task.solution() : setup.sentence(),
                        setup.settings(),
                        task.kind() == Task.Kind.REDUCE
                                || (task.kind() == Task.Kind.PROVE
                                        && parse(after.orElseThrow(), setup).verdict() == Verdict.ACCEPTED));
                Mark solved = task.check(work, setup.settings(), () -> false);
                assertThat(solved.right())
                        .as("%s: %s", page.title(), solved.reply())
                        .isTrue();
                after.ifPresent(own -> edited.put(setup.grammar().orElseThrow(), own));
            });
        }
    }

    private static Parse parse(Material material, Lesson.Setup setup) {
        return new Parser(material.read().grammar().orElseThrow(), setup.settings())
                .parse(Words.ofSentence(setup.sentence()));
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void everyWrongChoiceHasAReply(String key) {
        List<Task> tasks = lesson(key).pages().stream()
                .flatMap(page -> page.task().stream())
                .toList();
        assertThat(tasks).isNotEmpty();
        assertThat(tasks.stream().flatMap(task -> task.answers().stream()))
                .noneMatch(answer -> !answer.right() && answer.reply().isEmpty());
    }

    @Test
    void thePagesOfTheFirstReleaseKeepTheirTitlesSoThatSavedProgressHolds() {
        Map<String, List<String>> released = Map.of(
                "first.md",
                        List.of(
                                "Words have categories",
                                "One argument at a time",
                                "Prove it yourself",
                                "The chart",
                                "Teach it a word"),
                "polymorphic.md",
                        List.of("One entry for every \"and\"", "Products", "Ambiguity", "Beyond context-free"),
                "dependency.md",
                        List.of("A category names arcs", "Prove it yourself", "A new dependent", "Governed from afar"),
                "constraints.md", List.of("A matrix for each phrase", "A clash", "An entry with a constraint"),
                "abstract.md", List.of("A term and its string", "Build the term", "One string, two meanings"),
                "combinators.md",
                        List.of(
                                "The result comes first",
                                "Raising and composition",
                                "Many derivations, one reading",
                                "Your turn"),
                "lambek.md", List.of("Suppose an object", "Two proofs, two meanings", "Laws", "Your turn"));
        released.forEach((key, titles) ->
                assertThat(lesson(key).pages()).map(Lesson.Page::title).containsAll(titles));
    }

    @Test
    void theFirstLessonStepsThroughCky() {
        assertThat(lesson("first.md").pages().stream()
                        .map(Lesson.Page::setup)
                        .filter(setup -> setup.show().isStepper()))
                .isNotEmpty()
                .allMatch(setup -> parse(setup.grammar().orElseThrow(), setup)
                        .parser()
                        .algorithm()
                        .name()
                        .equals("cky"));
    }
}
