package org.catwalk.ide.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.catwalk.lesson.Lesson;

/** The pages of each lesson that are done. They go by title, so that a teacher can add pages. */
public final class Progress {
    private final Preferences preferences;
    private final Background background;
    private final ReadOnlyObjectWrapper<Map<String, List<String>>> done;

    public Progress(Preferences preferences, Background background) {
        this.preferences = preferences;
        this.background = background;
        this.done = new ReadOnlyObjectWrapper<>(preferences.lessons());
    }

    public ReadOnlyObjectProperty<Map<String, List<String>>> done() {
        return done.getReadOnlyProperty();
    }

    public boolean isDone(Lesson lesson, int page) {
        return done.get()
                .getOrDefault(lesson.key(), List.of())
                .contains(lesson.pages().get(page).title());
    }

    public long pagesDone(Lesson lesson) {
        return IntStream.range(0, lesson.pages().size())
                .filter(page -> isDone(lesson, page))
                .count();
    }

    /** Returns the first page that is not done, or the first of all if all are. */
    public int firstOpenPage(Lesson lesson) {
        return IntStream.range(0, lesson.pages().size())
                .filter(page -> !isDone(lesson, page))
                .findFirst()
                .orElse(0);
    }

    public void finish(Lesson lesson, int page) {
        String title = lesson.pages().get(page).title();
        if (!isDone(lesson, page)) {
            Map<String, List<String>> next = new HashMap<>(done.get());
            next.merge(
                    lesson.key(),
                    List.of(title),
                    (old, own) -> Stream.concat(old.stream(), own.stream()).toList());
            done.set(next);
            background.run(0, () -> preferences.rememberDone(lesson.key(), title), () -> {});
        }
    }
}
