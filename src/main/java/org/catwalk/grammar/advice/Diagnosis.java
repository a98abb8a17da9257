package org.catwalk.grammar.advice;

import java.util.List;
import org.catwalk.text.Prose;

/** What can be said of a rejected sentence: the fewest phrases that cover it, and any fault that is known.
 * Faults are told in place of the fragments, and remarks after either. */
public record Diagnosis(List<Fragment> fragments, List<Prose> faults, List<Prose> remarks) {
    public static final Diagnosis NONE = new Diagnosis(List.of(), List.of());

    public Diagnosis(List<Fragment> fragments, List<Prose> faults) {
        this(fragments, faults, List.of());
    }
}
