package org.catwalk.lambda.typing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.catwalk.Examples;
import org.catwalk.figure.Folding;
import org.catwalk.formalism.Formalisms;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.capability.Interpreted;
import org.catwalk.grammar.capability.Meaningful;
import org.catwalk.grammar.option.Settings;
import org.catwalk.lambda.Logic;
import org.catwalk.lambda.LongForm;
import org.catwalk.lambda.Meaning;
import org.catwalk.lambda.Normaliser;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.Terms;
import org.catwalk.lambda.Type;
import org.catwalk.lambda.TypeMismatch;
import org.catwalk.lambda.TypeUnifier;
import org.catwalk.lambda.Typed;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Edit;
import org.catwalk.source.FileException;
import org.catwalk.source.SourceText;
import org.catwalk.source.Token;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypingTest {
    private static final String HEADER = "type np = e\ntype s = t\ntype n = et\n";

    private static Logic logic(String extension, String text) {
        return Interpreted.of(Examples.grammar(extension, text), Settings.DEFAULT)
                .orElseThrow();
    }

    private static Meaning meaning(String text) {
        return Logic.NONE.meaning(Terms.of(text), new Type.Atom("x"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a;                       e
            λx. dog(x);              <e,t>
            λP Q. ∀x. P(x) → Q(x);   <<e,t>,<<e,t>,t>>
            ιx. dog(x);              e
            λx:v. λy. x = y;         <v,<v,t>>
            ⟨a, ¬p⟩;                 (e*t)
            λp. ⟨snd p, ¬fst p⟩;     <(t*e),(e*t)>
            (λx:v. x)(a);            e
            λx. x x;                 none
            p ∧ p(a);                none
            ¬⟨a, b⟩;                 none
            ¬λx. p;                  none
            (λx. x x)(λx. x x);      none
            """)
    void aNormalFormGetsItsTypeByTheDefaults(String text, String type) {
        assertThat(meaning(text).type().map(Type::angled).orElse("none")).isEqualTo(type);
    }

    @Test
    void aConstantHasOneTypeInTheWholeFile() {
        Logic logic = logic("pcg", HEADER + """
                const age : <e,i>
                a :: np\\s : λx. smile(mother(x))
                b :: s : most(λx. dog(x)) ∧ age(c) = d
                cat :: n
                """);
        assertThat(logic.constants().entrySet())
                .map(each -> each.getKey() + ":" + each.getValue().angled())
                .containsExactlyInAnyOrder(
                        "age:<e,i>",
                        "smile:<e,t>",
                        "mother:<e,e>",
                        "most:<<e,t>,t>",
                        "dog:<e,t>",
                        "c:e",
                        "d:i",
                        "cat:<e,t>");
        assertThat(logic.typed()).isTrue();
        assertThat(logic.signs()).isTrue();
    }

    @Test
    void aTaggedAtomHasThePlainOnesTypeUnlessItHasItsOwn() {
        Logic logic = logic("pcg", "type S = t\ntype S[q] = <t,t>\na :: S[dcl]\nb :: S[q]\ngoal S[dcl]");
        assertThat(logic.constants()).containsEntry("a", Type.Atom.T).containsEntry("b", Terms.type("tt"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            type s = e                        # 4:6: error: 's' was given its type on line 2
            const and : t                     # 4:7: error: 'and' is a logical constant
            const f, f : e                    # 4:10: error: 'f' was given its type on line 4
            const f : ent                     # 4:11: error: expected a type
            type 3 = e                        # 4:6: error: expected the name of an atomic category
            type pp = e t                     # 4:13: error: expected the end of the line
            pointwise and or                  # 4:15: error: expected ',' or the end of the line
            a :: pp                           # the category 'pp' has no type; add a line such as: type pp = e
            a :: np\\s : λx. x                # 4:17: error: 'x' has the type e, but t is wanted here; the category asks for <e,t>
            a :: s : λx. p                    # 4:10: error: 'λx. p' has the type <?,?>, but t is wanted here
            a :: np\\s : λx:v. p              # has the type <v,?>, but <e,t> is wanted here
            a :: n : f ¶ b :: s : f(a, b)     # line 4 gave 'f' the type <e,t>
            a :: s : f(g) ¶ b :: s : f(λx. ¬x) ¶ c :: s : f(λx. x) ¶ d :: s : ¬f # line 5 gave 'f' the type <<t,t>,t>
            a :: s : f(λx. x x)               # no type can contain itself
            a :: (α\\α)/α : λq p. both(p, q)  # add: pointwise both
            a :: (α\\α)/α : λq p. p ∧ q       # add: pointwise and
            """)
    void aTypeErrorHasItsPlaceAndItsReason(String lines, String message) {
        assertThat(Examples.diagnostics("pcg", HEADER + lines.replace(" ¶ ", "\n") + "\nrains :: s"))
                .filteredOn(line -> line.contains("error:"))
                .singleElement()
                .asString()
                .contains(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a :: vp\nb :: s/vp : λP. P(ann)", "a :: s\nand :: (α\\α)/α : λq p. p ∧ q"})
    void theOfferedLineMendsTheError(String lines) throws FileException {
        assertThat(Examples.diagnostics("pcg", mended(HEADER + lines + "\n"))).isEmpty();
    }

    private static String mended(String text) throws FileException {
        Diagnostic error = Formalisms.of("a.pcg")
                .read(new SourceText("", text), Token.IGNORED)
                .diagnostics()
                .get(0);
        return Edit.applyAll(error.fixes().get(0).edits(), text);
    }

    @Test
    void theOfferedLineGoesUnderTheLastTypeOrElseAtTheEnd() throws FileException {
        assertThat(mended(HEADER + "a :: s/pp\n")).isEqualTo(HEADER + "type pp = e\na :: s/pp\n");
        assertThat(mended("const a : t\na :: s\n")).isEqualTo("const a : t\na :: s\ntype s = t\n");
    }

    @Test
    void pointwiseIsOfferedOnlyForAConnectiveAtAVariableCategory() {
        assertThat(Stream.of(
                        "a :: s : rain ∧ λx. x",
                        "a :: α/α : λp. ¬p ¶ b :: s",
                        "const f : tt ¶ a :: α/α : λp. f(p) ¶ b :: s"))
                .allSatisfy(lines -> assertThat(Examples.diagnostics("pcg", HEADER + lines.replace(" ¶ ", "\n")))
                        .singleElement()
                        .asString()
                        .contains("error:")
                        .doesNotContain("pointwise"));
    }

    @Test
    void aDeclaredLetterIsNoForgottenVariable() {
        assertThat(Examples.diagnostics("pcg", HEADER + "const p : t\na :: s : p ∧ q"))
                .singleElement()
                .asString()
                .contains("no λ binds 'q'");
    }

    @Test
    void anUntypedFileIsWarnedOfALoneLogicalConstantThatCannotFit() {
        assertThat(Examples.diagnostics("pcg", "a :: (s/s)/s : not\nb :: (s/s)/s : nought"))
                .singleElement()
                .asString()
                .startsWith("1:16: warning: this meaning cannot fit its category");
    }

    @Test
    void onlyASentenceHasATypeOfItsOwnInAnUntypedFile() {
        assertThat(Stream.of("s", "S[dcl]", "np"))
                .map(atom -> Logic.NONE
                        .meaning(Terms.of("a"), new Type.Atom(atom))
                        .type()
                        .orElseThrow()
                        .angled())
                .containsExactly("t", "t", "e");
    }

    @Test
    void aDeclaredConstantKeepsItsTypeInAMeaningAndInTheEditor() {
        String text = HEADER + "const age : <e,i>\nrains :: s\na :: np\\s : λx. age(x) = age(bob)";
        assertThat(logic("pcg", text)
                        .meaning(Terms.of("age"), new Type.Variable("α"))
                        .type())
                .contains(Terms.type("<e,i>"));
        Function<String, Optional<String>> at = part ->
                Interpreted.typeAt(Examples.grammar("pcg", text), new SourceText("", text), text.lastIndexOf(part));
        assertThat(at.apply("age")).contains("age : <e,i>");
        assertThat(at.apply("rains").orElseThrow()).endsWith(" : t");
    }

    @Test
    void anAbstractGrammarsOwnAndLendsNoTypeToItsSign() {
        Symbol sign = Symbol.constant("&", Terms.type("<t,tt>"));
        Symbol own = Symbol.constant("and", Terms.type("<e,ee>"));
        Symbol p = Symbol.constant("p", Type.Atom.T);
        LogicSignature signature = new LogicSignature(List.of(Type.Atom.E, Type.Atom.T), List.of(sign, own, p));
        assertThat(signature
                        .meaning(LongForm.of(sign.apply(p).apply(p), Type.Atom.T, () -> {}))
                        .fields())
                .containsEntry("formula", "p ∧ p")
                .containsEntry("type", "t");
        assertThat(signature.logic().typeOfAtom("e")).contains(Type.Atom.E);
    }

    @Test
    void anEntryThatFailsFixesNoConstant() {
        assertThat(Examples.diagnostics("pcg", HEADER + "a :: s : rain(bob) ∧ λx. x\nc :: s : rain\n"))
                .singleElement()
                .asString()
                .startsWith("4:");
    }

    @Test
    void anUntypedFileIsOnlyWarnedOnceALine() {
        assertThat(Examples.diagnostics("pcg", """
                a, b :: s/s : ⟨ann, bob⟩
                c :: s : like(like)
                d :: s/s : λp. ¬p
                """))
                .singleElement()
                .asString()
                .startsWith("1:15: warning: this meaning cannot fit its category");
        assertThat(logic("pcg", "type, const :: s : f(a)").signs()).isFalse();
        assertThat(logic("pcg", "a :: s : p ∧ q").signs()).isTrue();
    }

    @Test
    void theEditorIsToldTheTypeOfTheSmallestSubterm() {
        String text = HEADER + "every :: (s/(np\\s))/n : λP Q. ∀x. P(x) → Q(x)";
        Function<String, Optional<String>> at = part ->
                Interpreted.typeAt(Examples.grammar("lambek", text), new SourceText("", text), text.lastIndexOf(part));
        assertThat(at.apply("P")).contains("P : <e,t>");
        assertThat(at.apply("→")).contains("→ : <t,<t,t>>");
        assertThat(at.apply(")")).contains("Q(x) : t");
        assertThat(at.apply("every")).isEmpty();
        String two = HEADER + "sees :: (np\\s)/np : λy x. see(x,y)";
        assertThat(Interpreted.typeAt(Examples.grammar("pcg", two), new SourceText("", two), two.lastIndexOf('(')))
                .contains("see(x) : <e,t>");
    }

    @Test
    void aFailedUnificationChangesNothing() {
        TypeUnifier unifier = new TypeUnifier();
        Type unknown = unifier.unknown();
        assertThat(unifier.unify(new Type.Arrow(unknown, Type.Atom.E), Terms.type("tt")))
                .isFalse();
        assertThat(unifier.unify(Terms.type("(e*t)"), Terms.type("et"))).isFalse();
        assertThat(unifier.unify(unknown, unknown)).isTrue();
        int mark = unifier.begin();
        assertThat(unifier.unify(Type.Atom.T, unknown)).isTrue();
        assertThat(unifier.resolve(unknown)).isEqualTo(Type.Atom.T);
        unifier.undo(mark);
        assertThat(unifier.resolve(unknown)).isEqualTo(unknown);
    }

    @Test
    void reductionKeepsATermsType() {
        Random random = new Random(5);
        int typable = 0;
        for (int round = 0; round < 3000; round++) {
            Term term = Terms.random(random, 3);
            Typed typed;
            try {
                typed = Logic.NONE.propositions(List.of(term)).get(0);
            } catch (TypeMismatch untypable) {
                continue;
            }
            typable++;
            assertThat(typed.nodes())
                    .filteredOn(node -> node.term() instanceof Term.Application)
                    .allSatisfy(node -> assertThat(node.parts().get(0).type())
                            .isEqualTo(new Type.Arrow(node.parts().get(1).type(), node.type())));
            Term normal = Normaliser.normalForm(term, Set.of()).orElseThrow();
            assertThat(Logic.NONE.propositions(List.of(normal)).get(0).type()).isEqualTo(Type.Atom.T);
        }
        assertThat(typable).isGreaterThan(100);
    }

    @Test
    void aMeaningIsComparedAsATermOrAsText() {
        Meaning meaning = meaning("(λP. some(λx. P x))(dog)");
        assertThat(Stream.of("∃y. dog(y)", "some(λx1. dog(x1))", "exists z. dog z"))
                .allMatch(meaning::isWritten);
        assertThat(Stream.of("∀y. dog(y)", "(λP. ∃x. P x)(dog)", "∃(")).noneMatch(meaning::isWritten);
        assertThat(Logic.NONE.meaning(new Term.Constant("R+D"), Type.Atom.T).isWritten("R+D"))
                .isTrue();
        assertThat(meaning.fields()).containsExactly(Map.entry("formula", "∃x1.dog(x1)"));
        assertThat(meaning.isOpen()).isFalse();
        assertThat(meaning.typeCaption()).isEmpty();
        assertThat(meaning("(λx. x x)(λx. x x)").canonical()).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            farm.lambek; every dog barks;   ∀x1.(dog(x1) → bark(x1))
            school.pcg;  every pupil sings; ∀x1.(pupil(x1) → sing(x1))
            island.ccg;  every crab hides;  ∀x1.(crab(x1) → hide(x1))
            garden.acg;  every bee hums;    ∀x1.(bee(x1) → hum(x1))
            """)
    void eachFormalismGivesTheFormulaAndShowsTypesInItsProof(String sample, String sentence, String formula) {
        Grammar grammar = Examples.sample(sample);
        Reading reading = Examples.first(Examples.parse(grammar, sentence));
        assertThat(Meaningful.of(reading).orElseThrow().fields())
                .containsEntry("formula", formula)
                .containsEntry("type", "t");
        assertThat(grammar.formalism().views())
                .flatMap(
                        view -> Examples.texts(reading.figure(view.name(), true).draw(Folding.DEFAULT)))
                .contains("t", "⟨e,t⟩");
    }

    @Test
    void anAbstractGrammarsSignIsLogicalOnlyAtItsType() {
        Symbol and = Symbol.constant("&", Terms.type("<t,tt>"));
        Symbol minus = Symbol.constant("-", Terms.type("ee"));
        Symbol all = Symbol.constant("all", Terms.type("et"));
        Symbol a = Symbol.constant("a", Type.Atom.E);
        LogicSignature signature = new LogicSignature(List.of(Type.Atom.E, Type.Atom.T), List.of(and, minus, all, a));
        Term atom = all.apply(minus.apply(a));
        Meaning meaning = signature.meaning(LongForm.of(and.apply(atom).apply(atom), Type.Atom.T, () -> {}));
        assertThat(meaning.fields())
                .containsEntry("formula", "all(-(a)) ∧ all(-(a))")
                .containsEntry("type", "t");
        assertThat(signature.logic().logical(Terms.of("all"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            a => S/S {\\p q.(p <-> q)} ; 6:11: error: 'λq.(p ↔ q)' has the type <t,t>, but t is wanted
            unary N => NP              ; 6:1: error: 'x' in the implied meaning 'λx.x' has the type <e,t>, but e is wanted
            """)
    void aSubtermWithNoTextOfItsOwnIsCitedByItsNames(String line, String message) {
        assertThat(Examples.diagnostics(
                        "ccg",
                        ":- S, NP, N\nrules textbook\ntype S = t\ntype NP = e\ntype N = et\n" + line + "\nrains => S"))
                .filteredOn(found -> found.contains("error:"))
                .singleElement()
                .asString()
                .startsWith(message);
    }
}
