package org.catwalk.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A decoded file: its text in NFC with LF line ends, how it was saved, and a warning if that had to be guessed. */
public record TextFile(SourceText source, Encoding encoding, List<Diagnostic> warnings) {
    private static final int MAX_MEGABYTES = 128;

    public static TextFile read(Path path) throws FileException {
        requireFile(path);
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
        return Decoding.decode(name, bytes);
    }

    public static void write(Path path, String text, Encoding encoding) throws FileException {
        write(path, encoding.encode(text));
    }

    /** A full disk leaves the old file whole. The file keeps its owner, group, permissions and links. */
    public static void write(Path path, byte[] bytes) throws FileException {
        requireFile(path);
        try {
            SafeWrite.write(path, bytes);
        } catch (IOException e) {
            throw new FileException(path.toString(), e);
        }
    }

    private static void requireFile(Path path) throws FileException {
        if (Files.isDirectory(path)) {
            throw new FileException(path.toString(), "this is a folder, not a file");
        }
        if (Files.isSymbolicLink(path) && !Files.exists(path)) {
            throw new FileException(path.toString(), "this is a link to " + targetOf(path) + ", which is not there");
        }
    }

    private static Path targetOf(Path link) throws FileException {
        try {
            return Files.readSymbolicLink(link);
        } catch (IOException e) {
            throw new FileException(link.toString(), e);
        }
    }
}
