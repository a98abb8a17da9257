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

/** Thirty phrases have more readings than any chart can hold, so these tests bound the items and not the time. */
class AttachmentTest {
    private static final Grammar GRAMMAR = Examples.grammar("cclg", """
            Base_Categories s = fs->bool, np = fs->bool, vp = np\\s;
            lex kim, np, \\x. x.name=kim & x.nb=sg;
            lex stars, np, \\x. x.name=stars & x.nb=pl;
            lex sees, vp/np, \\Ob \\Su \\s. s.reln=see & Su s.subj & s.subj.nb=sg & Ob s.obj;
            lex with, (np\\np)/np, \\Ob \\H \\x. x.reln=with & H x.head & Ob x.obj & x.nb=x.head.nb;
            lex with, (vp\\vp)/np, \\Ob \\V \\Su \\s. s.reln=with & V Su s.head & Ob s.obj;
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
