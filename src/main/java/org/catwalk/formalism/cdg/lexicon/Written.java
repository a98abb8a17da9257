package org.catwalk.formalism.cdg.lexicon;

import java.util.List;
import org.catwalk.source.Span;

/** A category as the file has it, with the place of each atom and each feature. */
record Written(DependencyCategory category, Span span, List<Occurrence> atoms, List<FeatureUse> features) {
    enum Role {
        HEAD,
        ARGUMENT,
        POTENTIAL
    }

    record Occurrence(Atom atom, Role role, Span span) {}

    /** A value that starts with {@code ?} is a variable. */
    record FeatureUse(String feature, Span featureSpan, String value, Span valueSpan) {}
}
