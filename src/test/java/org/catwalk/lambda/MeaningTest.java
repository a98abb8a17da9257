package org.catwalk.lambda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.catwalk.Examples;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.Token;
import org.junit.jupiter.api.Test;

class MeaningTest {
    private static Meaning of(Term term) {
        return Logic.NONE.meaning(term, new Type.Atom("x"));
    }

    @Test
    void itShowsItsNormalFormOrSaysThatItHasNone() {
        Meaning reduced = of(Terms.of("(λx. dog(x))(rex)"));
        assertThat(reduced.normalForm()).contains(Terms.of("dog(rex)"));
        assertThat(reduced.display()).isEqualTo("dog(rex)");
        Meaning endless = of(Terms.of("(λx. x x)(λx. x x)"));
        assertThat(endless.normalForm()).isEmpty();
        assertThat(endless.display()).contains("no normal form");
    }

    @Test
    void aProofsOwnVariablesAreNumberedAndItsEntriesPutIn() {
        Meaning meaning = Logic.NONE
                .withSigns(false)
                .meaning(Terms.of("λh. barks h"), entry -> Terms.of("λy. ¬quiet(y)"), new Type.Atom("x"));
        assertThat(TermPrinter.named(meaning.start())).isEqualTo("λx1.(λy.¬quiet(y))(x1)");
        assertThat(meaning.normalForm()).contains(Terms.of("λz. ¬quiet(z)"));
        assertThat(meaning.logic().signs()).isFalse();
        assertThat(meaning.display()).contains("not(");
    }

    @Test
    void aNameThatIsNoTermCanBeWrittenInEitherNotation() {
        Meaning meaning = of(Terms.of("not").apply(new Term.Constant("R+D")));
        assertThat(Stream.of("¬R+D", "not(R+D)")).allMatch(meaning::isWritten);
    }

    @Test
    void boundNamesAreColouredApartFromConstants() {
        List<Token> tokens = new ArrayList<>();
        SourceText source = new SourceText("", "λx. f(x)");
        Scanner.eachLine(source, tokens::add, in -> new TermReader(in, (name, span) -> {}).term(), fault -> {});
        assertThat(tokens)
                .filteredOn(token -> source.text(token.span()).matches("[a-z]"))
                .map(Token::kind)
                .containsExactly(Token.Kind.VARIABLE, Token.Kind.CONSTANT, Token.Kind.VARIABLE);
    }

    @Test
    void onlyAHypothesisMakesItOpen() {
        Type e = new Type.Atom("e");
        Term dog = Terms.of("dog");
        assertThat(of(new Term.Application(dog, Symbol.variable("h", e))).isOpen())
                .isTrue();
        assertThat(of(new Term.Application(dog, Symbol.constant("rex", e))).isOpen())
                .isFalse();
    }

    @Test
    void aTypedApplicationGivesItsHeadAndItsArgumentsInOrder() {
        Typed typed = of(Terms.of("give(ann, rex, bone)")).typed().orElseThrow();
        assertThat(typed.head().term()).isEqualTo(Terms.of("give"));
        assertThat(typed.arguments())
                .extracting(Typed::term)
                .containsExactly(Terms.of("ann"), Terms.of("rex"), Terms.of("bone"));
    }

    @Test
    void aMismatchNamesItsSubterm() {
        assertThatThrownBy(() -> of(Terms.of("¬⟨a, b⟩")).typed())
                .isInstanceOfSatisfying(
                        TypeMismatch.class,
                        mismatch -> assertThat(mismatch.describe())
                                .startsWith("'⟨a")
                                .contains("but t is wanted"));
    }

    @Test
    void theConstantsOfABrokenTermAreThoseBeforeItsFault() {
        assertThat(TermReader.constantsOf("λx. see(x, rex)")).containsExactly("see", "rex");
        assertThat(TermReader.constantsOf("see(ann, ")).containsExactly("see", "ann");
    }

    @Test
    void anUntypedFileWarnsOnceOfALineWhoseMeaningCannotFit() {
        assertThat(Examples.diagnostics("pcg", "a, b :: s : λx. x x\nc :: s : λx. x"))
                .singleElement()
                .asString()
                .contains("1:")
                .contains("cannot fit its category");
    }
}
