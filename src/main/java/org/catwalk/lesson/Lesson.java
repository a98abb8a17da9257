package org.catwalk.lesson;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.catwalk.grammar.option.Settings;
import org.catwalk.source.FileException;
import org.catwalk.source.Resources;
import org.catwalk.source.SourceText;
import org.catwalk.source.TextFile;
import org.commonmark.node.Node;

/**
 * Some pages to work through beside the live tool.
 *
 * @param key what its progress is remembered under
 * @param sequel the file of the lesson to take next, if a teacher's lesson names one
 */
public record Lesson(String key, String title, String summary, List<Page> pages, Optional<Path> sequel) {
    /** The pane that a page brings to the front. A lesson names it in lower case. */
    public enum Pane {
        READINGS,
        WHY,
        STEPS,
        PREDICT,
        FOREST,
        PROVE,
        MEANING,
        TRUTH,
        COMPARE,
        TABLE,
        GENERATE,
        MODEL;

        public boolean isStepper() {
            return this == STEPS || this == PREDICT;
        }
    }

    /**
     * What a page puts in the window.
     *
     * @param view names the figure of a reading, or is empty for the usual one
     * @param terms whether figures show meanings, if the page says
     * @param look names what gets a frame, or is empty
     */
    public record Setup(
            Optional<Material> grammar,
            String sentence,
            Settings settings,
            Pane show,
            String view,
            Optional<Boolean> terms,
            String look) {}

    public record Page(String title, List<Node> text, Setup setup, Optional<Task> task) {
        /** Advice could solve a task, so only a page that is about advice starts a task with it on. */
        public boolean withholdsAdvice() {
            return task.isPresent() && setup.show != Pane.WHY;
        }
    }

    /** Returns the lessons that come with Catwalk, in the order to take them. */
    public static List<Lesson> builtIn() {
        return Resources.text("lessons/index.txt")
                .lines()
                .map(name -> {
                    try {
                        return new LessonReader(new SourceText(name, Resources.text("lessons/" + name)), Path.of(name))
                                .read(name);
                    } catch (FileException e) {
                        throw new IllegalStateException(e);
                    }
                })
                .toList();
    }

    /** Returns the built-in lesson that follows this one, if this is one of them. */
    public Optional<Lesson> nextBuiltIn() {
        return builtIn().stream()
                .dropWhile(other -> !other.key.equals(key))
                .skip(1)
                .findFirst();
    }

    /** Reads a teacher's lesson, and reports a fault with its line. */
    public static Lesson read(Path file) throws FileException {
        return new LessonReader(TextFile.read(file).source(), file)
                .read(file.toAbsolutePath().normalize().toString());
    }

    public static boolean isLesson(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".md");
    }
}
