package org.catwalk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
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
        Path errors = folder.resolve("errors.txt");
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        path,
                        example.toString())
                .redirectError(errors.toFile())
                .start();
        assertThat(new String(java.getInputStream().readAllBytes(), UTF_8).lines())
                .as(Files.readString(errors))
                .startsWith("ACCEPTED 2", "using(see(John,a(man)),a(telescope))", "Lexicon");
        assertThat(java.waitFor()).isZero();
    }
}
