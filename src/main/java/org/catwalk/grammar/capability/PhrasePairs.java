package org.catwalk.grammar.capability;

import java.util.List;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.deduction.trace.Step;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;

/** An algorithm that can say what each of its rules makes of two neighbouring phrases of the chart. */
public interface PhrasePairs {
    /** One rule whose shape fits, with its result or its first obstacle in a sentence. */
    record Attempt(Schema rule, boolean applies, Prose outcome) {}

    /** The steps are this algorithm's own, and the left one's cell ends where the right one's starts. */
    List<Attempt> attempts(Step left, Step right, Budget budget);
}
