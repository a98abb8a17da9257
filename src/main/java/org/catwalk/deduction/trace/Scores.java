package org.catwalk.deduction.trace;

/**
 * What A* knows of a step, in millionths.
 *
 * @param inside the score of the derivation that the step completes
 * @param outside the most that the rest of the sentence could add
 */
public record Scores(long inside, long outside) {
    /** The step with the greatest total is taken first. */
    public long total() {
        return inside + outside;
    }
}
