package org.catwalk.formalism.cdg;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.catwalk.Examples;
import org.catwalk.analysis.EntryRow;
import org.catwalk.cli.Run;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.capability.Keywords;
import org.catwalk.grammar.capability.Scored;
import org.catwalk.source.SourceText;
import org.catwalk.source.Token;
import org.catwalk.weight.Weight;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WeightsTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 150);

    private static long score(Reading reading) {
        return Scored.of(reading).orElseThrow();
    }

    private static List<String> arcs(List<Reading> readings) {
        return readings.stream()
                .map(reading -> reading.fields().get("arcs").toString())
                .toList();
    }

    private static List<String> scores(String text, String sentence) {
        return Examples.readings(Examples.parse(Examples.grammar("cdg", text), sentence, "best", "9"), 9).stream()
                .map(reading -> Weight.print(score(reading)))
                .toList();
    }

    /** Without --best the chart follows bundles and knows no weight, so it is another algorithm altogether. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theBestReadingsAreTheFirstOfAllSorted(boolean dense) {
        int ambiguous = 0;
        int rounds = dense ? ROUNDS / 10 : ROUNDS;
        for (int seed = 0; seed < rounds; seed++) {
            RandomLexicon lexicon = RandomLexicon.of(new Random(seed * 7919L), true, dense);
            Grammar grammar = lexicon.grammar();
            String trees = seed % 3 == 0 ? "true" : "";
            List<Reading> all = Examples.readings(Examples.parse(grammar, lexicon.sentence(), "trees", trees), 100_000);
            Map<String, Long> expected = new HashMap<>();
            all.forEach(reading -> expected.put(arcs(List.of(reading)).get(0), score(reading)));
            ambiguous += all.size() > 3 ? 1 : 0;
            for (String algorithm : List.of("astar", "pars")) {
                List<Reading> best = Examples.readings(
                        Examples.parse(
                                grammar, lexicon.sentence(), "trees", trees, "algorithm", algorithm, "best", "12"),
                        12);
                assertThat(best.stream().map(WeightsTest::score).toList())
                        .as(lexicon.text())
                        .isEqualTo(expected.values().stream()
                                .sorted(Comparator.reverseOrder())
                                .limit(12)
                                .toList());
                assertThat(arcs(best))
                        .doesNotHaveDuplicates()
                        .map(expected::get)
                        .isEqualTo(best.stream().map(WeightsTest::score).toList());
                for (int most : List.of(1, 3)) {
                    assertThat(arcs(Examples.readings(
                                    Examples.parse(
                                            grammar,
                                            lexicon.sentence(),
                                            "trees",
                                            trees,
                                            "algorithm",
                                            algorithm,
                                            "best",
                                            "" + most),
                                    most)))
                            .as(lexicon.text())
                            .isEqualTo(arcs(best).subList(0, Math.min(most, best.size())));
                }
            }
        }
        assertThat(ambiguous).isGreaterThan(rounds / 4);
    }

    @Test
    void aScoreAddsTheMemberTheCategoryAndEachAlternativeThatIsUsed() {
        assertThat(scores(
                        "class N = cats @ -1\nlet M = (amod @ -0.25 | det)\n$N :: [M*\\S] @ 0.5\nbig :: amod @ -0.1, det @ -0.2",
                        "big big cats"))
                .containsExactly("-0.9", "-1.05", "-1.05", "-1.2");
    }

    @Test
    void ofSeveralWaysToOneReadingTheBestCounts() {
        assertThat(scores("a :: x\nb :: [(x @ -3)?\\(x @ -1)?\\S] @ -1, [x\\S] @ -2.5", "a b"))
                .containsExactly("-2");
    }

    @Test
    void aWordThatTheLexiconLacksGetsTheLongestPatternThatFits() {
        String text = "unknown * :: subj @ -5\nunknown lower *s :: subj @ -1\nany *p :: [subj\\S] @ -2\ncats :: subj\n";
        assertThat(Stream.of("dogs nap", "Dogs nap", "cats nap")
                        .map(sentence -> scores(text, sentence).get(0)))
                .containsExactly("-3", "-7", "-2");
    }

    @Test
    void supertagsTakeThePlaceOfAWordsEntries(@TempDir Path folder) throws IOException {
        Path grammar = Files.writeString(folder.resolve("g.cdg"), "time :: subj\nflies :: [subj\\S]\n");
        Path tags = Files.writeString(
                folder.resolve("t.jsonl"),
                "[{\"word\":\"time\",\"supertags\":[{\"tag\":\"[S/obj]\",\"score\":-0.5},{\"tag\":\"[\",\"score\":0}]},{\"word\":\"flies\",\"supertags\":[{\"tag\":\"obj\",\"score\":-1}]}]\n");
        Run run = Run.of(
                "parse", grammar.toString(), "--supertags", tags.toString(), "--best", "1", "--format", "conllu");
        assertThat(run.out()).contains("# score = -1.5", "2\tflies\t_\t_\t_\t_\t1\tobj");
        assertThat(run.err()).contains("a supertag is dropped: the category '['");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '¦',
            value = {
                "w :: [(a @ 1)\\S] ¦ 1:12: error: the weight of an alternative cannot be above 0",
                "w :: [a\\S @ -1] ¦ 1:11: error: a weight follows the whole category",
                "w @ -1 :: S ¦ 1:3: error: a weight follows a category, or a word in a 'class' line",
                "let M = (a | b); w :: M ¦ 2:6: error: 'M' is defined by 'let' on line 1",
                "let M = (a); let M = (b) ¦ 2:5: error: the argument 'M' is already defined",
                "let M = (a); w :: [(M @ 0)\\S] ¦ 2:8: error: 'M' is defined by 'let' on line 1",
                "w :: [(S @ 0)] ¦ 1:7: error: a head has no weight",
                "let M = (a)* ¦ 1:12: error: a 'let' has no suffix"
            })
    void aMisplacedWeightOrNameIsAnErrorAtItsPlace(String lines, String diagnostic) {
        assertThat(Examples.diagnostics("cdg", lines.replace("; ", "\n")))
                .singleElement()
                .asString()
                .startsWith(diagnostic);
    }

    /** Without weights every reading ties with every other, and with whole ones most do. */
    @Test
    void tiesKeepTheirOrderHoweverManyReadingsAreAskedFor() {
        for (int seed = 0; seed < ROUNDS / 6; seed++) {
            RandomLexicon lexicon = RandomLexicon.of(new Random(seed * 1021L), true, true);
            String text = lexicon.text().replaceAll("@ -[01]\\.\\d", "@ 0").replaceAll("@ -[23]\\.\\d", "@ -1");
            Grammar grammar = Examples.grammar("cdg", text);
            List<String> longest =
                    arcs(Examples.readings(Examples.parse(grammar, lexicon.sentence(), "best", "60"), 60));
            for (int most : List.of(1, 2, 7)) {
                assertThat(arcs(Examples.readings(
                                Examples.parse(grammar, lexicon.sentence(), "best", "" + most), most)))
                        .as("the best %s with seed %s", most, seed)
                        .isEqualTo(longest.subList(0, Math.min(most, longest.size())));
            }
        }
    }

    @Test
    void anAnyPatternAddsNoCategoryThatTheWordHasUnderAnotherName() {
        assertThat(scores("let M = (a | b)\nx :: a\nv :: [M\\S] @ -3\nany *v :: [(b|a)\\S] @ -1", "x v"))
                .containsExactly("-3");
    }

    @Test
    void patternsAreListedAmongTheEntries() {
        assertThat(Examples.grammar("cdg", "class N = cats, unknown *s @ -4\n$N :: S @ -1\nany capital * :: S")
                        .entries())
                .map(entry -> entry.words() + " " + Weight.print(entry.weight().orElseThrow()))
                .containsExactly("[cats] -1", "[unknown *s] -5", "[any capital *] 0");
    }

    @Test
    void theEditorIsToldTheWordsOfStatementsAndPatterns() {
        assertThat(new Cdg().as(Keywords.class).orElseThrow().keywords())
                .contains("anchored", "let", "unknown", "capital");
    }

    @Test
    void aPatternIsOneRowOfTheLexiconTable() {
        SourceText source =
                new SourceText("g.cdg", "class N = unknown *s\n$N :: S\nunknown lower *ed, went :: S @ -2\n");
        List<Token> tokens = new ArrayList<>();
        Grammar grammar = new Cdg().read(source, tokens::add).grammar().orElseThrow();
        assertThat(EntryRow.of(List.of(new Cdg().entryForm()), source, tokens, grammar.entries()))
                .map(row -> row.cell(0) + "|" + row.weight())
                .containsExactly("$N|", "unknown lower *ed|-2", "went|-2");
    }
}
