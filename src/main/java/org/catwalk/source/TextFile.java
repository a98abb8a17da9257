package org.catwalk.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.catwalk.text.Words;

/** A decoded file: its text in NFC with LF line ends, how it was saved, and a warning if that had to be guessed. */
public record TextFile(SourceText source, Encoding encoding, List<Diagnostic> warnings) {
    private static final int MAX_MEGABYTES = 128;
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    public static TextFile read(Path path) throws FileException {
        if (Files.isDirectory(path)) {
            throw new FileException(path.toString(), "this is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(path)) {
            return read(path.toString(), in);
        } catch (FileException e) {
            throw e;
        } catch (IOException e) {
            throw new FileException(path.toString(), e);
        }
    }

    public static TextFile read(String name, InputStream in) throws IOException {
        byte[] bytes = in.readNBytes((MAX_MEGABYTES << 20) + 1);
        if (bytes.length > MAX_MEGABYTES << 20) {
            throw new FileException(
                    name, "this file is larger than " + MAX_MEGABYTES + " MB, the most that Catwalk reads");
        }
        return decode(name, bytes);
    }

    public static TextFile decode(String name, byte[] bytes) throws FileException {
        Charset charset = charsetOf(bytes);
        String text = new String(bytes, charset);
        if (isBinary(text)) {
            throw new FileException(name, "this is a binary file, not text; save it as plain text in UTF-8");
        }
        boolean marked = text.startsWith("\uFEFF");
        SourceText source = new SourceText(name, Words.compose(marked ? text.substring(1) : text));
        return new TextFile(source, new Encoding(charset, marked, lineEndOf(text)), warningsFor(source, charset));
    }

    public static void write(Path path, String text, Encoding encoding) throws FileException {
        write(path, encoding.encode(text));
    }

    /** Replaces the file in one step, so that a crash or a full disk leaves the old one whole. */
    public static void write(Path path, byte[] bytes) throws FileException {
        try {
            boolean exists = Files.exists(path);
            Path target = exists ? path.toRealPath() : path.toAbsolutePath();
            if (exists && !Files.isWritable(target)) {
                throw new AccessDeniedException(target.toString());
            }
            Path draft = target.resolveSibling(".catwalk-" + UUID.randomUUID() + ".tmp");
            try {
                Files.write(draft, bytes, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
                if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new FileException(path.toString(), e);
        }
    }

    private static Charset charsetOf(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        if (mark == 0xFEFF || mark == 0xFFFE) {
            return mark == 0xFEFF ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        CoderResult result = StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), true);
        return result.isError() ? WINDOWS_1252 : StandardCharsets.UTF_8;
    }

    private static boolean isBinary(String text) {
        long controls = text.chars()
                .limit(8192)
                .filter(c -> c < ' ' && !Character.isWhitespace(c))
                .count();
        return text.indexOf('\0') >= 0 || controls > 1 + Math.min(text.length(), 8192) / 32;
    }

    private static String lineEndOf(String text) {
        return text.contains("\r\n") ? "\r\n" : text.contains("\r") && !text.contains("\n") ? "\r" : "\n";
    }

    private static List<Diagnostic> warningsFor(SourceText source, Charset charset) {
        if (!charset.equals(WINDOWS_1252)) {
            return List.of();
        }
        int first = IntStream.range(0, source.text().length())
                .filter(i -> source.text().charAt(i) > 0x7F)
                .findFirst()
                .orElse(0);
        return List.of(Diagnostic.warning(
                new Span(first, first + 1), "this file is not UTF-8, so it was read as Windows-1252"));
    }
}
