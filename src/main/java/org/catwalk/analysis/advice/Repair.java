package org.catwalk.analysis.advice;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;

/**
 * Grammar advice in the form of one line's replacement, for programs that read the field {@code repairs}.
 *
 * @param add grammar text, to put in place of the line that it replaces or else at the file's end
 */
public record Repair(String word, String add, OptionalInt replaces, int mends, int breaks) {
    private static final int MOST = 6;

    /** Returns those edits of the counsel that have this form, best first. */
    public static List<Repair> of(Question question, Counsel counsel) {
        return counsel.found().stream()
                .flatMap(advice -> question.isRejection() && advice instanceof Advice.Editing editing
                        ? of(question, editing).stream()
                        : Stream.empty())
                .limit(MOST)
                .toList();
    }

    private static Optional<Repair> of(Question question, Advice.Editing advice) {
        SourceText source = question.source();
        List<LineChange> changes = advice.lines(source);
        LineChange first = changes.get(0);
        String add = changes.stream().flatMap(change -> change.after().stream()).collect(Collectors.joining("\n"));
        BiFunction<String, OptionalInt, Optional<Repair>> repair = (text, line) -> Optional.of(new Repair(
                advice.word(),
                text,
                line,
                advice.mended().size(),
                advice.broken().size()));
        if (changes.stream().allMatch(change -> change.before().isEmpty()) && worksAtTheEnd(question, add)) {
            return repair.apply(add, OptionalInt.empty());
        }
        if (changes.size() > 1 || first.before().size() > 1) {
            return Optional.empty();
        }
        if (!first.before().isEmpty()) {
            return repair.apply(add, OptionalInt.of(first.line()));
        }
        return first.line() == 1
                ? repair.apply(add + "\n" + source.text(source.line(1)), OptionalInt.of(1))
                : repair.apply(
                        source.text(source.line(first.line() - 1)) + "\n" + add, OptionalInt.of(first.line() - 1));
    }

    /** New lines may have to stand where the advice puts them, as they must inside a pasted Python string. */
    private static boolean worksAtTheEnd(Question question, String add) {
        SourceText source = question.source();
        Trials trials = new Trials(question, () -> false);
        return question.reader()
                .apply(new SourceText(source.name(), Edit.appending(source, add).applyTo(source.text())))
                .grammar()
                .flatMap(grammar -> trials.parser(grammar, question.settings()))
                .filter(parser ->
                        trials.accepts(parser, question.parse().sentence().typed()))
                .isPresent();
    }
}
