package org.catwalk.source;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.catwalk.text.Words;

/** Turns bytes into text. The encoding is told from a byte-order mark, or else guessed with a warning. */
final class Decoding {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final int MOST_WARNINGS = 20;

    /** In Windows-1252 the end of “Fuß” or of « café » is valid UTF-8 too, for a letter of some far-away script. */
    private static final Pattern MEANT_AS_UTF_8 = Pattern.compile(
            "(?<![A-Za-z])[^\\x00-\\x7F]|[\\p{IsLatin}\\p{M}\\p{P}\\p{S}\\p{N}\\p{Z}&&[\\xA0-\\u036F\\u1E00-\\u2BFF]]");

    private final String name;
    private final byte[] bytes;
    private final StringBuilder text = new StringBuilder();

    /** The offsets in the text of the characters that came from bytes which are not UTF-8. */
    private final BitSet strays = new BitSet();

    private Decoding(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    static TextFile decode(String name, byte[] bytes) throws FileException {
        return new Decoding(name, bytes).decode();
    }

    private TextFile decode() throws FileException {
        int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        if (mark == 0xFEFF || mark == 0xFFFE) {
            Charset charset = mark == 0xFEFF ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
            return file(new String(bytes, charset), charset, source -> List.of());
        }
        String plain = new String(bytes, StandardCharsets.UTF_8);
        if (plain.indexOf('\uFFFD') < 0) {
            return file(plain, StandardCharsets.UTF_8, source -> List.of());
        }
        readUtf8WithStrays();
        if (strays.isEmpty() || isMostlyUtf8()) {
            return file(text.toString(), StandardCharsets.UTF_8, this::strayWarnings);
        }
        return file(windows1252(0, bytes.length), WINDOWS_1252, Decoding::guessWarning);
    }

    private void readUtf8WithStrays() {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(8192);
        while (in.hasRemaining()) {
            CoderResult result = decoder.decode(in, out, true);
            text.append(out.flip());
            out.clear();
            if (result.isError()) {
                strays.set(text.length());
                text.append(windows1252(in.position(), 1));
                in.get();
            }
        }
    }

    private boolean isMostlyUtf8() {
        return MEANT_AS_UTF_8.matcher(text).results().anyMatch(found -> !strays.get(found.start()));
    }

    /** Five bytes have no character. They keep their numbers, as they do on Windows, so that nothing is lost. */
    private String windows1252(int from, int length) {
        char[] chars = new String(bytes, from, length, WINDOWS_1252).toCharArray();
        for (int i = 0; i < length; i++) {
            if (chars[i] == '\uFFFD') {
                chars[i] = (char) (bytes[from + i] & 0xFF);
            }
        }
        return new String(chars);
    }

    private TextFile file(String raw, Charset charset, Function<SourceText, List<Diagnostic>> warnings)
            throws FileException {
        if (isBinary(raw)) {
            throw new FileException(name, "this is a binary file, not text; save it as plain text in UTF-8");
        }
        SourceText source = tidy(raw);
        // Tidying gives back the same text if there is nothing to do, and comparing a text with itself costs nothing.
        String lineEnd = source.text().equals(raw) ? "\n" : lineEnd(raw);
        return new TextFile(source, new Encoding(charset, raw.startsWith("\uFEFF"), lineEnd), warnings.apply(source));
    }

    private static String lineEnd(String raw) {
        return raw.contains("\r\n") ? "\r\n" : raw.contains("\r") && !raw.contains("\n") ? "\r" : "\n";
    }

    private SourceText tidy(String raw) {
        // A character that takes one byte is never a combining mark or a byte-order mark.
        return new SourceText(
                name,
                raw.length() == bytes.length ? raw : Words.compose(raw.startsWith("\uFEFF") ? raw.substring(1) : raw));
    }

    private static boolean isBinary(String text) {
        long controls = text.chars()
                .limit(8192)
                .filter(c -> c < ' ' && !Character.isWhitespace(c))
                .count();
        return text.indexOf('\0') >= 0 || controls > 1 + Math.min(text.length(), 8192) / 32;
    }

    /** Each line gets one warning, at its first stray byte. */
    private List<Diagnostic> strayWarnings(SourceText source) {
        List<Diagnostic> warnings = new ArrayList<>();
        int at = strays.nextSetBit(0);
        while (at >= 0 && warnings.size() < MOST_WARNINGS) {
            int start = Math.min(
                    tidy(text.substring(0, at)).text().length(), source.text().length() - 1);
            warnings.add(Diagnostic.warning(
                    new Span(start, start + 1),
                    "this file is UTF-8, but a byte here is not; it was read as Windows-1252, which gives '"
                            + text.charAt(at) + "'"));
            while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
                at++;
            }
            at = strays.nextSetBit(at);
        }
        return warnings;
    }

    private static List<Diagnostic> guessWarning(SourceText source) {
        int first = IntStream.range(0, source.text().length())
                .filter(i -> source.text().charAt(i) > 0x7F)
                .findFirst()
                .orElse(0);
        return List.of(Diagnostic.warning(
                new Span(first, first + 1), "this file is not UTF-8, so it was read as Windows-1252"));
    }
}
