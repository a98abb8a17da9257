package org.catwalk.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.catwalk.grammar.advice.Proposal;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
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

    public Edit edit(SourceText source) {
        return replaces.isPresent() ? new Edit(source.line(replaces.getAsInt()), add) : Edit.appending(source, add);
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
        return (replaces.isPresent()
                        ? "Changes line " + replaces.getAsInt()
                        : add.contains("\n") ? "Adds entries" : "Adds an entry")
                + ": it " + Words.series(effects, "and") + ".";
    }
}
