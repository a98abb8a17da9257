package org.catwalk.formalism.acg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catwalk.Examples;
import org.catwalk.analysis.Expectation;
import org.catwalk.analysis.Suite;
import org.catwalk.analysis.advice.Advice;
import org.catwalk.analysis.advice.Adviser;
import org.catwalk.analysis.advice.Counsel;
import org.catwalk.analysis.advice.Question;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.junit.jupiter.api.Test;

/** A student's mistakes in a German grammar. Advice is right if the whole suite passes after it. */
class AbstractAdviceTest {
    private static final String GERMAN = """
            signature Satzbau =
              S, Neben, Nom, Akk, Dat, N, PP : type;
              VP = Nom -> S : type;
              ANNA, OTTO : Nom;
              IHN : Akk;
              IHR : Dat;
              HUND, MANN : N;       (* both are masculine *)
              DER : N -> Nom;
              DEN : N -> Akk;
              DEM : N -> Dat;
              AUS : Dat -> PP;
              MOD : PP -> N -> N;
              LACHT, RENNT : VP;
              SIEHT : Akk -> VP;
              HILFT : Dat -> VP;
              RUFT_AN : Akk -> VP;
              GIBT : Akk -> Dat -> VP;
              DANKT : Dat -> Nom -> S;
              SAGT : Neben -> VP;
              DASS : Nom -> Neben;
              OFT : S -> S;
            end
            signature Deutsch =
              o : type;
              str = o -> o : type;
              infix + = lambda f g z. f (g z) : str -> str -> str;
              Anna, Otto, ihn, ihr, Hund, Mann, der, den, dem, aus, lacht, rennt, sieht, hilft : str;
              ruft, an, gibt, dankt, sagt, dass, schnarcht, oft : str;
            end
            signature Logik =
              e, t : type;
              anna, otto, er, sie : e;
              hund, mann, lachen, rennen, schnarchen : e -> t;
              the : (e -> t) -> e;
              aus : e -> (e -> t) -> e -> t;
              sehen, helfen, anrufen, danken : e -> e -> t;
              geben : e -> e -> e -> t;
              sagen : e -> t -> t;
              oft : t -> t;
            end
            lexicon sinn (Satzbau) : Logik =
              S, Neben := t;  Nom, Akk, Dat, PP := e;  N := e -> t;
              ANNA := anna;  OTTO := otto;  IHN := er;  IHR := sie;
              HUND := hund;  MANN := mann;
              DER, DEN, DEM := the;
              AUS := lambda x. x;
              MOD := aus;
              LACHT := lachen;  RENNT := rennen;
              SIEHT := lambda y x. sehen x y;
              HILFT := lambda y x. helfen x y;
              RUFT_AN := lambda y x. anrufen x y;
              GIBT := lambda z y x. geben x y z;
              DANKT := lambda y x. danken x y;
              SAGT := lambda p x. sagen x p;
              DASS := schnarchen;
              OFT := oft;
            end
            lexicon laut (Satzbau) : Deutsch =
              S, Neben, Nom, Akk, Dat, N, PP := str;
              ANNA := Anna;  OTTO := Otto;  IHN := ihn;  IHR := ihr;
              HUND := Hund;  MANN := Mann;
              DER := lambda n. der + n;
              DEN := lambda n. den + n;
              DEM := lambda n. dem + n;
              AUS := lambda x. aus + x;
              MOD := lambda p n. n + p;
              LACHT := lambda x. x + lacht;
              RENNT := lambda x. x + rennt;
              SIEHT := lambda y x. x + sieht + y;
              HILFT := lambda y x. x + hilft + y;
              RUFT_AN := lambda y x. x + ruft + y + an;
              GIBT := lambda z y x. x + gibt + y + z;
              DANKT := lambda y x. x + dankt + y;
              SAGT := lambda c x. x + sagt + c;
              DASS := lambda x. dass + x + schnarcht;
              OFT := lambda s. s + oft;
            end
            """;
    private static final String SUITE = """
            Anna lacht => lachen(anna)
            Otto rennt oft
            der Hund sieht den Mann
            Anna sieht ihn => sehen(anna, er)
            Otto hilft dem Hund
            der Mann hilft ihr
            Anna ruft ihn an
            Otto gibt ihr den Hund => geben(otto, sie, the(λx. hund(x)))
            Anna dankt dem Mann
            Anna sagt dass Otto schnarcht
            der Hund aus dem Mann rennt
            *ihn lacht
            *den Hund rennt
            *Anna sieht ihr
            *Anna hilft ihn
            *Anna sieht
            *Anna gibt ihr
            *Anna sagt Otto lacht
            *Anna dankt ihn
            *der aus dem Mann Hund rennt
            *Anna sieht der Hund
            """;

