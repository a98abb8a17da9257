package org.catwalk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's example is compiled and run as it stands there. */
class ApiExampleTest {
    @Test
    void itRunsWithNoJavaFx(@TempDir Path folder) throws Exception {
        String manual = Files.readString(Path.of("docs/command-line.md"));
        Path example = Files.writeString(
                folder.resolve("Example.java"), manual.replaceFirst("(?s).*```java\n(.*?)```.*", "$1"));
        String path = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.contains("fx"))
                .collect(Collectors.joining(File.pathSeparator));
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        path,
                        example.toString())
                .redirectErrorStream(true);
        // Java announces these when they are set, which is no output of ours.
        command.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process java = command.start();
        assertThat(new String(java.getInputStream().readAllBytes(), UTF_8).lines())
                .startsWith("ACCEPTED 2", "using(see(John,a(man)),a(telescope))", "Lexicon");
        assertThat(java.waitFor()).isZero();
    }
}
