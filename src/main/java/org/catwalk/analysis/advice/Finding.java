package org.catwalk.analysis.advice;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.catwalk.text.Prose;

/**
 * Advice that works, with what ranks it.
 *
 * @param reason says what is wrong if this is the mistake; it may be slow, so only the best finding is asked
 * @param mends how many lines of the suite speak for it
 * @param breaks how many speak against it
 * @param effect it is equal for two findings that come to the same
 */
record Finding(Advice advice, Supplier<Prose> reason, int mends, int breaks, double cost, List<String> effect) {
    /** The suite outweighs every guess at how likely a slip is. */
    static final Comparator<Finding> BEST_FIRST = Comparator.comparing((Finding finding) -> finding.breaks > 0)
            .thenComparingInt(finding -> -finding.mends)
            .thenComparingInt(Finding::breaks)
            .thenComparingDouble(Finding::cost);
}
