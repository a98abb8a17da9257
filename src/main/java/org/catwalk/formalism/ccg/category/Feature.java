package org.catwalk.formalism.ccg.category;

import java.util.Comparator;

/** An attribute with its value. The attribute is empty for a value that stands alone, and for each of NLTK's tags. */
public record Feature(String attribute, Value value) {
    public static final Comparator<Feature> IN_ORDER =
            Comparator.comparing(Feature::attribute).thenComparing(feature -> feature.value.text());

    /** Writes a feature that has a constant value, as in {@code num=sg} or {@code dcl}. */
    @Override
    public String toString() {
        return (attribute.isEmpty() ? "" : attribute + "=") + value.text();
    }
}
