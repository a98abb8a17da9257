package org.catwalk.lesson;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.catwalk.analysis.Suite;
import org.catwalk.lambda.reduction.Exercise;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.FileException;
import org.catwalk.source.SourceText;
import org.catwalk.source.SyntaxException;
import org.catwalk.text.Words;
import org.commonmark.node.FencedCodeBlock;

/** Reads a page's {@code task} block. */
final class TaskReader {
    private TaskReader() {}

    static Task read(String file, FencedCodeBlock block) throws FileException {
        List<String> keys =
                Arrays.stream(Task.Kind.values()).map(Task.Kind::key).toList();
        Fields fields = new Fields(
                file,
                block,
                Stream.of(List.of("ask"), keys, List.of("wrong", "hint", "solution"))
                        .flatMap(List::stream)
                        .toList());
        List<Task.Kind> kinds = Arrays.stream(Task.Kind.values())
                .filter(kind -> fields.first(kind.key()).isPresent())
                .toList();
        if (kinds.size() != 1 || fields.first("ask").isEmpty()) {
            throw new FileException(
                    file + ":" + LessonReader.lineOf(block),
                    "a task needs ask: and just one of "
                            + Words.series(keys.stream().map(key -> key + ":").toList(), "and"));
        }
        Task.Kind kind = kinds.get(0);
        for (Fields.Field field : fields.all(kind.key())) {
            Optional<String> fault = fault(kind, field.value());
            if (fault.isPresent()) {
                throw fields.fault(field, fault.get());
            }
        }
        List<Answer> answers = fields.all("right", "wrong").stream()
                .map(field -> {
                    String[] halves = field.value().split(" \\| ", 2);
                    return new Answer(halves[0], field.key().equals("right"), halves.length > 1 ? halves[1] : "");
                })
                .toList();
        String expected = kind == Task.Kind.SUITE
                ? fields.text(kind.key())
                : fields.first(kind.key()).orElseThrow().value();
        return new Task(fields.text("ask"), kind, expected, answers, fields.text("hint"), fields.text("solution"));
    }

    private static Optional<String> fault(Task.Kind kind, String value) {
        return switch (kind) {
            case NUMBER, READINGS -> Optional.of("expected a whole number").filter(fault -> !value.matches("[0-9]+"));
            case SUITE ->
                Suite.read(new SourceText("", value)).diagnostics().stream()
                        .map(Diagnostic::message)
                        .findFirst();
            case REDUCE -> termFault(value);
            case CATEGORY, RIGHT, PROVE -> Optional.empty();
        };
    }

    private static Optional<String> termFault(String term) {
        try {
            return Optional.of("this term has no step to take")
                    .filter(fault -> Exercise.of(term).isDone());
        } catch (SyntaxException e) {
            return Optional.of(e.diagnostic().message());
        }
    }
}
