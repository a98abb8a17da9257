package org.catwalk.formalism.cdg;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.catwalk.Examples;
import org.catwalk.cli.Run;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case makes one slip in a good grammar. The first advice must undo it, and the reason must say what it was. */
class DependencyAdviceTest {
    private static final String GOOD = """
            goal root
            feature num = sg, pl
            class Name = Åsa, Per
            $Name :: np{num=sg}
            en :: art{num=sg}
            många :: art{num=pl}
            hund, boll :: [attr*\\art{num=sg}\\np{num=sg}]
            hundar :: [attr*\\art{num=pl}?\\np{num=pl}]
            fisk :: [attr*\\art{num=?N}\\np{num=?N}]
            bra :: attr
            idag :: mod
            till :: [dative/np]
            sover :: [np\\root/mod*]   % no object
            ser :: [np\\root/mod*/np]
            ger :: [np\\root/mod*/dative/np]
            vill :: [np\\root/inf], [<-obj\\root/inf/np]
            se :: [inf/np], [inf]^{<+obj}
            vad :: <-obj
            """;

    @TempDir
    Path folder;

    private JsonNode explain(String grammar, String... arguments) throws IOException {
        Path file = Files.writeString(folder.resolve("g.cdg"), grammar);
        return Run.of(Stream.concat(Stream.of("explain", file.toString(), "--format", "json"), Stream.of(arguments))
                        .toArray(String[]::new))
                .json()
                .get(0);
    }

    private static String followed(String text, JsonNode advice) {
        SourceText source = new SourceText("", text);
        ToIntFunction<JsonNode> offset =
                place -> source.line(place.get("line").asInt()).start()
                        + place.get("column").asInt()
                        - 1;
        List<Edit> edits = new ArrayList<>();
        advice.get("edits")
                .forEach(edit -> edits.add(new Edit(
                        new Span(offset.applyAsInt(edit.get("from")), offset.applyAsInt(edit.get("to"))),
                        edit.get("text").asText())));
        return Edit.applyAll(edits, text);
    }

