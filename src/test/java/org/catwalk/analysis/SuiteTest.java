package org.catwalk.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.catwalk.Examples;
import org.catwalk.grammar.option.Settings;
import org.catwalk.source.SourceText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuiteTest {
    private static Suite read(String text) {
        return Suite.read(new SourceText("s", text));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "John sleeps (1) => sleep John % note | PASSED |",
                "*sleeps John | PASSED |",
                "sleeps John | FAILED | should be accepted, but is rejected.",
                "john sleeps | FAILED | should be accepted, but is rejected. The lexicon has no word “john”. Did you mean “John”?",
                "* John sleeps | FAILED | should be rejected, but has 1 reading.",
                "John sleeps (2) | FAILED | has 1 reading, not 2.",
                "John sleeps => run(John) | FAILED | no reading means run(John); the first means sleep(John).",
                "--goal np; a man | PASSED |",
                "--goal np; --algorithm chart; John sleeps | PASSED |",
                "--goal=VP / np --algorithm chart; saw | PASSED |",
                "--max-items 2; *John sleeps | UNDECIDED | the limit of 2 items was reached; --max-items raises it"
            })
    void aLineIsChecked(String lines, Expectation.Status status, String reason) {
        Expectation line = read(lines.replace("; ", "\n")).expectations().get(0);
        assertThat(line.check(Examples.sample("english.pcg"), Settings.DEFAULT, () -> false))
                .isEqualTo(new Expectation.Outcome(status, reason == null ? "" : reason));
    }

    @Test
    void quotationMarksProtectTheNotation() {
        Expectation line =
                read("\"*\" marks “50%” \"(2)\" \"=>\"").expectations().get(0);
        assertThat(line.words()).containsExactly("*", "marks", "50%", "(2)", "=>");
        assertThat(line.grammatical()).isTrue();
    }

    @Test
    void aBadLineCostsOnlyItself() {
        Suite suite = read("a (2) b\n*a (2)\n--goal\na =>\nε");
        assertThat(suite.diagnostics()).hasSize(4);
        assertThat(suite.expectations()).extracting(Expectation::words).containsExactly(List.of());
    }
}
