package org.catwalk.formalism.ccg.advice;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.cli.Run;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mistakes that only CCG can have, in a model-written grammar of Italian. */
class CcgAdviceTest {
    private static final String ITALIAN = """
        rules textbook
        :- S, NP, N
        SG :: S[fin]\\NP[num=sg]
        raise NP => S/⋄(S\\NP)
        unary N[num=pl] => NP[num=pl]
        Marco := NP[num=sg]
        Lucia := NP[num=sg]
        il := NP[num=sg]/⋄N[num=sg]
        libro := N[num=sg]
        libri := N[num=pl]
        nero := N\\⋄N
        dorme := SG
        legge := SG/NP
        scrive := SG/NP
        vuole := SG/⋄(S[inf]\\NP)
        leggere := (S[inf]\\NP)/NP
        e := conj
        """;
    private static final String SUITE = """
        Marco dorme e Lucia legge libri
        Marco legge e Lucia scrive il libro
        Marco vuole leggere libri
        Marco legge il libro nero
        *Marco legge libro
        *Marco legge il nero libro
        """;

    @TempDir
    Path folder;

    private JsonNode explain(String grammar, String... arguments) throws IOException {
        return explainWith(SUITE, grammar, arguments);
    }

    private JsonNode explainWith(String suite, String grammar, String... arguments) throws IOException {
        Path file = Files.writeString(folder.resolve("g.ccg"), grammar);
        Files.writeString(folder.resolve("g.sentences"), suite);
        return Run.of(Stream.concat(
                                Stream.of("explain", file.toString(), "--format", "json", "--timeout", "60"),
                                Stream.of(arguments))
                        .toArray(String[]::new))
                .json()
                .get(0);
    }

    private static Set<String> linesAfter(String text, JsonNode advice) {
        SourceText source = new SourceText("", text);
        ToIntFunction<JsonNode> offset = place -> text.offsetByCodePoints(
                source.line(place.get("line").asInt()).start(),
                place.get("column").asInt() - 1);
        List<Edit> edits = new ArrayList<>();
        advice.get("edits")
                .forEach(edit -> edits.add(new Edit(
                        new Span(offset.applyAsInt(edit.get("from")), offset.applyAsInt(edit.get("to"))),
                        edit.get("text").asText())));
        return lines(Edit.applyAll(edits, text));
    }

    private static Set<String> lines(String text) {
        return text.lines().filter(line -> !line.isBlank()).collect(Collectors.toSet());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        rules textbook | rules textbook, no raising | Marco legge e Lucia scrive il libro | that rule is turned off
        scrive := SG/NP | scrive := SG/⋆NP | Marco legge e Lucia scrive il libro | forbids composition
        libro := N[num=sg] | libro := N[num=sgl] | Marco legge il libro | N[num=sgl]
        unary N[num=pl] | unary N[num=sg] | Marco legge libri | The rule
        leggere := (S[inf]\\NP)/NP | '' | Marco vuole leggere il libro | no entry for “leggere”
        e := conj | '' | Marco dorme e Lucia dorme | no entry for “e”
        """)
    void theFirstAdviceUndoesTheMistake(String right, String wrong, String sentence, String reason) throws IOException {
        String faulty = ITALIAN.replace("\n" + right, "\n" + wrong)
                .replaceFirst("^" + Pattern.quote(right), Matcher.quoteReplacement(wrong));
        JsonNode answer = explain(faulty, sentence);
        assertThat(linesAfter(faulty, answer.at("/advice/0"))).isEqualTo(lines(ITALIAN));
        assertThat(answer.get("reason").asText()).contains(reason);
    }

    @Test
    void aRuleThatAnOptionTurnsOffIsBlamedOnTheOption() throws IOException {
        JsonNode first = explain(ITALIAN, "Marco legge e Lucia scrive il libro", "--rules", "application")
                .at("/advice/0");
        assertThat(first.get("kind").asText()).isEqualTo("option");
        assertThat(first.get("args")).isEmpty();
    }

    @Test
    void aCrossingThatLetsInWordSaladIsStoppedByAMode() throws IOException {
        JsonNode answer = explain(ITALIAN + "sa := SG/S[fin]\n", "Marco Lucia sa dorme", "--unwanted");
        assertThat(answer.get("reason").asText()).contains(">Bx");
        assertThat(answer.at("/advice/0/edits/0/text").asText()).isEqualTo("⋄");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        unary N[num=pl] => NP[num=pl] | Marco legge libri | no unary rule makes one of “libri”
        unary S[pss]\\NP => NP\\NP | Marco legge il libro rubato | that would modify “il libro”
        raise NP => S/⋄(S\\NP) | Marco legge e Lucia scrive il libro | no raise line
        """)
    void aRuleThatSeveralWordsNeedIsProposedWhereItIsMissing(String rule, String sentence, String reason)
            throws IOException {
        String whole = ITALIAN.replace("rules textbook", "rules bank") + """
            unary S[pss]\\NP => NP\\NP
            lettere := N[num=pl]
            rubato := S[pss]\\NP
            perso := S[pss]\\NP
            """;
        String faulty = whole.replace(rule + "\n", "");
        JsonNode answer = explainWith(SUITE + "Lucia scrive lettere\nMarco legge il libro perso\n", faulty, sentence);
        assertThat(linesAfter(faulty, answer.at("/advice/0"))).isEqualTo(lines(whole));
        assertThat(answer.get("reason").asText()).contains(reason);
    }

    @Test
    void noAdviceTurnsARuleOffAndThenOnAgain() throws IOException {
        JsonNode answer = explain(ITALIAN, "Marco legge e Lucia scrive il libro", "--rules", "default,no >B,no <S");
        assertThat(answer.get("advice").findValues("args"))
                .map(JsonNode::toString)
                .contains("[]")
                .noneMatch(args -> args.contains("no >B"));
    }
}
