package org.catwalk.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
    @Test
    void aFileOrNothingOpensTheWindow() {
        assertThat(Main.opensWindow()).isTrue();
        assertThat(Main.opensWindow("a.pcg")).isTrue();
        assertThat(Main.opensWindow("parse", "a.pcg")).isFalse();
        assertThat(Main.opensWindow("--help")).isFalse();
    }

    @Test
    void withoutGtkItSaysWhatToInstallAndWhatStillWorks() {
        assertThat(Main.whyNoWindow(
                        new RuntimeException(new UnsupportedOperationException("Unable to load glass GTK library.")),
                        "glibc 2.39"))
                .contains("libgtk-3-0", "parse, trace");
    }

    @Test
    void anOldCLibraryOnArmIsNotBlamedOnGtk() {
        assertThat(Main.whyNoWindow(new UnsatisfiedLinkError("no glassgtk3 in java.library.path"), "glibc 2.36"))
                .contains("needs glibc 2.38", "has glibc 2.36")
                .doesNotContain("GTK");
    }

    /** The last five arguments try the rules for backslashes and quotation marks. */
    @Test
    void aWindowsCommandLineIsSplitAsTheCRuntimeDoes() {
        String[] lossy = {"parse", "?"};
        assertThat(WindowsArguments.restore(lossy, null)).isSameAs(lossy);
        assertThat(WindowsArguments.restore(lossy, "parse ?")).isSameAs(lossy);
        assertThat(WindowsArguments.restore(
                        lossy, "parse  \"λ ü\" \"\" np\\s d\"e f\"g a\\\\\\\"b a\\\\\\\\\"b c\" \"a\"\"b\""))
                .containsExactly("parse", "λ ü", "", "np\\s", "de fg", "a\\\"b", "a\\\\b c", "a\"b");
    }

    @Test
    void wildcardsAreExpandedUnlessTheyAreQuoted(@TempDir Path folder) throws IOException {
        for (String name : List.of("b.pcg", "a.PCG", "a.ccg")) {
            Files.createFile(folder.resolve(name));
        }
        String in = folder + "/";
        assertThat(WindowsArguments.restore(new String[0], "λ " + in + "*.pcg \"" + in + "*.pcg\" " + in + "*.acg"))
                .containsExactly("λ", in + "a.PCG", in + "b.pcg", in + "*.pcg", in + "*.acg");
    }
}
