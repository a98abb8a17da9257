package org.catwalk.source;

import java.util.List;

/** A way to mend what a diagnostic reports. Its edits do not overlap, and are made together. */
public record Fix(String title, List<Edit> edits) {
    public static Fix replacing(Span span, String text) {
        return new Fix("Change it to " + text, List.of(new Edit(span, text)));
    }
}
