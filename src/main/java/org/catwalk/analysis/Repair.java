package org.catwalk.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.catwalk.grammar.Proposal;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.text.Words;

/**
 * An edit after which the sentence is accepted.
 *
 * @param add grammar text, to put in place of the line that it replaces or else at the file's end
 * @param broken how many sentences of the suite fail after it that passed before
 * @param failing how many sentences of the suite with this word fail after it
 */
public record Repair(
        String word, String add, OptionalInt replaces, Proposal.Kind kind, int broken, int mended, int failing) {
    static final Comparator<Repair> BEST_FIRST = Comparator.comparingInt(Repair::broken)
            .thenComparingInt(Repair::failing)
            .thenComparing(Repair::kind)
            .thenComparingInt(repair -> repair.add.length());

    /** The stretch of the text that it replaces, and what it puts there. */
    public record Edit(Span span, String text) {
        public String applyTo(String whole) {
            return whole.substring(0, span.start()) + text + whole.substring(span.end());
        }
    }

    public Edit edit(SourceText source) {
        if (replaces.isPresent()) {
            return new Edit(source.line(replaces.getAsInt()), add);
        }
        int end = source.text().length();
        return new Edit(new Span(end, end), (source.text().endsWith("\n") ? "" : "\n") + add + "\n");
    }

    /** "Changes line 7: it turns a slash round, and mends 2 suite sentences." */
    public String describe() {
        List<String> effects = new ArrayList<>(List.of(kind.description()));
        if (mended > 0) {
            effects.add("mends " + Words.count(mended, "suite sentence"));
        }
        if (broken > 0) {
            effects.add("breaks " + Words.count(broken, "suite sentence"));
        }
        return (replaces.isPresent() ? "Changes line " + replaces.getAsInt() : "Adds an entry") + ": it "
                + Words.series(effects, "and") + ".";
    }
}
