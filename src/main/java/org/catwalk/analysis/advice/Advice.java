package org.catwalk.analysis.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.catwalk.analysis.Expectation;
import org.catwalk.grammar.option.Settings;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/** One thing to do, which has been tried: after it the sentence has the verdict that was asked for. */
public sealed interface Advice {
    /** Says what to do, in one sentence. */
    Prose text();

    /** Returns the word concerned, or an empty text if there is not just one. */
    String word();

    /**
     * A change to the grammar.
     *
     * @param edits they refer to the text as it is, and do not overlap
     * @param mended the lines of the suite that pass only after it
     * @param broken those that pass only before it
     */
    record Editing(Prose text, String word, List<Edit> edits, List<Expectation> mended, List<Expectation> broken)
            implements Advice {
        /** Returns the changed lines, as they are and as they will be, in the order of the file. */
        public List<LineChange> lines(SourceText source) {
            return LineChange.of(edits, source);
        }

        /** Says what it does to the suite, as in "It mends 2 suite lines.", or nothing if it does nothing. */
        public Optional<String> effect() {
            List<String> effects = new ArrayList<>();
            if (!mended.isEmpty()) {
                effects.add("mends " + Words.count(mended.size(), "suite line"));
            }
            if (!broken.isEmpty()) {
                effects.add("breaks " + Words.count(broken.size(), "suite line")
                        + (broken.size() == 1 ? ": " : ", such as ")
                        + Prose.words(List.of(broken.get(0).toString())));
            }
            return effects.isEmpty() ? Optional.empty() : Optional.of("It " + Words.series(effects, "and") + ".");
        }
    }

    /** The sentence that was meant. */
    record Rewording(Prose text, String word, List<String> words) implements Advice {}

    /** The options that were meant: all of them, in place of those that were given. */
    record Resetting(Prose text, Settings settings) implements Advice {
        @Override
        public String word() {
            return "";
        }
    }
}
