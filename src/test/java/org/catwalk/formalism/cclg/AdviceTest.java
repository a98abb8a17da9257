package org.catwalk.formalism.cclg;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.catwalk.Examples;
import org.catwalk.analysis.Expectation;
import org.catwalk.analysis.Suite;
import org.catwalk.analysis.advice.Advice;
import org.catwalk.analysis.advice.Adviser;
import org.catwalk.analysis.advice.Counsel;
import org.catwalk.analysis.advice.Question;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.advice.Candidate;
import org.catwalk.grammar.advice.Complaint;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each case makes one mistake in a good grammar, and asks for the advice that a teacher would give. */
class AdviceTest {
    private static final String ITALIAN = """
            Base_Categories s = fs->bool, np = fs->bool, n = fs->bool, pp = fs->bool, iv = np\\s;
            let M = \\x. x.agr.gen=m;
            let F = \\x. x.agr.gen=f;
            let SG = \\x. x.agr.num=sg;
            let PL = \\x. x.agr.num=pl;
            let N(W, G, NUM) = \\x. x.pred=W & x.agr.per=3 & G x & NUM x;
            let ADJ(W, A) = \\H \\x. H x & x.mod=W & A x;
            let V(W, PER, NUM) = \\Su \\e. e.pred=W & Su e.ag & e.ag.agr.per=PER & NUM e.ag;
            let VT(W, PER, NUM) = \\Ob \\Su \\e. V(W, PER, NUM) Su e & Ob e.th;
            lex il, np/n, \\H. H & M & SG;
            lex la, np/n, \\H. H & F & SG;
            lex i, np/n, \\H. H & M & PL;
            lex gatto, n, N(cat, M, SG);
            lex gatti, n, N(cat, M, PL);
            lex mano, n, N(hand, F, SG);
            lex cantante, n, N(singer, M | F, SG);
            lex nero, n\\n, ADJ(black, M & SG);
            lex nera, n\\n, ADJ(black, F & SG);
            lex io, np, \\x. x.pred=me & x.agr.per=1 & SG x;
            lex dormo, iv, V(sleep, 1, SG);
            lex dorme, iv, V(sleep, 3, SG);
            lex dormono, iv, V(sleep, 3, PL);
            lex vede, iv/np, VT(see, 3, SG);
            lex amo, iv/np, VT(love, 1, SG);
            lex offre, (iv/pp)/np, \\Ob \\To \\Su \\e. VT(offer, 3, SG) Ob Su e & To e.goal;
            lex a, pp/np, \\P. P;
            lex non, iv/iv, \\Vp \\Su \\e. Vp Su e & e.neg=yes;
            """;

    private static final String GERMAN = """
            Base_Categories s = fs→bool, np = fs→bool, n = fs→bool;
            feature sem, subj, obj, iobj;
            feature kas = nom, akk, dat;
            feature gen = mask, fem;
            lex der, np/n, λN λx. N x ∧ x.gen=mask ∧ x.kas=nom;
            lex den, np/n, λN λx. N x ∧ x.gen=mask ∧ x.kas=akk;
            lex die, np/n, λN λx. N x ∧ x.gen=fem ∧ (x.kas=nom ∨ x.kas=akk);
            lex Hund, n, λx. x.sem=hund ∧ x.gen=mask;
            lex Frau, n, λx. x.sem=frau ∧ x.gen=fem;
            lex ihm, np, λx. x.sem=er ∧ x.kas=dat;
            lex lacht, np\\s, λS λe. e.sem=lachen ∧ S e.subj ∧ e.subj.kas=nom;
            lex sieht, (np\\s)/np, λO λS λe. e.sem=sehen ∧ S e.subj ∧ O e.obj % the one seen
                ∧ e.subj.kas=nom ∧ e.obj.kas=akk;
            lex kennt, (np\\s)/np, λO λS λe. e.sem=kennen ∧ S e.subj ∧ O e.obj ∧ e.subj.kas=nom ∧ e.obj.kas=akk;
            lex hilft, (np\\s)/np, λO λS λe. e.sem=helfen ∧ S e.subj ∧ O e.obj ∧ e.subj.kas=nom ∧ e.obj.kas=dat;
            """;

    private static Counsel ask(String text, String suite, String sentence, Question.Wish wish) {
        Parse parse = Examples.parse(Examples.grammar("cclg", text), sentence);
        return Adviser.advise(
                Question.of(
                        parse, wish, new SourceText("g.cclg", text), Suite.read(new SourceText("g.sentences", suite))),
                Budget.unlimited(),
                progress -> {});
    }

    private static List<String> results(String text, Counsel counsel) {
        return counsel.advice().stream()
                .filter(Advice.Editing.class::isInstance)
                .map(advice -> Edit.applyAll(((Advice.Editing) advice).edits(), text))
                .toList();
    }

    private static String first(String text, String sentence) {
        return results(text, ask(text, "", sentence, new Question.Wish.Accepted()))
                .get(0);
    }

