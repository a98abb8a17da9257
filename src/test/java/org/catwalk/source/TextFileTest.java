package org.catwalk.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    @Test
    void aStrayByteSpoilsOnlyItsOwnPlace() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes("Zoe\u0308 :: α\r\n\r\n% ".getBytes(UTF_8));
        bytes.writeBytes("“café”\r\nthé".getBytes("windows-1252"));
        TextFile file = TextFile.decode("g", bytes.toByteArray());
        assertThat(file.source().text()).isEqualTo("Zoë :: α\n\n% “café”\nthé");
        assertThat(file.warnings())
                .map(warning -> warning.headline(file.source()).substring(0, 6))
                .containsExactly("g:3:3:", "g:4:3:");
        assertThat(file.encoding().charset()).isEqualTo(UTF_8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"% „Fuß“ und Käse", "% «\u00A0café\u00A0»"})
    void windows1252ThatLooksLikeUtf8InPlacesIsReadWhole(String text) throws IOException {
        assertThat(TextFile.decode("g", text.getBytes("windows-1252")).source().text())
                .isEqualTo(text);
    }

    @Test
    void savingKeepsPermissionsAndBothKindsOfLink(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("g.pcg"), "old text");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        Path soft = Files.createSymbolicLink(folder.resolve("soft.pcg"), file);
        TextFile.write(soft, "new", Encoding.DEFAULT);
        assertThat(soft).isSymbolicLink();
        assertThat(file).hasContent("new");
        Path hard = Files.createLink(folder.resolve("hard.pcg"), file);
        for (String text : List.of("a longer text", "short")) {
            TextFile.write(file, text, Encoding.DEFAULT);
            assertThat(hard).hasContent(text);
        }
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-rw----");
        assertThat(folder.toFile().list()).hasSize(3);
    }

    @Test
    void savingKeepsOwnerAndGroup() throws IOException {
        try (FileSystem disk = Jimfs.newFileSystem(
                Configuration.unix().toBuilder().setAttributeViews("unix").build())) {
            Path file = Files.writeString(disk.getPath("/g.pcg"), "old");
            UserPrincipalLookupService users = disk.getUserPrincipalLookupService();
            Files.setOwner(file, users.lookupPrincipalByName("teacher"));
            Files.setAttribute(file, "posix:group", users.lookupPrincipalByGroupName("class"));
            TextFile.write(file, "new", Encoding.DEFAULT);
            assertThat(Files.readString(file)).isEqualTo("new");
            assertThat(Files.getOwner(file).getName()).isEqualTo("teacher");
            assertThat(Files.getAttribute(file, "posix:group")).hasToString("class");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFullDiskLeavesTheOldFileOrTheNewOne(boolean linked) throws IOException {
        Set<String> seen = new HashSet<>();
        for (int room = 16; room < 128; room += 8) {
            try (FileSystem disk = Jimfs.newFileSystem(Configuration.unix().toBuilder()
                    .setAttributeViews("unix")
                    .setBlockSize(8)
                    .setMaxSize(room)
                    .build())) {
                Path file = Files.writeString(disk.getPath("/work/g.pcg"), "the old text");
                if (linked) {
                    Files.createLink(disk.getPath("/other.pcg"), file);
                }
                String expected = "n".repeat(40);
                try {
                    TextFile.write(file, expected, Encoding.DEFAULT);
                } catch (FileException full) {
                    expected = "the old text";
                }
                seen.add(expected);
                assertThat(Files.readString(file)).isEqualTo(expected);
                assertThat(file.getParent()).isDirectoryNotContaining("glob:**.tmp");
            }
        }
        assertThat(seen).hasSize(2);
    }

    @Test
    void aDanglingLinkGetsAMessageAndStays(@TempDir Path folder) throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("g.pcg"), Path.of("gone.pcg"));
        assertThatThrownBy(() -> TextFile.write(link, "a", Encoding.DEFAULT))
                .hasMessageEndingWith("this is a link to gone.pcg, which is not there");
        assertThatThrownBy(() -> TextFile.read(link)).hasMessageContaining("a link to gone.pcg");
        assertThat(link).isSymbolicLink();
    }
}
