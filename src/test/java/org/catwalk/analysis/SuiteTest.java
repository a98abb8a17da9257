package org.catwalk.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.catwalk.Examples;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.LexicalEntry;
import org.catwalk.grammar.option.Option;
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
                "*John sleeps. | FAILED | is rejected only for its punctuation or letter case: “John sleeps” is accepted.",
                "*john Sleeps ! | FAILED | is rejected only for its punctuation or letter case: “John sleeps” is accepted.",
                "*sleeps John. | PASSED | the lexicon has no word “John.”, so this line passes whatever the entries say.",
                "*John snores | PASSED | the lexicon has no word “snores”, so this line passes whatever the entries say.",
                "--model m.model --max-size 3; John sleeps | PASSED |",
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

    @Test
    void claimsAreRead() {
        Suite suite = read("=> false,true: a b % note\nx\n=> a b;c \";\" |= d\n=> ⊭ e\n=>a|/=b");
        assertThat(suite.diagnostics()).isEmpty();
        assertThat(suite.lines())
                .map(Object::toString)
                .containsExactly("true, false: a b", "x", "a b; c ; ⊨ d", "⊭ e", "a ⊭ b");
        assertThat(read("=> ture: a\n=> a b\n=>\n=> a ⊨\n=> a ⊨ b; c\n=> ; ⊨ a").diagnostics())
                .hasSize(6);
    }

    @Test
    void aContradictionIsWarnedOfUnlessTheOptionsDiffer() {
        SourceText source = new SourceText("s", "a\nb (1)\n*a\nb (2)\nb\n--goal np\n*b");
        assertThat(Suite.read(source).contradictions(source))
                .map(warning -> warning.headline(source))
                .containsExactly(
                        "s:3:1: warning: this contradicts line 1, so no grammar can pass both",
                        "s:4:1: warning: this contradicts line 2, so no grammar can pass both");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "b | true | | b;a;",
                "a (2) % why;b | false | | *a % why;b",
                "a;b;a => f; | false | | *a;b;",
                "a;*a; | true | | a;",
                "a (2) | true | | a (2)",
                "a (2) % why | true | f | a (2) => f % why",
                "a => g; | true | f | a => g;a => f;",
                "--goal np;*a | true | | --goal np;*a;--;a;"
            })
    void filingNeverContradictsOrRepeatsALine(String before, boolean grammatical, String meaning, String after) {
        SuiteEdit edit = SuiteEdit.filing(
                before.replace(';', '\n'), List.of("a"), grammatical, Optional.ofNullable(meaning), Settings.DEFAULT);
        assertThat(edit.text()).isEqualTo(after.replace(';', '\n'));
    }

    @Test
    void aWeightedGrammarIsAskedOnlyForItsBestReading() {
        assertThat(Suite.forVerdicts(Examples.grammar("pcg", "a :: s @ -1"), Settings.DEFAULT)
                        .get(Option.BEST))
                .contains("1");
        assertThat(Suite.forVerdicts(Examples.grammar("pcg", "a :: s"), Settings.DEFAULT))
                .isEqualTo(Settings.DEFAULT);
        assertThat(Suite.read(new SourceText("", "a\n*a a\na (1)\na => a\n")).lines())
                .map(SuiteLine::needsOnlyVerdict)
                .containsExactly(true, true, false, false);
    }

    @Test
    void anEntryIsNotCalledUnusedBecauseALimitHidItsReading() {
        Grammar grammar = Examples.grammar("pcg", "a :: s/n\nb :: n\nc :: n");
        assertThat(Coverage.unused(
                        grammar, Suite.read(new SourceText("", "--max-items 1\na b")), Settings.DEFAULT, () -> false))
                .map(LexicalEntry::words)
                .containsExactly(List.of("c"));
    }
}