    private static String spoilt(String good, String right, String wrong) {
        assertThat(good).containsOnlyOnce(right);
        return good.replace(right, wrong);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            la mano nera dorme; hand, F; hand, M
            i gatti dormono; cat, M, PL; cat, M, SG
            i gatti dormono; sleep, 3, PL; sleep, 1, PL
            il cantante dorme; M | F; M & F
            il gatto nero dorme; nero, n\\n; nero, n/n
            io non dormo; iv = np\\s; iv = s\\np
            il gatto vede la mano; iv/np, VT(see; iv, V(see
            i gatti dormono; iv, V(sleep, 3, PL; iv/np, VT(sleep, 3, PL
            """)
    void theFirstAdviceUndoesTheMistakeWithNoSuite(String sentence, String right, String wrong) {
        assertThat(first(spoilt(ITALIAN, right, wrong), sentence)).isEqualTo(ITALIAN);
    }

    @Test
    void twoArgumentsInEachOthersRoleChangePlaces() {
        assertThat(first(spoilt(GERMAN, "λO λS λe. e.sem=helfen", "λS λO λe. e.sem=helfen"), "der Hund hilft ihm"))
                .isEqualTo(GERMAN);
    }

    @Test
    void aSubjectOnTheWrongSideIsTakenAtAnotherTimeToo() {
        assertThat(results(ITALIAN, ask(ITALIAN, "", "amo io il gatto", new Question.Wish.Accepted())))
                .anyMatch(text -> text.contains("lex amo, (s/np)/np, \\P \\Q. VT(love, 1, SG) Q P;"));
    }

    @Test
    void theReasonNamesThePathTheValuesTheWordsAndTheMacros() {
        Counsel counsel = ask(spoilt(ITALIAN, "hand, F", "hand, M"), "", "la mano dorme", new Question.Wish.Accepted());
        assertThat(counsel.reason())
                .hasToString("In “la mano”, agr.gen is m from “mano” (macro M), but f from “la” (macro F).");
        assertThat(counsel.advice().get(0).text()).hasToString("In the entry of “mano”, change M to F.");
    }

    @Test
    void theSuiteTellsAMissingAlternativeFromAWrongValue() {
        String text = spoilt(ITALIAN, "M | F", "M");
        assertThat(results(text, ask(text, "il cantante dorme", "la cantante dorme", new Question.Wish.Accepted()))
                        .get(0))
                .isEqualTo(ITALIAN);
    }

    @Test
    void argumentsInTheWrongOrderAreSwappedWithTheirLambdasAndWithout() {
        String text = spoilt(ITALIAN, "(iv/pp)/np", "(iv/np)/pp");
        assertThat(results(text, ask(text, "", "il gatto offre la mano a il cantante", new Question.Wish.Accepted())))
                .contains(ITALIAN, spoilt(ITALIAN, "\\Ob \\To", "\\To \\Ob"));
    }

    @Test
    void aNewWordFollowsALikeWordAndKeepsItsOwnMeaning() {
        assertThat(first(ITALIAN, "la casa dorme")).contains("lex casa, n, N(casa, F, SG);");
        assertThat(first(ITALIAN, "i gatti vedono la mano")).contains("lex vedono, iv/np, VT(vedono, 3, PL);");
        assertThat(first(spoilt(ITALIAN, "lex a, pp/np, \\P. P;\n", ""), "il gatto offre la mano a io"))
                .contains("lex a, pp/np, \\P. P;");
    }

    @Test
    void twoNewWordsGetEntriesThatAgree() {
        assertThat(first(ITALIAN, "la casa brucia"))
                .contains("lex casa, n, N(casa, F, SG);", "lex brucia, iv, V(brucia, 3, SG);");
    }

    @Test
    void aFormWithTwoUsesGetsASecondEntry() {
        String text = first(GERMAN, "der Hund hilft der Frau");
        assertThat(text)
                .contains(
                        "lex der, np/n, λN λx. N x ∧ x.gen=mask ∧ x.kas=nom;",
                        "lex der, np/n, λN λx. N x ∧ x.gen=fem ∧ x.kas=dat;");
    }

    @Test
    void editsKeepTheFilesNotation() {
        assertThat(first(spoilt(GERMAN, "nom ∨ x", "nom ∧ x"), "die Frau lacht"))
                .isEqualTo(GERMAN);
    }

    @Test
    void aNewArgumentGetsALambdaAndAFeatureThatIsDeclaredForIt() {
        String text = GERMAN + "lex gibt, (np\\s)/np, λO λS λe. e.sem=geben ∧ S e.subj ∧ O e.obj ∧ e.obj.kas=akk;\n";
        Counsel counsel = ask(text, "", "die Frau gibt ihm den Hund", new Question.Wish.Accepted());
        assertThat(results(text, counsel).get(0))
                .endsWith(
                        "lex gibt, ((np\\s)/np)/np, λArg λO λS λe. e.sem=geben ∧ S e.subj ∧ O e.obj ∧ e.obj.kas=akk ∧ Arg e.iobj;\n");
        assertThat(counsel.advice().get(0).text().toString()).startsWith("Give “gibt” a further np on its right");
    }

    @Test
    void anArgumentGoesWithItsConstraintsAndLeavesTheComments() {
        assertThat(first(GERMAN, "der Hund sieht"))
                .containsPattern(
                        "lex sieht, np\\\\s, λS λe. e.sem=sehen ∧ S e.subj % the one seen\\s+∧ e.subj.kas=nom;");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            io dorme; ' & e.ag.agr.per=PER'; ''; NUM e.ag & e.ag.agr.per=PER
            la mano nero dorme; black, M & SG; black, SG; ADJ(black, SG & M)
            la gatto dorme; H & F & SG; H & SG; \\H. H & SG & F
            i gatti dorme; sleep, 3, SG; sleep, 3, true; V(sleep, 3, SG)
            """)
    void anUnwantedSentenceGetsItsConstraintBack(String sentence, String right, String wrong, String mended) {
        String text = spoilt(ITALIAN, right, wrong);
        assertThat(text).doesNotContain(mended);
        assertThat(results(text, ask(text, "", sentence, new Question.Wish.Rejected()))
                        .get(0))
                .contains(mended);
    }

    @Test
    void aConstraintCanGoBackUnderAnInnerLambda() {
        String good = """
                Base_Categories s = fs->bool, iv = fs->fs->bool, np = s/iv;
                let NAME(W, C) = \\V \\s. s.who.name=W & s.who.case=C & V s.who s.body;
                let TRANS(W, C) = \\O \\x. O (\\y \\p. p.rel=W & p.a1=x & p.a2=y & x.case=nom & y.case=C);
                lex Jan, np, NAME(john, nom);
                lex Ewę, np, NAME(eve, acc);
                lex Ewy, np, NAME(eve, gen);
                lex widzi, iv/np, TRANS(see, acc);
                lex szuka, iv/np, TRANS(seek, gen);
                """;
        String text = spoilt(good, " & y.case=C", "");
        assertThat(results(text, ask(text, "", "Jan szuka Ewę", new Question.Wish.Rejected()))
                        .get(0))
                .isEqualTo(good);
        String misplaced = spoilt(good, "y.case=C", "x.case=C");
        assertThat(results(
                                misplaced,
                                ask(
                                        misplaced,
                                        "Jan szuka Ewy\n*Jan szuka Ewę",
                                        "Jan widzi Ewę",
                                        new Question.Wish.Accepted()))
                        .get(0))
                .isEqualTo(good);
    }

    @Test
    void anUnwantedReadingLosesTheEntryThatOnlyItUses() {
        String text = ITALIAN + "lex dorme, iv, V(snore, 3, SG);\n";
        Counsel counsel = ask(text, "", "il gatto dorme", new Question.Wish.Without(BigInteger.ONE));
        assertThat(results(text, counsel).get(0)).isEqualTo(ITALIAN);
        assertThat(counsel.reason()).hasToString("Only this reading uses the entry of “dorme” on line 28.");
    }

    /** A guess may have the wrong type, but its edits must not overlap or break the syntax, whatever the shape of the description. */
    @ParameterizedTest
    @ValueSource(strings = {"raising.cclg", "negation.cclg", "agreement.cclg"})
    void everyCandidateForASampleChangesTheTextAndStillReads(String name) {
        String text = Examples.sampleText(name);
        Grammar grammar = Examples.sample(name);
        List<Candidate> all = new ArrayList<>();
        for (Expectation line : Examples.suite(name).expectations()) {
            Parse parse = Examples.parse(grammar, Words.join(line.words()));
            if (!line.grammatical() || all.isEmpty()) {
                Complaint complaint = new Complaint(
                        new SourceText(name, text),
                        line.words(),
                        Settings.DEFAULT,
                        Examples.readings(parse, 3),
                        List.of(),
                        List.of());
                all.addAll(grammar.proposer().candidates(complaint, Budget.unlimited()));
                all.addAll(grammar.proposer().lastResorts(complaint, Budget.unlimited()));
            }
        }
        assertThat(all).isNotEmpty().allSatisfy(candidate -> {
            String edited = Edit.applyAll(candidate.edits(), text);
            assertThat(edited).isNotEqualTo(text);
            assertThat(Examples.diagnostics("cclg", edited)).noneMatch(message -> message.contains("error: expected"));
        });
    }

    @Test
    void aWordThatOnlyNarrowsTheAlternativesIsTakenAsGiven() {
        Parse parse = Examples.parse(Examples.sample("german.cclg"), "der Frau sieht das Kind");
        assertThat(parse.diagnosis().apply(() -> false).faults().get(0).toString())
                .contains("given “Frau”, subj.case is nom from “sieht” (macro NOM), but dat or gen from “der”");
    }
}
