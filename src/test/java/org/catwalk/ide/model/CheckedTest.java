package org.catwalk.ide.model;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.catwalk.formalism.Formalisms;
import org.catwalk.grammar.Formalism;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.source.SourceText;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckedTest {
    @ParameterizedTest
    @ValueSource(strings = {"pcg", "lambek", "cdg", "ccg", "cclg", "acg"})
    void aLongTextIsNotReadToItsEndOnceItsJobIsCancelled(String extension) {
        Formalism formalism = Formalisms.find("g." + extension).orElseThrow();
        SourceText source = new SourceText(
                "",
                (formalism.comment().opener() + " a comment "
                                + formalism.comment().closer() + "\n")
                        .repeat(50_000));
        assertThatThrownBy(() ->
                        Budget.until(() -> true).govern(() -> Checked.of(formalism, source, List.of(), List.of())))
                .isInstanceOf(LimitReached.class);
    }
}
