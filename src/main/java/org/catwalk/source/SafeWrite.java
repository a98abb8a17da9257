package org.catwalk.source;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.UUID;

/**
 * Writes a file so that a full disk leaves the old one whole, and so that it keeps its owner, group, permissions and
 * links. A finished copy takes the file's place in one step. Where that would change one of those things, the file
 * itself is overwritten, and the copy is kept until that has worked.
 */
final class SafeWrite {
    private SafeWrite() {}

    static void write(Path path, byte[] bytes) throws IOException {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            // A pipe or a device has no old contents to protect, and must stay what it is.
            Files.write(path, bytes, StandardOpenOption.WRITE);
            return;
        }
        boolean exists = Files.exists(path);
        Path target = exists ? path.toRealPath() : path.toAbsolutePath();
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        Path copy = target.resolveSibling(".catwalk-" + UUID.randomUUID() + ".tmp");
        try {
            if (exists) {
                replace(target, copy, bytes);
            } else {
                Files.write(copy, bytes, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
                Files.move(copy, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    private static void replace(Path target, Path copy, byte[] bytes) throws IOException {
        try {
            // Copying carries over access lists and extended attributes, which Java has no other way to set.
            Files.copy(target, copy, StandardCopyOption.COPY_ATTRIBUTES);
        } catch (AccessDeniedException folderIsReadOnly) {
            overwrite(target, bytes);
            return;
        }
        Files.write(copy, bytes, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.SYNC);
        if (!canStandFor(copy, target) || !moved(copy, target)) {
            overwrite(target, bytes);
        }
    }

    private static boolean canStandFor(Path copy, Path target) throws IOException {
        if (Files.getFileAttributeView(target, PosixFileAttributeView.class) == null) {
            return true;
        }
        PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
        PosixFileAttributes fresh = Files.readAttributes(copy, PosixFileAttributes.class);
        boolean linked = target.getFileSystem().supportedFileAttributeViews().contains("unix")
                && Files.getAttribute(target, "unix:nlink") instanceof Integer links
                && links > 1;
        return !linked
                && old.owner().equals(fresh.owner())
                && old.group().equals(fresh.group())
                && old.permissions().equals(fresh.permissions());
    }

    /** A file that is mounted by itself, or that Windows holds open, can be written but not replaced. */
    private static boolean moved(Path copy, Path target) throws IOException {
        try {
            Files.move(copy, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            return true;
        } catch (FileSystemException refused) {
            return false;
        }
    }

    /** The part past the old end is written first, so a full disk shows before an old byte is touched. */
    private static void overwrite(Path target, byte[] bytes) throws IOException {
        try (FileChannel file = FileChannel.open(target, StandardOpenOption.WRITE)) {
            int kept = (int) Math.min(file.size(), bytes.length);
            try {
                put(file, ByteBuffer.wrap(bytes, kept, bytes.length - kept));
                file.force(false);
            } catch (IOException full) {
                if (kept < bytes.length) {
                    file.truncate(kept);
                }
                throw full;
            }
            put(file, ByteBuffer.wrap(bytes, 0, kept));
            file.truncate(bytes.length);
            file.force(true);
        }
    }

    private static void put(FileChannel file, ByteBuffer part) throws IOException {
        while (part.hasRemaining()) {
            file.write(part, part.position());
        }
    }
}
