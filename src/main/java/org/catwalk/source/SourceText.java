package org.catwalk.source;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.catwalk.limit.Lazy;

/** A named text whose lines end in LF. Lines and columns count from 1, columns in code points. */
public final class SourceText {
    private final String name;
    private final String text;

    /** A reader whose statements run over lines asks for these only if it has something to report. */
    private final Supplier<int[]> lineStarts = new Lazy<>(this::findLineStarts);

    public SourceText(String name, String text) {
        this.name = name;
        this.text = text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    }

    private int[] findLineStarts() {
        IntStream.Builder starts = IntStream.builder().add(0);
        for (int i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) {
            starts.add(i + 1);
        }
        return starts.build().toArray();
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
        return lineStarts.get().length;
    }

    /** A line without its line end. */
    public Span line(int number) {
        int[] starts = lineStarts.get();
        return new Span(starts[number - 1], number < starts.length ? starts[number] - 1 : text.length());
    }

    public int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts.get(), offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public int columnOf(int offset) {
        return text.codePointCount(lineStarts.get()[lineOf(offset) - 1], offset) + 1;
    }
}
