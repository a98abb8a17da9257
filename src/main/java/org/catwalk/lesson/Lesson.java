package org.catwalk.lesson;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.catwalk.grammar.Formalism;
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
 */
public record Lesson(String key, String title, String summary, List<Page> pages) {
    /** A grammar that a lesson opens, as a copy. */
    public record Material(Formalism formalism, String name, String text, String suite) {}

    /** What a page puts in the window. {@code show} names a pane, {@code view} a figure and {@code look} what to frame. */
    public record Setup(
            Optional<Material> grammar, String sentence, Settings settings, String show, String view, String look) {}

    public record Page(String title, List<Node> text, Setup setup, Optional<Task> task) {}

    /** Those that come with Catwalk, in the order to take them. */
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

    /** A fault is reported with its line. */
    public static Lesson read(Path file) throws FileException {
        return new LessonReader(TextFile.read(file).source(), file)
                .read(file.toAbsolutePath().normalize().toString());
    }

    public static boolean isLesson(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".md");
    }
}
