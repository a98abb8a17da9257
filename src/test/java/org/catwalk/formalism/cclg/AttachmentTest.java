package org.catwalk.formalism.cclg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.catwalk.Examples;
import org.catwalk.deduction.listing.Count;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.Search;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Verdict;
import org.catwalk.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Thirty phrases have more readings than any chart can hold, so these tests look at the items and not the time. */
class AttachmentTest {
    private static final Grammar GRAMMAR = Examples.grammar("cclg", """
            Base_Categories s = fs->bool, np = fs->bool, n = fs->bool, vp = np\\s;
            lex kim, np, \\x. x.name=kim & x.nb=sg;
            lex stars, np, \\x. x.name=stars & x.nb=pl;
            lex sees, vp/np, \\Ob \\Su \\s. s.reln=see & Su s.subj & s.subj.nb=sg & Ob s.obj;
            lex with, (np\\np)/np, \\Ob \\H \\x. x.reln=with & H x.head & Ob x.obj & x.nb=x.head.nb;
            lex with, (vp\\vp)/np, \\Ob \\V \\Su \\s. s.reln=with & V Su s.head & Ob s.obj;
            lex sheep, np, \\x. x.name=sheep & x.nb=sg;
            lex sheep, np, \\x. x.name=sheep & x.nb=pl;
            lex says, vp/s, \\P \\Su \\s. s.reln=say & Su s.subj & s.subj.nb=sg & P s.obj;
            lex sleeps, vp, \\Su \\s. s.reln=sleep & Su s.subj;
            lex the, np/n, \\N. N;
            lex man, n, \\x. x.reln=man & x.nb=sg;
            lex old, n/n, \\N \\x. N x & x.age=old;
            lex here, n\\n, \\N \\x. x.place=here & N x;
            """);

    private static Parse parse(String sentence, String algorithm) {
        return Examples.parse(GRAMMAR, sentence, "max-items", "3000", "algorithm", algorithm);
    }

    @ParameterizedTest
    @ValueSource(strings = {"chart", "backbone", "incomplete"})
    void theFirstReadingsDoNotWaitForTheCount(String algorithm) {
        List<Derivations<Reading>> early = new ArrayList<>();
        Search search = Examples.parser(GRAMMAR, "algorithm", algorithm)
                .algorithm()
                .search(
                        Words.split("kim sees stars" + " with kim".repeat(30)),
                        Budget.until(() -> !early.isEmpty()),
                        Trace.NONE);
        assertThatThrownBy(() -> search.run(early::add)).isInstanceOf(LimitReached.class);
        assertThat(search.items()).isLessThan(5000);
        assertThat(IntStream.range(0, 20)
                        .mapToObj(i -> early.get(0)
                                .get(BigInteger.valueOf(i), Budget.unlimited())
                                .fields()
                                .get("models")))
                .doesNotContainNull()
                .doesNotHaveDuplicates();
    }

    @Test
    void aLimitLeavesTheSentenceAcceptedWithoutACount() {
        Parse parse = parse("kim sees stars" + " with kim".repeat(30), "chart");
        assertThat(parse.verdict()).isEqualTo(Verdict.ACCEPTED);
        assertThat(parse.count()).isEqualTo(new Count.Unknown(20));
    }

    @ParameterizedTest
    @ValueSource(strings = {"chart", "backbone", "incomplete"})
    void aCountThatIsOutOfReachIsGivenUpEarly(String algorithm) {
        Parse parse = Examples.parse(GRAMMAR, "kim sees stars" + " with kim".repeat(30), "algorithm", algorithm);
        assertThat(parse.verdict()).isEqualTo(Verdict.ACCEPTED);
        assertThat(parse.count()).isEqualTo(new Count.Unknown(20));
        assertThat(parse.items()).isLessThan(10_000);
        assertThat(parse.caveat().orElseThrow().toString()).contains("too many to count", "--max-items");
    }

    @Test
    void aLimitThatTheUserSetsIsAlwaysTried() {
        assertThat(parse("kim sees stars" + " with kim".repeat(30), "chart").items())
                .isGreaterThan(3000);
    }

    /** The modifiers have 10¹⁷ derivations, but only one description. */
    @Test
    void derivationsThatFallTogetherDoNotPutTheCountOff() {
        String subject = "the " + "old ".repeat(30) + "man" + " here".repeat(30);
        assertThat(Examples.parse(GRAMMAR, subject + " sees stars" + " with kim".repeat(6))
                        .count())
                .isEqualTo(Examples.catalan(7));
    }

    /** Each sheep doubles the backbone's derivations, and its verb halves them again. */
    @Test
    void derivationsThatClashDoNotPutTheCountOff() {
        String subject = "kim" + " with kim".repeat(7);
        assertThat(Examples.parse(GRAMMAR, subject + " says " + "sheep says ".repeat(50) + "kim sleeps")
                        .count())
                .isEqualTo(Examples.catalan(7));
    }

    @Test
    void lookingAheadLeavesTheCountExact() {
        assertThat(parse("kim sees stars" + " with kim".repeat(6), "chart").count())
                .isEqualTo(Examples.catalan(7));
    }

    @Test
    void aRejectionDoesNotWaitForEveryAttachment() {
        assertThat(parse("kim sees stars" + " with kim".repeat(20) + " with", "chart")
                        .verdict())
                .isEqualTo(Verdict.REJECTED);
        assertThat(parse("stars sees kim" + " with kim".repeat(12), "chart").verdict())
                .isEqualTo(Verdict.REJECTED);
    }
}