    /** Each mistake is the sentence that shows it, and then pairs of a right text and what the student wrote. */
    private static final List<List<String>> MISTAKES = List.of(
            List.of("Otto hilft dem Hund", "HILFT : Dat", "HILFT : Akk"),
            List.of("Anna sieht ihn", "SIEHT : Akk", "SIEHT : Dat"),
            List.of("der Hund sieht den Mann", "DEN : N -> Akk", "DEN : N -> Nom"),
            List.of("Otto hilft dem Hund", "DEM : N -> Dat", "DEM : N -> Akk"),
            List.of("der Mann hilft ihr", "IHR : Dat", "IHR : Nom"),
            List.of("Otto gibt ihr den Hund", "GIBT : Akk -> Dat", "GIBT : Dat -> Akk"),
            List.of("Otto gibt ihr den Hund", "gibt + y + z", "gibt + z + y"),
            List.of("Anna sieht ihn", "SIEHT := lambda y x. x + sieht", "SIEHT := lambda x y. x + sieht"),
            List.of("Anna dankt dem Mann", "DANKT : Dat -> Nom", "DANKT : Nom -> Dat"),
            List.of("Anna ruft ihn an", "ruft + y + an", "ruft + an + y"),
            List.of("Anna ruft ihn an", "ruft + y + an", "ruft + y"),
            List.of("Anna sagt dass Otto schnarcht", "dass + x + schnarcht", "dass + schnarcht + x"),
            List.of("Anna sagt dass Otto schnarcht", "SAGT : Neben", "SAGT : S"),
            List.of("Anna sagt dass Otto schnarcht", "DASS : Nom -> Neben", "DASS : Nom -> S"),
            List.of("der Hund aus dem Mann rennt", "n + p;", "p + n;"),
            List.of("der Hund aus dem Mann rennt", "AUS : Dat", "AUS : Akk"),
            List.of("Otto rennt oft", "x + rennt", "x + lacht"),
            List.of("Otto rennt oft", "s + oft", "oft + s"),
            List.of("Anna lacht", "VP = Nom", "VP = Akk"),
            List.of("Anna dankt dem Mann", "dankt, sagt", "dakt, sagt", "x + dankt", "x + dakt"),
            List.of(
                    "Otto rennt oft",
                    "LACHT, RENNT : VP",
                    "LACHT : VP",
                    "RENNT := rennen;",
                    "",
                    "RENNT := lambda x. x + rennt;",
                    ""),
            List.of(
                    "Otto gibt ihr den Hund",
                    "GIBT : Akk -> Dat -> VP",
                    "GIBT : Dat -> VP",
                    "geben : e -> e -> e",
                    "geben : e -> e",
                    "lambda z y x. geben x y z",
                    "lambda y x. geben x y",
                    "lambda z y x. x + gibt + y + z",
                    "lambda y x. x + gibt + y"),
            List.of("*Anna hilft ihn", "HILFT : Dat", "HILFT : Akk"),
            List.of("*den Hund rennt", "DEN : N -> Akk", "DEN : N -> Nom"),
            List.of("*Anna sagt Otto lacht", "SAGT : Neben", "SAGT : S"));

    private static String mistaken(List<String> mistake) {
        String text = GERMAN;
        for (int i = 1; i < mistake.size(); i += 2) {
            assertThat(text).contains(mistake.get(i));
            text = text.replace(mistake.get(i), mistake.get(i + 1));
        }
        return text;
    }

    private static Counsel advise(String text, String sentence, String suite, String... options) {
        boolean unwanted = sentence.startsWith("*");
        Parse parse = Examples.parse(Examples.grammar("acg", text), sentence.substring(unwanted ? 1 : 0), options);
        return Adviser.advise(
                Question.of(
                        parse,
                        unwanted ? new Question.Wish.Rejected() : new Question.Wish.Accepted(),
                        new SourceText("", text),
                        Suite.read(new SourceText("", suite))),
                Budget.unlimited(),
                partial -> {});
    }

    private static String followed(Advice advice, String text) {
        return advice instanceof Advice.Editing editing ? Edit.applyAll(editing.edits(), text) : text;
    }

    private static boolean passes(String text) {
        Grammar grammar = Examples.grammar("acg", text);
        return Suite.read(new SourceText("", SUITE)).expectations().stream()
                .allMatch(line ->
                        line.check(grammar, Settings.DEFAULT, () -> false).status() == Expectation.Status.PASSED);
    }

