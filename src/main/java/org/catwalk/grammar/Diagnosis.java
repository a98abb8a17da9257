package org.catwalk.grammar;

import java.util.List;
import org.catwalk.text.Prose;

/** What can be said of a rejected sentence: the fewest phrases that cover it, and any fault that is known. */
public record Diagnosis(List<Fragment> fragments, List<Prose> faults) {
    public static final Diagnosis NONE = new Diagnosis(List.of(), List.of());
}
