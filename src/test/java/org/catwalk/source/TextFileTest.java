package org.catwalk.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
    private static final String CLEAN = "café :: n\nthé :: n\n";

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
    void aFileReadsAlikeAndIsSavedAsItWas(String charset, boolean mark, @TempDir Path folder) throws IOException {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            byte[] bytes = ((mark ? "\uFEFF" : "") + CLEAN.replace("\n", lineEnd)).getBytes(Charset.forName(charset));
            Path path = Files.write(folder.resolve("g.pcg"), bytes);
            TextFile file = TextFile.read(path);
            assertThat(file.source().text()).isEqualTo(CLEAN);
            assertThat(file.warnings()).hasSize(charset.equals("windows-1252") ? 1 : 0);
            TextFile.write(path, file.source().text(), file.encoding());
            assertThat(path).hasBinaryContent(bytes);
            assertThat(folder.toFile().list()).containsExactly("g.pcg");
        }
    }

    @Test
    void decomposedAccentsAreComposed() throws IOException {
        assertThat(TextFile.decode("g", "cafe\u0301".getBytes(UTF_8)).source().text())
                .isEqualTo("café");
    }

    @Test
    void aBinaryFileGetsOneLine() {
        assertThatThrownBy(() -> TextFile.decode("g.pcg", new byte[] {'P', 'K', 3, 4, 0, 0}))
                .hasMessage("g.pcg: this is a binary file, not text; save it as plain text in UTF-8");
    }

    @Test
    void aTextThatOutgrowsItsEncodingMovesToUtf8() {
        Encoding old = new Encoding(Charset.forName("windows-1252"), false, "\r\n");
        assertThat(old.fitting("é")).isEqualTo(old);
        assertThat(old.fitting("α")).isEqualTo(new Encoding(UTF_8, false, "\r\n"));
    }
}