    private static List<List<String>> missed(String suite) {
        assertThat(passes(GERMAN)).isTrue();
        return MISTAKES.stream()
                .filter(mistake -> {
                    String text = mistaken(mistake);
                    Counsel counsel = advise(text, mistake.get(0), suite);
                    return counsel.advice().isEmpty()
                            || !passes(followed(counsel.advice().get(0), text));
                })
                .toList();
    }

    @Test
    void withEveryOtherLineOfTheSuiteTheFirstAdviceIsNearlyAlwaysRight() {
        List<String> lines = SUITE.lines().toList();
        String half = IntStream.range(0, lines.size())
                .filter(i -> i % 2 == 0)
                .mapToObj(lines::get)
                .collect(Collectors.joining("\n"));
        assertThat(missed(half)).hasSizeLessThanOrEqualTo(2);
    }

    @Test
    void theReasonNamesTheConstantItsTypeAndWhatWasFound() {
        assertThat(advise(mistaken(MISTAKES.get(0)), "Otto hilft dem Hund", SUITE)
                        .reason())
                .hasToString("HILFT : Akk -> VP wants an Akk as its first argument, but “dem Hund” is a Dat.");
        assertThat(advise(mistaken(MISTAKES.get(9)), "Anna ruft ihn an", SUITE)
                        .reason()
                        .toString())
                .contains("“Nom ruft an Akk”", "“Nom ruft Akk an”");
    }

    @Test
    void aNewWordIsDeclaredEverywhereAndStandsForItself() {
        String mended = followed(advise(GERMAN, "Otto tanzt", SUITE).advice().get(0), GERMAN);
        assertThat(Examples.field(Examples.parse(Examples.grammar("acg", mended), "Anna tanzt"), "formula"))
                .containsExactly("tanzt(anna)");
        assertThat(mended).contains("(* both are masculine *)", "TANZT := lambda x. x + tanzt;");
    }

    private static List<String> mended(String text, String sentence, String suite) {
        return advise(text, sentence, suite).advice().stream()
                .map(advice -> followed(advice, text))
                .toList();
    }

    @Test
    void twoNewWordsGetTheirEntriesTogether() {
        assertThat(mended(GERMAN, "Paul tanzt", SUITE).get(0))
                .contains("PAUL := Paul;", "TANZT := lambda x. x + tanzt;");
    }

    @Test
    void aNewWordThatIsLikeNoOtherGetsATypeOfItsOwn() {
        assertThat(mended(GERMAN, "Anna lacht und Otto rennt", SUITE).get(0)).contains("UND : S -> S -> S;");
    }

    @Test
    void aMissingConstantWithNoWordIsInvented() {
        String text =
                mistaken(List.of("", "MOD : PP -> N -> N;", "", "MOD := aus;", "", "MOD := lambda p n. n + p;", ""));
        assertThat(passes(text)).isFalse();
        assertThat(mended(text, "der Hund aus dem Mann rennt", SUITE)).anyMatch(AbstractAdviceTest::passes);
    }

    @Test
    void aSecondEntryThatLetsASentenceInIsDeleted() {
        String text = mistaken(List.of(
                "",
                "IHN : Akk;",
                "IHN : Akk; ER : Nom;",
                "IHN := er;",
                "IHN := er; ER := er;",
                "IHN := ihn;",
                "IHN := ihn; ER := ihn;"));
        Advice first = advise(text, "*ihn lacht", SUITE).advice().get(0);
        assertThat(first.text()).hasToString("Delete ER : Nom and its entries.");
        assertThat(passes(followed(first, text))).isTrue();
    }

    @Test
    void anotherGoalIsAdvisedForAPhrase() {
        Counsel counsel = advise(GERMAN, "den Hund", "");
        assertThat(counsel.reason()).hasToString("“den Hund” is an Akk, but the goal is S.");
        assertThat(((Advice.Resetting) counsel.advice().get(0)).settings().values())
                .isEqualTo(Map.of("goal", "Akk"));
    }

    @Test
    void aLaterStageOfAChainIsNotOfferedAsTheLexicon() {
        String chain = """
                signature A = S : type; RAIN : S; end
                signature T = t : type; node : t -> t -> t; it, rains : t; end
                signature W = s : type; infix + : s -> s -> s; it, rains : s; end
                lexicon tree (A) : T = S := t; RAIN := node it rains; end
                lexicon yield (T) : W = t := s; node := (+); it := it; rains := rains; end
                lexicon both = yield << tree
                """;
        assertThat(advise(chain, "rains it", "").advice()).isNotEmpty().noneMatch(Advice.Resetting.class::isInstance);
    }
}
