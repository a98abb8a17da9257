package org.catwalk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.catwalk.cli.Run;
import org.catwalk.text.Words;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Does what a page of the manual tells its reader to do, and holds Catwalk to the output that the page prints.
 *
 * <p>A block that opens with {@code text new NAME} is a file, {@code text add NAME} adds to one, and {@code diff NAME}
 * changes a line. A {@code console} block is a command with its output, in which a line {@code …} stands for any lines.
 */
class TutorialTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```([^\n]*)\n(.*?)^```$");
    private static final Pattern ARGUMENT = Pattern.compile("\"([^\"]*)\"|\\S+");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"tutorial.md, 7", "meanings.md, 4"})
    void eachCommandPrintsWhatThePageSays(String page, int commands) throws IOException {
        Matcher block = BLOCK.matcher(Files.readString(Path.of("docs", page)));
        int run = 0;
        while (block.find()) {
            List<String> label = Words.split(block.group(1));
            if (label.equals(List.of("console"))) {
                run(block.group(2).lines().toList());
                run++;
            } else if (label.size() > 1) {
                write(label.get(label.size() - 2), folder.resolve(label.get(label.size() - 1)), block.group(2));
            }
        }
        assertThat(run).isEqualTo(commands);
    }

    private static void write(String manner, Path file, String text) throws IOException {
        List<String> lines = text.lines().toList();
        Files.writeString(
                file,
                switch (manner) {
                    case "new" -> text;
                    case "add" -> Files.readString(file) + text;
                    case "diff" ->
                        Files.readString(file)
                                .replace(lines.get(0).substring(2), lines.get(1).substring(2));
                    default -> throw new AssertionError("no block is labelled " + manner);
                });
    }

    private void run(List<String> lines) {
        assertThat(lines.get(0)).startsWith("$ catwalk ");
        Run run = Run.of(ARGUMENT.matcher(lines.get(0))
                .results()
                .skip(2)
                .map(word -> word.group(1) != null
                        ? word.group(1)
                        : word.group().startsWith("pets.")
                                ? folder.resolve(word.group()).toString()
                                : word.group())
                .toArray(String[]::new));
        String expected = lines.stream()
                .skip(1)
                .map(line -> line.equals("…") ? "(?s:.*)" : Pattern.quote(untimed(line) + "\n"))
                .collect(Collectors.joining());
        assertThat(run.err()).isEmpty();
        assertThat(untimed(run.out()).replace(folder + File.separator, "").stripTrailing() + "\n")
                .as(lines.get(0))
                .matches(expected);
    }

    private static String untimed(String text) {
        return text.replaceAll(" in [0-9.,]+ m?s\\)", ")");
    }
}
