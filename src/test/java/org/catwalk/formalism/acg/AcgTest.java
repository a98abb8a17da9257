package org.catwalk.formalism.acg;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.catwalk.Examples;
import org.catwalk.cli.Run;
import org.catwalk.deduction.listing.Count;
import org.catwalk.deduction.trace.Step;
import org.catwalk.figure.Folding;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.capability.InnerStep;
import org.catwalk.grammar.capability.InnerSteps;
import org.catwalk.grammar.capability.Meaningful;
import org.catwalk.lambda.Logic;
import org.catwalk.limit.Budget;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Edit;
import org.catwalk.source.Origin;
import org.catwalk.source.Resources;
import org.catwalk.source.SourceText;
import org.catwalk.source.Token;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

public class AcgTest {
    static final String WORDS =
            "signature W = s : type; infix [NonAssoc] + : s -> s -> s; a, b : s; both : s => s; end\n";
    public static final String CATALAN = WORDS
            + "signature R = S : type; P : S -> S -> S; A : S; end lexicon l (R) : W = S := s; P := (+); A := a; end";
    public static final String DENSE_TAG = WORDS + """
            signature D = S, T : type; Start : T -> S; Left, Right : T -> T -> T -> T; Stop : T; end
            lexicon l (D) : W = S := s; T := s -> s; Start := lambda t. t a; Stop := lambda foot. foot;
              Left := lambda top side low foot. top (side a + low foot);
              Right := lambda top side low foot. top (low foot + side a); end""";

