package org.catwalk.formalism.ccg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.Examples;
import org.catwalk.deduction.listing.Count;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Reading;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CcgTest {
    private static final String ATTACHMENT = """
            :- S, NP, N
            VP :: S\\NP
            john => NP
            saw => VP/NP
            the => NP/N
            man => N
            near => (NP\\.NP)/NP
            near => (VP\\.VP)/NP
            in => (NP\\NP)/NP
            in => (VP\\VP)/NP
            """;

    private static Parse attach(String preposition, int times, String... options) {
        return Examples.parse(
                Examples.grammar("ccg", ATTACHMENT),
                "john saw the man" + (" " + preposition + " the man").repeat(times),
                options);
    }

    @Test
    void withoutCrossingTheCountIsACatalanNumber() {
        assertThat(attach("near", 30).count()).isEqualTo(Examples.catalan(31));
        assertThat(attach("in", 30, "rules", "application").count()).isEqualTo(Examples.catalan(31));
        assertThat(IntStream.rangeClosed(1, 5).mapToObj(k -> attach("in", k).count()))
                .isEqualTo(Stream.of(2, 6, 21, 77, 286).map(Examples::exactly).toList());
    }

    @Test
    void tooManyTermsHideTheCountButNotTheVerdict() {
        Parse parse = attach("in", 9, "max-items", "3000");
        assertThat(parse.verdict()).isEqualTo(Verdict.ACCEPTED);
        assertThat(parse.count()).isInstanceOf(Count.Unknown.class);
        assertThat(parse.limit()).contains("--rules application");
        assertThat(Examples.field(parse, "term")).hasSizeGreaterThan(1).doesNotHaveDuplicates();
    }

    @Test
    void aDerivationIsDrawnUnderItsWords() {
        Reading reading =
                Examples.first(Examples.parse(Examples.sample("relatives.ccg"), "that Alice wrote", "goal", "N\\.N"));
        assertThat(reading.fields())
                .containsEntry("term", "that@1#1(λx1.wrote@3#1(x1,Alice@2#1))")
                .containsEntry("semantics", "λx1.λx2.and(x1(x2),write(alice,x2))")
                .containsEntry("derivation", "(> that#1 (>B (>T Alice#1) wrote#1))");
        assertThat(reading.figure("derivation", false).text(80))
                .containsSubsequence("Alice", "NP", "─>T", "S/(S\\NP)", "─>B", "S/NP", "─>\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            \\x y.f(y,x); λx1.λx2.f(x2,x1)
            \\\\P.all x.(P(x) -> -Q(x)); λx1.all(λx2.implies(x1(x2),not(Q(x2))))
            p | q & r <-> s; iff(or(p,and(q,r)),s)
            p -> q -> r; implies(implies(p,q),r)
            exists x y.x != y; exists(λx1.exists(λx2.not(eq(x1,x2))))
            \\x.P(x)(john); P(john)
            not p and '@And'(50%); and(not(p),'@And'(50%))
            """)
    void meaningsAreReadWithNltksPrecedence(String written, String printed) {
        assertThat(Examples.field(
                        Examples.parse(Examples.grammar("ccg", ":- S\na => S {" + written + "}"), "a"), "semantics"))
                .containsExactly(printed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            a => NP[num=sg]; 2:12: error: a tag has no value
            a => NP | S; 2:9: error: expected '/' or
            a => (S\\NP)[sg]; 2:12: error: only a primitive can have tags
            New York => NP; 2:1: error: a word cannot have a space
            a => Np; 2:6: error: 'Np' is neither a primitive nor a family
            a==>NP; 2:2: warning: the word is 'a'
            a => S {x} y; 2:12: warning: the text after a meaning is dropped
            a => S {f(}; 2:10: warning: this meaning cannot be read
            a => NP {all x.P(x) | Q(x)}; 2:25: warning: this 'x' is outside its binder
            F :: S {x}; 2:8: warning: a family has no meaning
            """)
    void aFaultIsReportedAtItsPlace(String line, String report) {
        assertThat(Examples.diagnostics("ccg", ":- S, NP\n" + line + "\nb => S"))
                .singleElement()
                .asString()
                .startsWith(report);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lex = lexicon.fromstring('''\n  :- S, NP  # kinds\n  50% -> NP\n  - => S \\\\ NP\n  ''', True)\nprint(lex)",
                ">>> lex = lexicon.fromstring(r\"\"\"\n... :- S, NP\n... 50%=>NP\n... - --> S\\NP\"\"\")"
            })
    void aLexiconMayBePastedFromPython(String text) {
        assertThat(Examples.diagnostics("ccg", text)).isEmpty();
        assertThat(Examples.parse(Examples.grammar("ccg", text), "50% -").count())
                .isEqualTo(Examples.exactly(1));
    }

    @Test
    void aFamilyHidesAPrimitiveButNotTheGoal() {
        Grammar grammar = Examples.grammar("ccg", ":- S, N\na => S\nS :: N\nb => S");
        assertThat(Stream.of("a", "b").map(word -> Examples.parse(grammar, word).verdict()))
                .containsExactly(Verdict.ACCEPTED, Verdict.REJECTED);
    }

    @Test
    void aRejectionNamesTheTagOrTheRules() {
        assertThat(Examples.parse(Examples.sample("conjuncts.ccg"), "we grows pears")
                        .explanation())
                .last()
                .asString()
                .endsWith("NP[pl] lacks the tag sg.");
        assertThat(Examples.parse(
                                Examples.sample("relatives.ccg"),
                                "the letter that Alice wrote arrived",
                                "rules",
                                "application")
                        .explanation())
                .last()
                .hasToString("The default rules would accept it.");
    }
}
