package org.catwalk.grammar.advice;

import java.util.List;
import java.util.Optional;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.option.Settings;
import org.catwalk.source.SourceText;

/**
 * A sentence whose verdict the user did not expect.
 *
 * @param source the text that the grammar was read from
 * @param unwanted the readings that should go, or the first few of them; none if the sentence should be accepted
 * @param wanted the first few of the other readings, of which one at least must stay
 * @param examples the lines of the suite, if there is one
 */
public record Complaint(
        SourceText source,
        List<String> words,
        Settings settings,
        List<Reading> unwanted,
        List<Reading> wanted,
        List<Example> examples) {

    /**
     * A line of the suite.
     *
     * @param passes whether the grammar, as it is, gives the line what it asks for
     */
    public record Example(List<String> words, boolean grammatical, Optional<String> meaning, boolean passes) {}

    /** Whether the sentence is rejected, and should not be. */
    public boolean isRejection() {
        return unwanted.isEmpty();
    }
}