    private void check(String right, String wrong, String reason, String... arguments) throws IOException {
        assertThat(GOOD).containsOnlyOnce(right);
        String broken = GOOD.replace(right, wrong);
        JsonNode answer = explain(broken, arguments);
        assertThat(Edit.between(GOOD, followed(broken, answer.at("/advice/0"))))
                .as("%s", answer.get("advice").findValuesAsText("text"))
                .isEqualTo(Edit.between(GOOD, GOOD));
        assertThat(answer.get("reason").asText()).contains(reason);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '¦',
            value = {
                "många :: art{num=pl} ¦ många :: art{num=sg} ¦ många hundar sover ¦ “hundar” needs an art with num=pl on its left, but “många” has num=sg.",
                "mod*/dative/np] ¦ mod*/np] ¦ Per ger hundar till Åsa ¦ “ger” takes no dative on its right, so “till Åsa” is left over.",
                "mod*/dative/np] ¦ mod*/np/dative] ¦ Per ger hundar till Åsa ¦ takes dative and then np on its right, from the nearest outwards, but finds np and then dative.",
                "root/mod*]  ¦ root/mod*/dative] ¦ Per sover ¦ “sover” needs a dative on its right, and finds none.",
                "[inf/np] ¦ [np\\inf] ¦ Per vill se Åsa ¦ “se” takes its np on the left, but “Åsa” is on its right.",
                "root/mod*]  ¦ root/mod?] ¦ Per sover idag idag ¦ “sover” takes only one mod on its right, so “idag” is left over.",
                "bra :: attr ¦ bra :: Attr ¦ bra hundar sover ¦ but “bra” is an Attr.",
                "[np\\root/mod*/np] ¦ [root\\np/mod*/np] ¦ Per ser Åsa ¦ and not first as in CCG.",
                "^{<+obj} ¦ ^{+>obj} ¦ vad vill Per se ¦ the +>obj of “se” (word 4) finds no ->obj on its right.",
                "Åsa, Per ¦ Åsa ¦ Åsa vill se Per ¦ “Per”",
                "goal root ¦ goal S ¦ Per sover ¦ “Per sover” is a root, but the goal is S."
            })
    void aSlipThatShutsASentenceOutIsUndone(String right, String wrong, String sentence, String reason)
            throws IOException {
        check(right, wrong, reason, sentence);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '¦',
            value = {
                "en :: art{num=sg} ¦ en :: art ¦ en hundar sover ¦ The entry art of “en” lets the sentence in: its art says nothing of num.",
                "art{num=sg}\\np ¦ art{num=sg}?\\np ¦ hund sover ¦ its art{num=sg}? may be left out.",
                "[dative/np] ¦ [dative/np*] ¦ Per ger hundar till ¦ its np* takes any number, or none.",
                "idag :: mod ¦ idag :: mod, dative ¦ Per ger Åsa idag ¦ The entry dative of “idag” lets the sentence in."
            })
    void aSlipThatLetsASentenceInIsUndone(String right, String wrong, String sentence, String reason)
            throws IOException {
        check(right, wrong, reason, sentence, "--unwanted");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '¦',
            value = {"(det @ -1 | amdo @ -2) ¦ (det @ -1 | amod @ -2)", "(det @ -1) ¦ (det @ -1 | amod)"})
    void aSlipInANamedArgumentIsUndoneThere(String wrong, String right) throws IOException {
        String entries =
                "\nthe :: det\nold :: amod\nred :: amod\nmen :: [M*\\subj]\nboats :: [M*\\obj]\nrow :: [subj\\S/obj]\n";
        String broken = "let M = " + wrong + entries;
        assertThat(followed(broken, explain(broken, "the old men row red boats").at("/advice/0")))
                .isEqualTo("let M = " + right + entries);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '¦',
            value = {
                "let M = (a @ -1 | b @ -2); v :: [M\\S]; y :: b ¦ let M = (a @ -1); v :: [M\\S]; y :: b",
                "v :: [(a @ -1 | b @ -2)\\S]; y :: b ¦ v :: [(a @ -1)\\S]; y :: b",
                "v :: [(b @ -2 | a @ -1)\\S]; y :: b ¦ v :: [(a @ -1)\\S]; y :: b",
                "v :: [a\\S]; y :: b; $A :: a; class A = z @ -1, unknown *s, y @ -2 ¦ v :: [a\\S]; y :: b; $A :: a; class A = z @ -1, unknown *s"
            })
    void whatIsTakenOutTakesItsOwnWeightAlongAndNothingElse(String wrong, String right) throws IOException {
        String rest = "\nx :: a\nw :: [b\\S]\n";
        String broken = wrong.replace("; ", "\n") + rest;
        List<String> results = new ArrayList<>();
        explain(broken, "y v", "--unwanted").get("advice").forEach(advice -> results.add(followed(broken, advice)));
        assertThat(results).contains(right.replace("; ", "\n") + rest);
    }

    @Test
    void anUnwantedReadingIsToldByItsOwnArc() throws IOException {
        String grammar = "she :: subj\nsaw :: [subj\\S/circ*/obj]\nmen :: [obj/attr?]\nthere :: circ, attr\n";
        Set<String> reasons = new HashSet<>();
        for (String reading : List.of("1", "2")) {
            JsonNode answer = explain(grammar, "she saw men there", "--unwanted", "--reading", reading);
            reasons.add(answer.get("reason").asText().replaceFirst(",.*", ""));
            assertThat(Examples.parse(
                                    Examples.grammar("cdg", followed(grammar, answer.at("/advice/0"))),
                                    "she saw men there")
                            .count())
                    .isEqualTo(Examples.exactly(1));
        }
        assertThat(reasons)
                .containsExactlyInAnyOrder(
                        "Only in this reading is “there” the circ of “saw”",
                        "Only in this reading is “there” the attr of “men”");
    }

    @Test
    void aWordUnlikeAllOthersGetsTheCategoryThatItsNeighboursCallFor() throws IOException {
        assertThat(explain(GOOD, "Per och Åsa sover").get("advice").findValuesAsText("text"))
                .contains("Give “och” the category [np\\np/np].");
    }

    @Test
    void twoNewWordsGetAnEntryEach() throws IOException {
        assertThat(followed(GOOD, explain(GOOD, "Lars skrattar").at("/advice/0")))
                .contains("Per, Lars", "skrattar :: [np\\root/mod*]");
    }

    @Test
    void aPhraseOfAnotherCategoryNeedsAnotherGoal() throws IOException {
        assertThat(explain(GOOD, "en bra hund").at("/advice/0/args")).hasToString("[\"--goal\",\"np\"]");
    }
}
