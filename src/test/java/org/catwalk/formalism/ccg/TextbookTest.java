package org.catwalk.formalism.ccg;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.Examples;
import org.catwalk.RuleTables;
import org.catwalk.deduction.listing.Count;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.deduction.trace.Step;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.advice.Fragment;
import org.catwalk.grammar.capability.PhrasePairs;
import org.catwalk.grammar.capability.Scored;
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

/** What a user of {@code rules textbook} and {@code rules bank} sees. */
class TextbookTest {
    private static final String ATTACHMENT = """
        :- S, NP, N
        john := NP
        saw := (S\\NP)/NP
        the := NP/N
        man := N
        in := (NP\\NP)/NP
        in := ((S\\NP)\\(S\\NP))/NP
        """;

    private static Grammar grammar(String text) {
        return Examples.grammar("ccg", text);
    }

    @Test
    void theManualListsTheRules() throws IOException {
        Grammar own = grammar("rules textbook\n" + ATTACHMENT);
        RuleTables.assertInManual(
                "ccg.md",
                rules(own).filter(rule -> !rule.name().matches("<Bx?2|>Bx2")).toList());
        RuleTables.assertInManual(
                "ccg.md",
                rules(grammar(ATTACHMENT))
                        .filter(rule -> rule.name().matches(">T >B|<T <B|Filter"))
                        .toList());
    }

    private static Stream<Schema> rules(Grammar grammar) {
        return Examples.parser(grammar).algorithm().rules().stream();
    }

    @ParameterizedTest
    @ValueSource(strings = {"textbook", "bank"})
    void aPlainForestIsCountedAtAnySize(String set) {
        assertThat(Examples.parse(grammar(ATTACHMENT), "john saw the man" + " in the man".repeat(25), "rules", set)
                        .count())
                .isEqualTo(Examples.catalan(26));
    }

    @Test
    void theVerdictAndTheFirstReadingsDoNotWaitForTheCount() {
        Parse parse = Examples.parse(
                grammar("rules textbook\n" + ATTACHMENT + "raise NP => S/(S\\NP)\nthat := (NP\\NP)/(S/NP)"),
                "john saw the man that john saw" + " in the man".repeat(10),
                "max-items",
                "8000");
        assertThat(parse.verdict()).isEqualTo(Verdict.ACCEPTED);
        assertThat(parse.count()).isInstanceOf(Count.Unknown.class);
        assertThat(Examples.field(parse, "term"))
                .hasSizeGreaterThanOrEqualTo(20)
                .doesNotHaveDuplicates();
    }

    @Test
    void anArgumentClusterIsDrawnAsInTheBooks() {
        Reading reading =
                Examples.first(Examples.parse(Examples.sample("clusters.ccg"), "Ada brings Nora soup and Ravi tea"));
        assertThat(reading.fields())
                .containsEntry(
                        "derivation",
                        "(< Ada#1 (< brings#1 (< (<B (<T Nora#1) (<T soup#1)) (& and#1 (<B (<T Ravi#1) (<T tea#1))))))");
        assertThat(reading.figure("derivation", false).text(200))
                .containsSubsequence("Nora", "─<T", "─<B", " (S\\NP)\\⋄(((S\\NP)/NP)/NP) ", "─&");
    }

