package org.catwalk.analysis.advice;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.catwalk.Examples;
import org.catwalk.analysis.Expectation;
import org.catwalk.analysis.Suite;
import org.catwalk.cli.Run;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parser;
import org.catwalk.parsing.Verdict;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AdviserTest {
    private static final String FINNISH = """
            Äiti, Matti :: np
            koira, kissa, isoäiti :: np
            iso :: np/np
            nukkuu, syö :: np\\s
            näkee :: (np\\s)/np
            """;

    @TempDir
    Path folder;

    private Run explain(String grammar, String suite, String... arguments) throws IOException {
        Path file = Files.writeString(folder.resolve("g.pcg"), grammar);
        if (!suite.isEmpty()) {
            Files.writeString(folder.resolve("g.sentences"), suite);
        }
        return Run.of(Stream.concat(Stream.of("explain", file.toString()), Stream.of(arguments))
                .toArray(String[]::new));
    }

    private JsonNode json(String grammar, String suite, String... arguments) throws IOException {
        String[] all = Stream.concat(Stream.of(arguments), Stream.of("--format", "json"))
                .toArray(String[]::new);
        return explain(grammar, suite, all).json().get(0);
    }

    /** Follows the edits as an outside program would, by lines and columns in code points. */
    private static String edited(String text, JsonNode advice) {
        SourceText source = new SourceText("", text);
        ToIntFunction<JsonNode> offset = place -> text.offsetByCodePoints(
                source.line(place.get("line").asInt()).start(),
                place.get("column").asInt() - 1);
        List<Edit> edits = new ArrayList<>();
        advice.get("edits")
                .forEach(edit -> edits.add(new Edit(
                        new Span(offset.applyAsInt(edit.get("from")), offset.applyAsInt(edit.get("to"))),
                        edit.get("text").asText())));
        return Edit.applyAll(edits, text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Koira nukkuu | koira nukkuu",
                "matti nukkuu. | Matti nukkuu",
                "Matti nukkuu . | Matti nukkuu",
                "Aiti syo | Äiti syö",
                "koira nukuu | koira nukkuu",
                "kiora näkee kissa | koira näkee kissa",
                "koiranukkuu | koira nukkuu",
                "koira nuk kuu | koira nukkuu",
                "koira nukkuu nukkuu | koira nukkuu"
            })
    void aSlipInTheSentenceIsMendedThere(String typed, String meant) throws IOException {
        JsonNode first = json(FINNISH, "", typed).at("/advice/0");
        assertThat(first.get("kind").asText()).isEqualTo("sentence");
        assertThat(first.get("sentence").asText()).isEqualTo(meant);
    }

    @Test
    void punctuationThatTheGrammarHasIsSetApart() throws IOException {
        String grammar = "goal t\n" + FINNISH + "\".\" :: s\\t\n";
        assertThat(json(grammar, "", "koira nukkuu.").at("/advice/0/sentence").asText())
                .isEqualTo("koira nukkuu .");
        assertThat(json(grammar, "", "koira nukkuu").get("advice").findValuesAsText("sentence"))
                .contains("koira nukkuu .");
    }

    @Test
    void aFullStopIsNeverMadePartOfANewWord() throws IOException {
        JsonNode answer = json(FINNISH, "", "koira nukkuu.");
        assertThat(answer.get("advice").findValuesAsText("kind")).containsOnly("sentence");
        assertThat(answer.get("repairs")).isEmpty();
    }

    @Test
    void aWordThatTheSuiteUsesIsNoTypingSlip() throws IOException {
        assertThat(json(FINNISH, "", "koiraa nukkuu").at("/advice/0/kind").asText())
                .isEqualTo("sentence");
        JsonNode answer = json(FINNISH, "Matti näkee koiraa\n", "koiraa nukkuu");
        assertThat(answer.get("advice").findValuesAsText("kind")).containsOnly("grammar");
        assertThat(answer.at("/advice/0/mends").asInt()).isEqualTo(1);
        assertThat(answer.at("/repairs/0/add").asText()).isEqualTo("koiraa :: np");
    }

    @Test
    void aPhraseOfAnotherCategoryGetsThatGoalUnlessTheSuiteListsIt() throws IOException {
        assertThat(json(FINNISH, "", "iso koira").at("/advice/0/args").toString())
                .isEqualTo("[\"--goal\",\"np\"]");
        assertThat(json(FINNISH, "iso koira\nkoira nukkuu\n", "iso koira")
                        .get("advice")
                        .findValuesAsText("kind"))
                .containsOnly("grammar");
    }

    @Test
    void anOptionThatShutsTheSentenceOutIsDroppedAndTheOthersStay() throws IOException {
        JsonNode answer = json(FINNISH, "", "koira nukkuu", "--goal", "np", "--algorithm", "chart", "--timeout", "9");
        assertThat(answer.at("/advice/0/args").toString())
                .contains("\"--algorithm\",\"chart\"")
                .doesNotContain("np", "timeout");
    }

    @Test
    void editsThatBreakNoLineComeFirstAndTheirCountsAreTrue() throws IOException {
        String grammar = FINNISH.replace("nukkuu, syö", "nukkuu, syö, juo");
        String suite = "koira syö\nMatti syö koira\n*syö koira\nkissa näkee koira\n";
        JsonNode advice = json(grammar, suite, "kissa syö koira").get("advice");
        assertThat(advice.at("/0/mends").asInt()).isEqualTo(1);
        assertThat(advice.findValues("breaks"))
                .map(breaks -> breaks.asInt() > 0)
                .startsWith(false)
                .isSorted();
        List<Expectation> lines = Suite.read(new SourceText("", suite)).expectations();
        Function<String, Long> passing = text -> lines.stream()
                .filter(line -> line.check(Examples.grammar("pcg", text), Settings.DEFAULT, () -> false)
                                .status()
                        == Expectation.Status.PASSED)
                .count();
        for (JsonNode piece : advice) {
            assertThat(passing.apply(edited(grammar, piece)) - passing.apply(grammar))
                    .isEqualTo(piece.get("mends").asInt() - piece.get("breaks").asInt());
        }
    }

    @Test
    void aSuiteWithAnErrorIsIgnoredWithAWarning() throws IOException {
        Run run = explain(FINNISH, "koira \"nukkuu\n", "koira haukkuu", "--format", "json");
        assertThat(run.err()).contains("ignores the suite", "g.sentences:1:");
        assertThat(run.json().get(0).at("/advice/0").has("mends")).isFalse();
    }

    @Test
    void anUnwantedReadingGoesAndTheOtherStays() throws IOException {
        String grammar = "Ann :: np : ann\nducks :: np\\s : duck\nducks :: np\\s : dodge\n";
        for (int reading = 1; reading <= 2; reading++) {
            JsonNode answer = json(grammar, "", "Ann ducks", "--unwanted", "--reading", Integer.toString(reading));
            String other =
                    answer.at("/readings/" + (2 - reading) + "/semantics").asText();
            assertThat(answer.get("advice"))
                    .isNotEmpty()
                    .allSatisfy(advice -> assertThat(Examples.field(
                                    Examples.parse(Examples.grammar("pcg", edited(grammar, advice)), "Ann ducks"),
                                    "semantics"))
                            .containsExactly(other));
        }
    }

    @Test
    void questionsThatHaveNoAnswerSaySo() throws IOException {
        assertThat(json(FINNISH, "", "koira nukkuu").get("advice")).isEmpty();
        JsonNode rejected = json(FINNISH, "", "nukkuu koira", "--unwanted");
        assertThat(rejected.get("reason").asText()).contains("rejected already");
        assertThat(rejected.get("advice")).isEmpty();
        assertThat(explain(FINNISH, "", "koira nukkuu", "--reading", "1").status())
                .isEqualTo(2);
        assertThat(explain(FINNISH, "", "koira nukkuu", "--unwanted", "--reading", "2")
                        .err())
                .contains("no reading 2");
    }

    @Test
    void theTextShowsTheLinesBeforeAndAfter() throws IOException {
        assertThat(explain(FINNISH.replace("iso :: np/np", "iso :: np\\np"), "", "iso koira nukkuu")
                        .out())
                .contains("line 3  - iso :: np\\np", "+ iso :: np/np");
    }

    @Test
    void aSpentBudgetGivesTheAdviceSoFarAndSaysSo() {
        SourceText source = new SourceText("", FINNISH);
        Question question = Question.of(
                Examples.parse(Examples.grammar("pcg", FINNISH), "koira nukuu"),
                new Question.Wish.Accepted(),
                source,
                Suite.EMPTY);
        List<Counsel> partial = new CopyOnWriteArrayList<>();
        Counsel counsel = Adviser.advise(
                question,
                Budget.until(
                        () -> partial.stream().anyMatch(some -> !some.advice().isEmpty())),
                partial::add);
        assertThat(counsel.state()).isEqualTo(Counsel.State.CUT_SHORT);
        assertThat(counsel.advice()).hasSize(1).first().isInstanceOf(Advice.Rewording.class);
    }

    /** Some words of a good sentence change places, in a sample of each formalism. */
    @ParameterizedTest
    @ValueSource(
            strings = {"first.pcg", "first.cdg", "agreement.cclg", "loves.acg", "relatives.ccg", "quantifiers.lambek"})
    void allAdviceWorksAndIsTheSameOnEveryRun(String sample) {
        Grammar grammar = Examples.sample(sample);
        SourceText source = new SourceText(sample, Examples.sampleText(sample));
        Expectation line = Examples.suite(sample).expectations().stream()
                .filter(good -> good.grammatical() && good.words().size() > 1)
                .findFirst()
                .orElseThrow();
        List<String> words = new ArrayList<>(line.words());
        Collections.swap(words, 0, 1);
        Question question = Question.of(
                new Parser(grammar, line.settings()).parse(words), new Question.Wish.Accepted(), source, Suite.EMPTY);
        Supplier<List<Advice>> advise = () ->
                Adviser.advise(question, Budget.unlimited(), partial -> {}).advice();
        List<Advice> advice = advise.get();
        assertThat(advice).isEqualTo(advise.get()).hasAtLeastOneElementOfType(Advice.Editing.class);
        for (Advice piece : advice) {
            String text = piece instanceof Advice.Editing editing
                    ? Edit.applyAll(editing.edits(), source.text())
                    : source.text();
            Parser parser = new Parser(
                    Examples.grammar(grammar.formalism().extension(), text),
                    piece instanceof Advice.Resetting resetting ? resetting.settings() : line.settings());
            assertThat(parser.parse(piece instanceof Advice.Rewording rewording ? rewording.words() : words)
                            .verdict())
                    .isEqualTo(Verdict.ACCEPTED);
        }
    }

    @Test
    void changedLinesLeaveOutThoseThatStay() {
        SourceText source = new SourceText("", "a\nb\nc\n");
        assertThat(LineChange.of(List.of(new Edit(new Span(6, 6), "d\n"), new Edit(new Span(0, 2), "")), source))
                .containsExactly(
                        new LineChange(1, List.of("a"), List.of()), new LineChange(4, List.of(), List.of("d")));
        assertThat(LineChange.of(List.of(new Edit(new Span(3, 3), "\nx")), source))
                .containsExactly(new LineChange(3, List.of(), List.of("x")));
    }

    @Test
    void theManualsVerbThatLacksAnArgumentIsBlamedWithNoSuite(@TempDir Path alone) throws IOException {
        String[] blocks = Files.readString(Path.of("docs/advice.md")).split("```\n", -1);
        Path grammar = Files.writeString(alone.resolve("pets.pcg"), blocks[1]);
        assertThat(Run.of("explain", grammar.toString(), "Ann gives Bob the cat")
                        .out())
                .contains(blocks[3].split("…\n", -1)[1]);
    }

    @Test
    void anAdverbOnTheOtherSideStaysAnAdverb() throws IOException {
        JsonNode answer = Run.of("explain", "sample-grammars/pcg/first.pcg", "Bob quietly runs", "--format", "json")
                .json()
                .get(0);
        assertThat(answer.at("/advice/0/edits/0/text").asText()).contains("(np\\s)/(np\\s)");
    }
}
