package org.catwalk.source;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** How a file was saved, so that it can be saved the same way again. */
public record Encoding(Charset charset, boolean byteOrderMark, String lineEnd) {
    public static final Encoding DEFAULT = new Encoding(StandardCharsets.UTF_8, false, "\n");

    /** This encoding, or UTF-8 if the text has characters that this one lacks. */
    public Encoding fitting(String text) {
        return charset.newEncoder().canEncode(text) ? this : new Encoding(StandardCharsets.UTF_8, false, lineEnd);
    }

    byte[] encode(String text) {
        return ((byteOrderMark ? "\uFEFF" : "") + text.replace("\n", lineEnd)).getBytes(charset);
    }
}
