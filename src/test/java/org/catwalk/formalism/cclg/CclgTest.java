package org.catwalk.formalism.cclg;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.catwalk.Examples;
import org.catwalk.RuleTables;
import org.catwalk.deduction.trace.Step;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Loaded;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.capability.InnerStep;
import org.catwalk.grammar.capability.InnerSteps;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Verdict;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.source.Token;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CclgTest {
    private static final String HEADER = "Base_Categories s = fs->bool, q = s/s;\n";
    private static final String RING =
            "let D(X, Y) = X=red & Y=blue | X=blue & Y=red; lex w, s, \\m. D(m.a, m.b) & D(m.b, m.c) & D(m.c, m.a);";

    private static Grammar grammar(String statements) {
        return Examples.grammar("cclg", HEADER + statements);
    }

    private static List<InnerStep> inside(Grammar grammar, String sentence) {
        List<Step> steps = Examples.steps(grammar, sentence);
        return Examples.parser(grammar)
                .algorithm()
                .as(InnerSteps.class)
                .orElseThrow()
                .innerSteps(steps.get(steps.size() - 1), Budget.unlimited());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '¦',
            quoteCharacter = '`',
            value = {
                "lex w, s, (true; ¦ 2:11: error: this '(' is never closed",
                "lex w, t, true; ¦ 2:8: error: unknown category 't'",
                "lex w, s/s/s, true; ¦ 2:11: error: a second slash needs parentheses",
                "let A = true; let A = true; ¦ 2:19: error: the macro 'A' is already defined",
                "let A(X, X) = X; ¦ 2:10: error: the parameter 'X' is given twice",
                "let A(X) = X; lex w, s, A; ¦ 2:25: error: the macro A takes 1 argument, not 0",
                "let A = \\F. F F; ¦ 2:15: error: this has the type ?1->?2, but the function needs ?1, which would make an infinite type",
                "lex w, s, \\x. x.f; ¦ 2:15: error: this is a feature structure",
                "lex w, s, \\x. P x; ¦ 2:15: error: this has the type fs, and cannot be applied; P is not bound here, so it is an atom",
                "let A = \\x. x=x; lex w, q, A; ¦ 2:28: error: this has the type fs->bool, but the category q needs (fs->bool)->fs->bool; A, defined on line 2",
                "let I = \\X. X; lex w, s, \\x. I x.f; ¦ 2:32: error: this has the type fs, but the function needs ?1, and fs cannot stand for a description",
                "lex w, s, \\x. x.f=a & x.f=b; ¦ 2:1: warning: this description can never be true: f is a",
                "lex w, s, \\x. x=x | a.f=x; ¦ 2:21: warning: an atom has no features",
                "let A(X) = true; lex w, s, A(true); ¦ 2:7: warning: the parameter 'X' is never used",
                "let A = true; ¦ 2:5: warning: the macro 'A' is never used",
                "lex w, s, \\x. x=a; lex w, s, \\y. a=y; ¦ 2:24: warning: this entry says the same",
                "transformation s = s : \\S. S; ¦ 2:1: warning: there is a cycle through t1",
                "lex w, q, true; ¦ 2:5: warning: no derivation of s can have the category q",
                "let NOUN(W) = \\x. x.f=W; lex w, s, NOUM(a, b); ¦ 2:36: error: this has the type fs, and cannot be applied; NOUM is not bound here, so it is an atom; did you mean 'NOUN'?",
                "lex w, q, \\P \\x. P(x, x); ¦ 2:21: error: expected ')', but found ','; only a macro with parameters",
                "lex w, s, \\x. x.case=a & x.csae=b; ¦ 2:28: warning: csae may be misspelt: did you mean case?",
                "lex w, s, \\x. x.csae=a & x.case=b & x.f.case=b; ¦ 2:17: warning: csae may be misspelt: did you mean case?",
                "for X in s, s/s: lex w, X, true; lex w, s, \\x. x.tense=a & x.tenses=b; ¦ 2:62: warning: tenses may be",
                "feature nb; let A = \\x. x.bn=a; ¦ 2:27: error: the feature 'bn' is not declared; did you mean 'nb'?",
                "feature f; feature g, f; ¦ 2:23: error: the feature 'f' is already declared, on line 2",
                "lex w, s, true; feature f; ¦ 2:17: error: features are declared right after",
                "feature f, g = sg, pl; lex w, s, \\x. gs\\=x.g; ¦ 2:24: error: 'gs' is no value of g, which is sg or pl; did you mean 'sg'?",
                "feature f = a; lex w, q, \\P \\x. P x.f.f; ¦ 2:16: error: the path f.f goes on past f",
                "feature f = a; lex w, s/q, \\Q. Q (\\x. x.f=b); ¦ 2:16: error: 'b' is no value of f",
                "transformation X = s : \\S. S; ¦ 2:16: error: unknown category 'X'; to let it stand for several categories, begin with 'for X in …:'",
                "for X in s: lex w, X, true; lex v, X, true; ¦ 2:36: error: unknown category 'X'",
                "for X in s: for X in s: lex w, X, true; ¦ 2:17: error: 'X' stands for a category already",
                "for X in s: let A = true; ¦ 2:13: error: expected 'lex', 'transformation' or a further 'for'",
                "for X in s, q: lex w, X, \\x. x=x; ¦ 2:26: error: this has the type fs->bool, but the category q (in the instance where X is q) needs"
            })
    void aFaultIsReportedAtItsPlace(String statements, String diagnostic) {
        assertThat(Examples.diagnostics("cclg", HEADER + statements))
                .singleElement()
                .asString()
                .startsWith(diagnostic);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '¦',
            value = {
                "x.f.f.f=x & x.f\\=x ¦ [$1=#1[f:[f:[f:#1]]] & $1.f\\=$1.f.f]",
                "x.a\\=x.a & x.a.b\\=1 & x.c=2 & x.c\\=3 ¦ [$1=[c:2] & $1.a\\=$1.a]",
                "x.a=1 | x.a=1 & x.b=1 ¦ [$1=[a:1]]",
                "x.a=1 | x.a\\=1 ¦ [$1=[] & $1.a\\=1, $1=[a:1]]"
            })
    void modelsAreCanonical(String body, String models) {
        assertThat(Examples.field(Examples.parse(grammar("lex w, s, \\x. " + body + ";"), "w"), "models")
                        .get(0))
                .hasToString(models);
    }

    @Test
    void aDisjunctionIsComparedWithAllTheRest() {
        String body =
                "(p=n|r=y) & (r=n|t=y) & (t=n|p=n) & (p=y|q=y) & (q=n|u=y) & (u=n|p=y)".replaceAll("([p-u])=", "x.$1=");
        assertThat(Examples.parse(grammar("lex w, s, \\x. " + body + ";"), "w").verdict())
                .isEqualTo(Verdict.REJECTED);
    }

    @Test
    void aCallAndItsNegationContradictEachOther() {
        Grammar calls = grammar("lex w, q, \\A. A & ~A; lex v, q, \\A \\x. A x.f & ~A x.g;");
        assertThat(Examples.parse(calls, "w", "goal", "q").verdict()).isEqualTo(Verdict.REJECTED);
        assertThat(Examples.field(Examples.parse(calls, "v", "goal", "q"), "tree"))
                .containsExactly("v");
    }

    @Test
    void incompleteLeavesARingUndecided() {
        Parse parse = Examples.parse(grammar(RING), "w", "algorithm", "incomplete");
        assertThat(parse.verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(Examples.field(parse, "proved")).containsExactly(false);
        assertThat(inside(grammar(RING), "w"))
                .extracting(InnerStep::rule)
                .containsSubsequence("beta (1)", "distribute (6)", "fail");
    }

    @ParameterizedTest
    @ValueSource(strings = {"chart", "backbone"})
    void derivationsWithEqualModelsAreOneReading(String algorithm) {
        Grammar both =
                grammar("lex m, s, \\x. x.m=1; lex l, s/s, \\N \\x. N x & x.l=1; lex r, s\\s, \\N \\x. x.r=1 & N x;");
        Parse parse = Examples.parse(both, "l ".repeat(12) + "m" + " r".repeat(12), "algorithm", algorithm);
        assertThat(Examples.field(parse, "derivations")).containsExactly(Examples.binomial(24, 12));
    }

    @Test
    void derivationsOfAFunctionAreListedInOrder() {
        Parse parse = Examples.parse(
                grammar("lex w, q, \\A. A; lex and, q\\(q/q), \\F \\G. F & G;"), "w" + " and w".repeat(6), "goal", "q");
        assertThat(parse.count()).isEqualTo(Examples.catalan(6));
        assertThat(Examples.field(parse, "tree").stream()
                        .map(String.class::cast)
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void independentChoicesAreNeverDistributed() {
        Grammar list = Examples.sample("independent.cclg");
        Parse parse = Examples.parse(list, "sheep sie ".repeat(60) + "end");
        assertThat(parse.items()).isEqualTo(4 * 60 + 1);
        assertThat(Examples.first(parse).fields()).containsEntry("models", null);
        assertThat(inside(list, "sheep sie ".repeat(8) + "end"))
                .extracting(InnerStep::rule)
                .contains("assume (5)")
                .doesNotContain("distribute (6)");
    }

    @Test
    void aFailureNamesThePathTheValuesAndTheWords() {
        assertThat(Examples.parse(Examples.sample("agreement.cclg"), "her sleeps")
                        .reason())
                .matches("In “her sleeps”, subj.case is acc from “her”.*, but nom from “sleeps” \\(macro \\w+\\)\\.");
    }

    @Test
    void wordsWithEqualDescriptionsAreEachBlamedForTheirOwnClash() {
        Grammar twins = grammar("lex a, s, \\x. x.f=1; lex b, s, \\x. x.f=1; lex v, s\\s, \\S. S & \\x. x.f=2;");
        assertThat(Examples.steps(twins, "a v b v").stream()
                        .filter(step -> step.fate() == Step.Fate.FAILED)
                        .map(step -> step.explanation().sentence().toString().replaceFirst(".*pruned: ", "")))
                .containsExactly("f is 1 from “a”, but 2 from “v”.", "f is 1 from “b”, but 2 from “v”.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '¦',
            quoteCharacter = '`',
            value = {
                "let NOUN = true; lex w, s, NOUM; ¦ let NOUN = true; lex w, s, NOUN;",
                "lex w, S, true; ¦ lex w, s, true;",
                "lex o'clock, s, true; ¦ lex \"o'clock\", s, true;",
                "lex w, s/s/s, true; ¦ lex w, (s/s)/s, true;",
                "lex w, s, true ¦ lex w, s, true;",
                "lex w, s, \\x. x.case=x.csae; ¦ lex w, s, \\x. x.case=x.case;",
                "feature f = nom; let C(V) = \\x. x.f=V; lex w, s, C(nmo); ¦ feature f = nom; let C(V) = \\x. x.f=V; lex w, s, C(nom);"
            })
    void aDiagnosticCarriesItsFix(String broken, String mended) {
        Diagnostic diagnostic = new Cclg()
                .read(new SourceText("", HEADER + broken), Token.IGNORED)
                .diagnostics()
                .get(0);
        assertThat(Edit.applyAll(diagnostic.fixes().get(0).edits(), HEADER + broken))
                .isEqualTo(HEADER + mended);
    }

    @Test
    void shortNamesAndDigitsAreNoMisspellings() {
        assertThat(Examples.diagnostics("cclg", HEADER + "lex w, s, \\x. x.arg1=x.arg2 & x.num=x.nun & x.numb=x.args;"))
                .isEmpty();
    }

    @Test
    void aSchemaIsItsInstancesWrittenOut() {
        String header =
                "Base_Categories s = fs->bool, np = fs->bool, pp = fs->bool, q = fs->bool; lex for, np, true; lex in, np\\q, \\N. N;";
        Grammar schema = Examples.grammar(
                "cclg", header + "for X in np, pp: for T in s, q: transformation X = T/(X\\T) : \\x \\P. P x;");
        assertThat(Examples.steps(schema, "for in", "goal", "q").stream()
                        .map(step -> step.explanation().sentence().toString()))
                .contains("“for” is an np, so by t2 it is also a q/(np\\q).");
        assertThat(schema.kind()).endsWith("4 transformations");
    }

    @Test
    void aSchemaMayHaveAThousandInstances() {
        String ten = " in s, s, s, s, s, s, s, s, s, s: ";
        String thousand = "for A" + ten + "for B" + ten + "for C" + ten + "lex w, s, true;";
        assertThat(grammar(thousand).entries()).hasSize(1000);
        assertThat(Examples.diagnostics("cclg", HEADER + "for D in s, s: " + thousand))
                .containsExactly("2:1: error: this schema has more than 1,000 instances");
    }

    @Test
    void aNameIsAnAtomUntilItsMacroIsDefined() {
        Grammar late = grammar("lex w, s, \\x. x.f=A; let A = true; lex v, s, A;");
        assertThat(Examples.field(Examples.parse(late, "w"), "models")).containsExactly(List.of("$1=[f:A]"));
    }

    @Test
    void aReadingCanBeNamedByItsHeadline() {
        List<Reading> readings = Examples.readings(
                Examples.parse(Examples.sample("english.cclg"), "ann thinks that tom sings and dances"), 2);
        assertThat(readings)
                .map(reading -> reading.means(readings.get(0).headline()))
                .containsExactly(true, false);
    }

    @Test
    void theManualHasTheRules() throws IOException {
        RuleTables.assertInManual(
                "cclg.md", Examples.parser(grammar("")).algorithm().rules());
    }

    /** A comment keeps an entry from being taken for a repeat of an earlier one. */
    @Test
    void anEntryThatRepeatsAnotherIsReadAsIfItDidNot() {
        Random random = new Random(1);
        List<String> atoms =
                List.of("a", "b", "longer", "sg", "pl", "x", "true", "M", "LATE", "lex", "case", "é", "e\u0301");
        List<String> shapes =
                List.of("s, \\x. x.f=@ & x.f=@", "s, M(@)", "(s)/s, \\P \\x. P x & M(@) x & x.case=@", "s, \\@. @.@=@");
        for (int round = 0; round < 60; round++) {
            StringBuilder text = new StringBuilder(HEADER + "let M(A) = \\x. x.g=A & x.g=sg;\n");
            for (int line = 0; line < 12; line++) {
                int choices = round % 2 == 0 ? 6 : atoms.size();
                String rest = Pattern.compile("@")
                        .matcher(shapes.get(random.nextInt(shapes.size() - (round % 2 == 0 ? 1 : 0))))
                        .replaceAll(hole -> atoms.get(random.nextInt(choices)));
                text.append(line == 6 ? "let LATE = true;\n" : "lex w" + line + ", " + rest + "  \n;\n");
            }
            assertThat(everything(text.toString()))
                    .isEqualTo(everything(text.toString().replace(" \n;", "%\n;")));
        }
    }

    private static List<Object> everything(String text) {
        List<Token> tokens = new ArrayList<>();
        Loaded loaded = new Cclg().read(new SourceText("", text), tokens::add);
        tokens.removeIf(token -> token.kind() == Token.Kind.COMMENT);
        return List.of(
                tokens,
                loaded.diagnostics(),
                loaded.grammar().map(Grammar::entries),
                loaded.grammar().map(Grammar::hints));
    }
}
