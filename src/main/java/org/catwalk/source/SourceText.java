package org.catwalk.source;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A named text whose lines end in LF. Lines and columns count from 1, columns in code points. */
public final class SourceText {
    private final String name;
    private final String text;

    /** A reader whose statements run over lines asks for these only if it has something to report. */
    private volatile int @Nullable [] lineStarts;

    public SourceText(String name, String text) {
        this.name = name;
        this.text = text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    }

    private int[] lineStarts() {
        int[] known = lineStarts;
        if (known == null) {
            IntStream.Builder starts = IntStream.builder().add(0);
            for (int i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) {
                starts.add(i + 1);
            }
            known = starts.build().toArray();
            lineStarts = known;
        }
        return known;
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    public String text(Span span) {
        return text.substring(span.start(), span.end());
    }

    public int lineCount() {
        return lineStarts().length;
    }

    /** A line without its line end. */
    public Span line(int number) {
        int[] starts = lineStarts();
        return new Span(starts[number - 1], number < starts.length ? starts[number] - 1 : text.length());
    }

    public int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts(), offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public int columnOf(int offset) {
        return text.codePointCount(lineStarts()[lineOf(offset) - 1], offset) + 1;
    }
}
