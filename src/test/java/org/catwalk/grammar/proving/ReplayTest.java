package org.catwalk.grammar.proving;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.catwalk.Examples;
import org.catwalk.analysis.Expectation;
import org.catwalk.grammar.Grammar;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parser;
import org.catwalk.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayTest {
    private static final Budget ANY = Budget.unlimited();

    private static ProofState start(Parser parser, List<String> words) {
        return parser.algorithm().proving(words, ANY).orElseThrow();
    }

    private static ProofState start(String grammar, String sentence) {
        return start(Examples.parser(Examples.grammar("pcg", grammar)), Words.split(sentence));
    }

    private static Replay finished(Replay begun) {
        Replay replay = begun;
        while (!replay.state().isProved()) {
            ProofState.Hint hint = replay.state().hint(ANY).orElseThrow();
            List<ProofState.Part> parts = replay.state().parts();
            ProofState.Move move = parts.get(hint.part()).moves().get(hint.move());
            replay = replay.then(
                    Replay.Act.of(parts, hint.part(), move),
                    move.make().apply(ANY).phrase().orElseThrow(),
                    ANY);
        }
        return replay;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"english.pcg", "first.cdg", "relatives.ccg", "agreement.cclg", "hypotheses.lambek", "scope.acg"})
    void aProofOutlivesACommentInEveryFormalism(String name) {
        Expectation line = Examples.suite(name).expectations().get(0);
        Replay proof = finished(
                Replay.of(start(new Parser(Examples.sample(name), line.settings()), line.words()), List.of(), ANY));
        Grammar again = Examples.grammar(name.substring(name.indexOf('.') + 1), "\n\n" + Examples.sampleText(name));
        Replay replayed = Replay.of(start(new Parser(again, line.settings()), line.words()), proof.acts(), ANY);
        assertThat(replayed.lost()).isEmpty();
        assertThat(replayed.state().isProved()).isTrue();
        assertThat(replayed.state().figure().text(200))
                .isEqualTo(proof.state().figure().text(200));
    }

    @Test
    void whatStillHoldsIsKeptAndTheRestComesBackWithItsEntry() {
        String grammar = "the :: np/n\ncat :: n\nnaps :: np\\s";
        Replay proof = finished(Replay.of(start(grammar, "the cat naps"), List.of(), ANY));
        Replay changed = Replay.of(start(grammar.replace("np\\s", "np\\t"), "the cat naps"), proof.acts(), ANY);
        assertThat(changed.lost())
                .map(act -> act.description().toString())
                .containsExactly("naps :: np\\s", "\\E on “the cat” and “naps”");
        assertThat(changed.state().parts()).map(ProofState.Part::detail).containsExactly("np", "", "?");
        assertThat(Replay.of(start(grammar, "the cat naps"), changed.acts(), ANY)
                        .state()
                        .isProved())
                .isTrue();

        List<ProofState.Part> parts = changed.state().parts();
        ProofState.Move entry = parts.get(2).moves().get(0);
        Replay mended = changed.then(
                Replay.Act.of(parts, 2, entry), entry.make().apply(ANY).phrase().orElseThrow(), ANY);
        assertThat(mended.lost()).isEmpty();
        assertThat(mended.state().parts()).map(ProofState.Part::detail).containsExactly("t");
        assertThat(mended.undone().state().parts()).map(ProofState.Part::detail).containsExactly("np", "", "np\\t");
    }
}