    private static final String LEXICON = "signature X = S : type; F : S -> S; end lexicon l (X) : W = S := s;\n";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "F := lambda x. a; end | 3:6: error: the linear variable x is never used",
                "F := lambda x. x + x; end | 3:20: error: the linear variable x is used twice",
                "F := lambda x. both x; end | 3:21: error: the linear variable x is in the argument of a => function",
                "F := Lambda x. x; end | 3:6: error: the type s -> s needs lambda for x",
                "F := a; end | 3:6: error: this has the type s, but s -> s is expected",
                "F := lambda x. x + a + b; end | 3:22: error: '+' is not associative",
                "F := lambda x. (lambda y. y) x; end | 3:17: error: an abstraction cannot be applied",
                "F := lambda x. x + c; end | 3:20: error: 'c' is neither a variable nor a constant of W",
                "F, S := s; end | 3:1: error: this entry mixes types and constants",
                "end | 2:49: error: the lexicon l has no entry for F",
                "(* F := (* a *) a; end | 3:1: error: this comment is never closed",
                "F := (+) a; end lexicon m = l << l | 3:31: error: these do not compose",
                "F := (+) a; end lexicon m (X) : Y = end | 3:33: error: the signature 'Y' is not declared; if another file has it, read that first with --load",
                "F := (+) a; end signature Y = t : type; binder B : t -> t; end | 3:48: error: a binder's first argument must be a function",
                "F := (+) a; end signature Y = t : type; c, c : t; end | 3:44: error: the constant 'c' is declared twice",
                "F := (+) a; F := (+) b; end | 3:13: warning: this replaces an earlier entry for F",
                "F := lambda a. a + b; end | 3:13: warning: this variable hides the constant a",
                "F := lambda x. x; end | 2:49: warning: a cycle of wordless constants (F)"
            })
    void aFaultIsReportedAtItsPlace(String ending, String diagnostic) {
        assertThat(Examples.diagnostics("acg", WORDS + LEXICON + ending))
                .singleElement()
                .asString()
                .startsWith(diagnostic);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "c + c + \\end | (c + c) + \\end",
                "c ^ c ^ c + c | (c ^ (c ^ c)) + c",
                "c ^ c * c + c | ((c ^ c) * c) + c",
                "- c + (+) c c | (- c) + (c + c)",
                "Let v. Let (λw. w * v) | Let x2. Let x3. x3 * x2"
            })
    void operatorsGroupAndPrintAsDeclared(String written, String printed) {
        Grammar sums = Examples.grammar("acg", """
                signature N = S : type; Op = S -> S -> S : type; infix + : Op; infix [right] ^ : Op; infix [< ^] * : Op;
                  prefix - : S -> S; binder Let : (S -> S) -> S; c, x1, \\end : S end""");
        assertThat(Examples.field(Examples.parse(sums, written, "abstract", "true"), "term"))
                .containsExactly(printed);
    }

    @Test
    void countsHaveTheirClosedForms() {
        assertThat(Examples.parse(Examples.grammar("acg", CATALAN), "a ".repeat(50))
                        .count())
                .isEqualTo(Examples.catalan(49));
        int k = 6;
        assertThat(Examples.parse(Examples.grammar("acg", DENSE_TAG), "a ".repeat(k + 1))
                        .count())
                .isEqualTo(new Count.Finite(
                        Examples.binomial(3 * k, k).shiftLeft(k).divide(BigInteger.valueOf(2 * k + 1))));
        assertThat(Examples.parse(Examples.sample("scope.acg"), "everyone thinks ".repeat(3) + "everyone sleeps")
                        .count())
                .isEqualTo(Examples.exactly(3 * 5 * 7));
    }

    @Test
    void leftToRightScopeIsCheaper() {
        Grammar scope = Examples.sample("scope.acg");
        assertThat(Examples.field(
                        Examples.parse(scope, "everyone loves someone", "algorithm", "incremental"), "profile"))
                .containsExactlyInAnyOrder(List.of(1, 1, 0), List.of(2, 1, 0));
        assertThat(Examples.field(Examples.parse(scope, "everyone loves someone", "max-complexity", "1"), "term"))
                .containsExactly("EVERYONE (lambda x1. SOMEONE (lambda x2. LOVES x2 x1))");
    }

    @Test
    void aMeaningParsesBackToItsTerm() {
        Grammar scope = Examples.sample("scope.acg");
        for (Reading reading :
                Examples.readings(Examples.parse(scope, "every student thinks someone reads some book"), 100)) {
            String meaning = (String) ((Map<?, ?>) reading.fields().get("realizations")).get("meaning");
            assertThat(Examples.field(Examples.parse(scope, meaning, "lexicon", "meaning", "term", "true"), "term"))
                    .containsExactly(reading.headline());
        }
    }

    @Test
    void equalSubtermsShareAPosition() {
        Grammar copying = Examples.grammar("acg", """
                signature X = S, NP, VP : type; Clause : NP -> VP -> S; Both : S -> S -> S; BothVP : VP -> VP -> VP; Ann : NP; Sings : VP; end
                signature L = e, t : type; ann : e; sing : e => t; infix & : t => t => t; end
                nl_lexicon m (X) : L = S := t; NP := e; VP := e => t; Clause := λx p. p x; Both := (&);
                  BothVP := λp q x. p x & q x; Ann := ann; Sings := sing; end""");
        for (String algorithm : List.of("chart", "sequent")) {
            assertThat(Examples.parse(copying, "sing ann & sing ann", "term", "true", "algorithm", algorithm)
                            .count())
                    .isEqualTo(Examples.exactly(2));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"chart", "topdown", "tabulated", "sequent", "incremental", "slides"})
    void everyStepOfEveryAlgorithmIsToldAndDrawn(String name) {
        Grammar grammar = Examples.sample(name.equals("chart") ? "tag.acg" : "scope.acg");
        Algorithm algorithm = Examples.parser(grammar, "algorithm", name).algorithm();
        List<Step> steps =
                Examples.steps(grammar, name.equals("chart") ? "a a" : "everyone loves kim", "algorithm", name);
        for (Step step : steps) {
            assertThat(step.explanation().sentence().toString()).endsWith(".");
            algorithm
                    .display()
                    .panels()
                    .forEach(inset -> Examples.assertLegible(inset.figure()
                            .apply(steps.subList(0, step.number()), step)
                            .orElseThrow()
                            .draw(Folding.DEFAULT)));
            if (InnerSteps.opening(algorithm, step).isPresent()) {
                assertThat(((InnerSteps) algorithm).innerSteps(step, Budget.unlimited()))
                        .extracting(InnerStep::rule)
                        .contains("Solution");
            }
        }
    }

    @Test
    void aProofDischargesItsHypothesis() {
        Drawing proof = Examples.first(Examples.parse(Examples.sample("scope.acg"), "everyone sleeps"))
                .figure("proof", true)
                .draw(Folding.DEFAULT);
        assertThat(Examples.texts(proof)).contains("[x1 : np]¹", "⊸I¹", "SLEEPS x1 : s", "x1 sleeps", "sleep(x1)");
        assertThat(proof.regions())
                .filteredOn(spot -> spot.origin().answersTo(Origin.ofMark(1)))
                .hasSize(2);
    }

    @Test
    void theCommandLineClassifiesLoadsAndRefuses(@TempDir Path folder) throws IOException {
        String scope = "sample-grammars/acg/scope.acg";
        assertThat(Run.of("check", scope).out())
                .contains(
                        "lexicon form (Syntax) : English: L(3,2), linear, lexicalized, default tabulated",
                        "almost linear (EVERY)");
        assertThat(Run.of("parse", scope, "kim sleeps", "--algorithm", "chart").err())
                .contains("it needs second order");
        Run malformed = Run.of("parse", scope, "KIM KIM", "--abstract", "--format", "json");
        assertThat(malformed.status()).isEqualTo(1);
        assertThat(malformed.err()).contains("cannot be applied");
        assertThat(malformed.json().get(0).get("tokens")).isEmpty();
        Files.writeString(folder.resolve("words.acg"), WORDS);
        String main = Files.writeString(folder.resolve("main.acg"), CATALAN.replace(WORDS, ""))
                .toString();
        assertThat(Run.of("parse", main, "a a", "--load", "words.acg").status()).isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "John Mary loves | chart | After “John”, the next word could be “loves”.",
                "John loves | chart | After “John loves”, the next word could be “John” or “Mary”.",
                "John loves | incremental | After “John loves”, the next word could be “John” or “Mary”.",
                "loves Mary | topdown | The first word could be “John” or “Mary”.",
                "John loves Mary Mary | chart | No word can come after “John loves Mary”."
            })
    void aRejectionNamesAllTheWordsThatCouldFollow(String sentence, String algorithm, String remark) {
        assertThat(Examples.parse(Examples.sample("loves.acg"), sentence, "algorithm", algorithm)
                        .explanation())
                .last()
                .hasToString(remark);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "abstract | L J M : S | L J M", "abstract | L J M : S; | L J M",
                        "abstract | L J : NP -> S | lambda x1. L J x1",
                "term | λz. John (loves (Mary z)) : S | L J M", "term | Mary : NP | M",
                        "term | λz. John (loves (John z)) : o -> o | L J J"
            })
    void aTermMayBeFollowedByItsTypeAsInAcgtk(String option, String input, String term) {
        assertThat(Examples.field(Examples.parse(Examples.sample("loves.acg"), input, option, "true"), "term"))
                .containsExactly(term);
    }

    @Test
    void aTermThatLacksTheTypeWrittenAfterItIsRejected() {
        assertThat(Examples.parse(Examples.sample("loves.acg"), "L J M : NP", "abstract", "true")
                        .reason())
                .contains("has the type S, but NP is expected");
    }

    @ParameterizedTest
    @CsvSource({"e, 1", "E, 1", "epsilon, 1", "ε, 0", "eps, 0"})
    void aWordThatIsReadAsTheEmptyStringGetsAWarning(String name, int warnings) {
        assertThat(Examples.diagnostics(
                        "acg", CATALAN.replace("a, b", "a, " + name).replace("A := a", "A := a + " + name)))
                .hasSize(warnings)
                .allMatch(warning -> warning.contains("is read as the empty string"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "JOHN := John; | JOHN := John",
                "JOHN : NP; | JOHN : NP",
                "JOHN := John; | JOHN = John;",
                "JOHN := John; | JOHN := john;",
                "JOHN := John; | John := John;",
                "JOHN : NP; | JOHN : Np;",
                "lambda x. | Lambda x.",
                "lambda x. | \\x.",
                "(Syntax) | (syntax)",
                "'NP -> S;\nend' | NP -> S;"
            })
    void aCommonSlipComesWithTheFixThatUndoesIt(String right, String wrong) {
        String good = Resources.text("acg/template.acg");
        String bad = good.replace(right, wrong);
        Diagnostic first = new Acg()
                .read(new SourceText("", bad), Token.IGNORED)
                .diagnostics()
                .get(0);
        assertThat(Edit.applyAll(first.fixes().get(0).edits(), bad)).isEqualTo(good);
    }

    @Test
    void theGoalTreeNamesItsConstantsInTheNotationOfTheFile() {
        Grammar scope = Examples.sample("scope.acg");
        List<Step> steps = Examples.steps(scope, "everyone sleeps", "algorithm", "topdown");
        String tree = Examples.parser(scope, "algorithm", "topdown")
                .algorithm()
                .display()
                .panels()
                .get(0)
                .figure()
                .apply(steps, steps.get(steps.size() - 1))
                .orElseThrow()
                .text(200);
        assertThat(tree)
                .contains("Constant EVERYONE", "Constant SLEEPS", "EVERYONE (λ⁰ x1. SLEEPS x1)", "np → s")
                .doesNotContain("lambda", "->");
    }

    @Test
    void aReadingHasTheFormulaOfTheLogicLexicon() {
        Reading reading = Examples.first(Examples.parse(Examples.sample("scope.acg"), "every student sleeps"));
        assertThat(reading.fields())
                .containsEntry("formula", "∀x1.(student(x1) → sleep(x1))")
                .containsEntry("type", "t");
        assertThat(reading.means("∀y. student(y) → sleep(y)")).isTrue();
        assertThat(reading.means(reading.headline())).isTrue();
        assertThat(Examples.first(Examples.parse(Examples.sample("loves.acg"), "John loves Mary"))
                        .meaning())
                .isEmpty();
    }

    @Test
    void anEntryIsCheckedAgainstTheLastImageOfEachAtomWhereverThatStands() {
        String start = WORDS + "signature X = S : type; A : S; end lexicon l (X) : W = ";
        assertThat(Examples.diagnostics("acg", start + "A := a; S := s; end")).isEmpty();
        assertThat(Examples.diagnostics("acg", start + "S := s; A := a; S := s -> s; end"))
                .anyMatch(diagnostic -> diagnostic.endsWith("error: this has the type s, but s -> s is expected"));
        assertThat(Examples.diagnostics("acg", start + "S := s -> s; A := a; S := s; end"))
                .singleElement()
                .asString()
                .contains("warning: this replaces an earlier entry for S");
    }

    @Test
    void aFigureHasTheMeaningInLogicNotationOrAsItsSignatureWritesIt() {
        Meaningful reading =
                (Meaningful) Examples.first(Examples.parse(Examples.sample("garden.acg"), "every bee hums"));
        Logic plain = reading.composed().orElseThrow().logic().withSigns(false);
        assertThat(reading.figure("terms", false).text(100))
                .containsPattern("∀(\\w+)\\.\\(bee\\(\\1\\) → hum\\(\\1\\)\\)");
        assertThat(reading.under(plain).figure("terms", false).text(100)).contains("∀ x1. (bee x1) ⊃ (hum x1)");
    }
}
