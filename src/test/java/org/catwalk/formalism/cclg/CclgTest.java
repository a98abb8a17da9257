package org.catwalk.formalism.cclg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.catwalk.Examples;
import org.catwalk.deduction.Step;
import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.description.Evaluation;
import org.catwalk.formalism.cclg.description.Expression;
import org.catwalk.formalism.cclg.description.ExpressionPrinter;
import org.catwalk.formalism.cclg.description.Rewriting;
import org.catwalk.formalism.cclg.lexicon.Entry;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.capability.InnerStep;
import org.catwalk.grammar.capability.InnerSteps;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Verdict;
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
                "lex w, q, true; ¦ 2:5: warning: no derivation of s can have the category q"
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
                        .explanation()
                        .get(1))
                .hasToString("In “her sleeps” as an s, subj.case is acc (from “her”) but nom (from “sleeps”).");
    }

    @Test
    void smallStepsReachTheNormalFormThatEvaluationGives() {
        for (String name : List.of("english.cclg", "german.cclg", "negation.cclg", "cycles.cclg")) {
            for (Entry entry : ((CclgGrammar) Examples.sample(name)).lexicon().entries()) {
                Description normal = entry.definition().normal();
                Expression expression = entry.definition().written();
                for (var next = Rewriting.next(expression, normal.type());
                        next.isPresent();
                        next = Rewriting.next(expression, normal.type())) {
                    expression = next.get().result();
                }
                assertThat(Evaluation.normalForm(expression, normal.type(), "", () -> {}))
                        .isEqualTo(normal);
                assertThat(ExpressionPrinter.print(expression, 9999)
                                .chars()
                                .filter(c -> c == 'λ')
                                .count())
                        .isEqualTo(
                                normal.print(9999).chars().filter(c -> c == 'λ').count());
            }
        }
    }

    @Test
    void aMatrixPrintsWithBracketsTagsAndBraces() {
        Reading reading =
                Examples.first(Examples.parse(grammar("lex w, s, \\x. x.a=x.b & x.a.c=1 & (x.d=1 | x.d=2);"), "w"));
        assertThat(reading.figure("matrix", false).text(80)).isEqualTo("""
                        $1 = ⎡a #1 [c 1]⎤
                             ⎣b #1      ⎦
                        ⎧   $1.d = 1⎫
                        ⎩or $1.d = 2⎭""");
    }
}