    @Test
    void aFigureSetsTheDegreeAndTheCrossing() {
        Reading reading = Examples.first(
                Examples.parse(Examples.sample("dutch.ccg"), "dat wij Sanne Daan paarden zagen helpen voeren"));
        assertThat(reading.figure("derivation", false).text(200)).contains(">B²ₓ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        NP[num=?n]/N[num=?n]; N[num=pl]; NP[num=pl]
        (S\\NP)/(S\\NP); S[fin]\\⋄NP[num=sg]; S[fin]\\⋄NP[num=sg]
        S[?a]/S[?b]; S[fin]; S
        (X\\⋆X)/⋆X; S[fin]/NP; (S[fin]/NP)\\⋆(S[fin]/NP)
        N/N; N[num=pl,gen=f]; N[num=pl,gen=f]
            conj; NP[num=pl]; NP[num=pl]\\⋆NP[num=pl]
        """)
    void aFunctorPassesOnWhatItShares(String functor, String argument, String result) {
        Grammar grammar = grammar("rules application\n:- S, NP, N\nf := " + functor + "\ng := " + argument);
        assertThat(Examples.steps(grammar, "f g").stream().map(Step::text)).contains("(0, " + result + ", 2)");
    }

    @Test
    void aRejectionListsEveryCategoryOfTheWholeSentence() {
        String entries = Stream.of("N/N", "N\\N", "N/NP", "N\\NP", "NP/N", "NP\\N", "NP/NP", "S[dcl]")
                .map(category -> "\na => " + category)
                .collect(Collectors.joining());
        assertThat(Examples.parse(grammar(":- S, NP, N" + entries), "a")
                        .diagnosis()
                        .apply(() -> false)
                        .fragments())
                .singleElement()
                .satisfies(whole -> assertThat(whole.categories()).hasSize(8).contains("S[dcl]"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        textbook; A/B; B/C; >B; It gives an A/C.
        application; A/B; B/C; >B; this rule is turned off
        composition; A/B; (B/C)/C; >B2; The degree is too high
        textbook; A/⋄B; B\\C; >Bx; forbids crossing
        textbook; A/B[x]; B[y]; >; The features x and y clash.
        """)
    void twoPhrasesAreToldWhatEachRuleMakesOfThem(
            String rules, String left, String right, String rule, String outcome) {
        Grammar grammar = grammar("rules " + rules + "\n:- A, B, C\nf := " + left + "\ng := " + right);
        assertThat(attempts(grammar, "f g", "(0, " + left + ", 1)", "(1, " + right + ", 2)")
                        .get(rule))
                .contains(outcome);
    }

    @Test
    void aRedundantStepNamesTheDerivationThatStandsForIt() {
        Grammar grammar = grammar("rules textbook\n:- A, B, C\nf := A/B\ng := B/C\nh := C");
        assertThat(attempts(grammar, "f g h", "(0, A/C ‹>B›, 2)", "(2, C, 3)").get(">"))
                .contains("redundant", "joining B/C to C first");
    }

    private static Map<String, String> attempts(Grammar grammar, String sentence, String left, String right) {
        Map<String, Step> steps = Examples.steps(grammar, sentence).stream()
                .collect(Collectors.toMap(Step::text, step -> step, (first, again) -> first));
        return Examples.parser(grammar)
                .algorithm()
                .as(PhrasePairs.class)
                .orElseThrow()
                .attempts(steps.get(left), steps.get(right), Budget.unlimited())
                .stream()
                .collect(Collectors.toMap(
                        attempt -> attempt.rule().name(),
                        attempt -> attempt.outcome().toString()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"textbook", "bank"})
    void generatingGivesTheStringsThatParse(String set) {
        Examples.assertGenerates(Examples.parser(grammar("rules " + set + """

            :- S, NP, N
            unary N => NP
            raise NP => S/(S\\NP)
            dogs := N
            see := (S\\NP)/NP
            and := conj
            . := .
            """)), 5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        rules textbook, no application | 1:20: error
        rules composition, textbook | 1:20: error
        rules nltk, raising | 1:11: error
        rules raising 2 | 1:15: error
        unary S => NP | 1:1: error: NLTK has no 'unary' statement
        goal var | 1:6: error: a goal cannot hold
        """)
    void aFaultyStatementIsReportedAtItsPlace(String line, String report) {
        assertThat(Examples.diagnostics("ccg", line + "\n:- S, NP\na := S"))
                .singleElement()
                .asString()
                .startsWith(report);
    }

    @Test
    void whatOnlyTheTextbooksHaveComesWithTheEditThatAllowsIt() {
        for (String category : List.of("(X\\X)/X", "NP[num=sg]", "S/⋆S", "conj")) {
            SourceText source = new SourceText("", ":- S, NP\na := S\nb := " + category + "\n");
            Diagnostic fault =
                    new Ccg().read(source, Token.IGNORED).diagnostics().get(0);
            assertThat(fault.fixes())
                    .isNotEmpty()
                    .allSatisfy(fix -> assertThat(fix.edits()).isNotEmpty());
            assertThat(Examples.diagnostics(
                            "ccg", Edit.applyAll(fault.fixes().get(0).edits(), source.text())))
                    .isEmpty();
        }
    }

    @Test
    void theRulesOfAFileHaveTypesAndMeanings() {
        String text = """
            rules textbook
            :- S, NP, N
            type S = t
            type NP = e
            type N = <e,t>
            unary N => S/(S\\NP) {λp q. ∃x. p(x) ∧ q(x)}
            goats := N : goat
            bleat := S\\NP : bleat
            graze := S\\NP : graze
            and := conj : λq p. p ∧ q
            """;
        assertThat(Examples.first(Examples.parse(grammar(text), "goats bleat and graze"))
                        .fields())
                .containsEntry("formula", "∃x1.(goat(x1) ∧ (bleat(x1) ∧ graze(x1)))")
                .containsEntry("type", "t");
        assertThat(Examples.diagnostics("ccg", text + "unary N => NP\n"))
                .singleElement()
                .asString()
                .startsWith("11:1: error");
    }

    @Test
    void aRejectionIsCoveredWithPhrasesThatAPersonCanRead() {
        Parse parse = Examples.parse(Examples.sample("clusters.ccg"), "Ada cooks and Nora soup");
        assertThat(parse.diagnosis().apply(() -> false).fragments())
                .flatExtracting(Fragment::categories)
                .contains("S/NP")
                .noneMatch(category -> category.contains("⋄"));
    }

    @ParameterizedTest
    @CsvSource({"textbook, chart, -1000000", "textbook, astar, -1000000", "bank, chart, -3000000"})
    void ofAMarksEntriesTheBestCountsWhereTheyMakeOneReading(String set, String algorithm, long score) {
        Grammar marked = grammar("rules " + set + "\n" + """
            :- S
            go := S
            ! := , @ -3
            ! := . @ -1
            ! := S\\S @ -4
            """);
        Reading best = Examples.first(Examples.parse(marked, "go !", "best", "1", "algorithm", algorithm));
        assertThat(best.fields()).containsEntry("derivation", "(rp go#1 !#1)");
        assertThat(best.as(Scored.class).orElseThrow().score()).hasValue(score);
    }
}
