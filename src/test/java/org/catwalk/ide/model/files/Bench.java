package org.catwalk.ide.model.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** A disk in memory, and threads that take a step only when a test says so. */
final class Bench implements Dispatcher, AutoCloseable {
    final FileSystem disk = Jimfs.newFileSystem(Configuration.unix().toBuilder()
            .setAttributeViews("unix")
            .setBlockSize(64)
            .setMaxSize(1 << 16)
            .build());
    final List<Runnable> workers = new ArrayList<>();
    final Deque<Runnable> owner = new ArrayDeque<>();
    OpenFiles open = new OpenFiles(path("/drafts"), this);
    private int deaths;

    @Override
    public void run(int afterMillis, Runnable work, Runnable ifFailed) {
        workers.add(work);
    }

    @Override
    public void back(Runnable action) {
        owner.add(action);
    }

    Path path(String name) {
        return disk.getPath(name);
    }

    Path write(String name, String text) throws IOException {
        Files.createDirectories(path(name).toAbsolutePath().getParent());
        return Files.writeString(path(name), text);
    }

    String read(String name) throws IOException {
        return Files.exists(path(name)) ? Files.readString(path(name)) : "";
    }

    void settle() {
        while (!workers.isEmpty() || !owner.isEmpty()) {
            (owner.isEmpty() ? workers.remove(0) : owner.poll()).run();
        }
    }

    FileSet open(String name) {
        List<FileSet> opened = new ArrayList<>();
        open.open(
                path(name),
                done -> opened.add(done.files()),
                why -> assertThat(why).isEmpty());
        settle();
        return opened.get(0);
    }

    /** Drops all that is under way, and starts again as another process. Returns what is recovered. */
    List<FileSet> killAndRestart() throws IOException {
        workers.clear();
        owner.clear();
        for (Path draft : drafts()) {
            Files.move(draft, draft.resolveSibling("1.1-" + deaths++ + ".json"));
        }
        open = new OpenFiles(path("/drafts"), this);
        List<FileSet> recovered = new ArrayList<>();
        open.recover(recovered::add);
        settle();
        return recovered;
    }

    List<Path> drafts() throws IOException {
        try (Stream<Path> all = Files.list(Files.createDirectories(path("/drafts")))) {
            return all.toList();
        }
    }

    /** Leaves about this many bytes free. */
    void fill(int room) throws IOException {
        Files.deleteIfExists(path("/filler"));
        long free = Files.getFileStore(path("/")).getUsableSpace();
        Files.write(path("/filler"), new byte[(int) Math.max(0, free - room)]);
    }

    void makeRoom() throws IOException {
        Files.deleteIfExists(path("/filler"));
    }

    @Override
    public void close() throws IOException {
        disk.close();
    }
}
