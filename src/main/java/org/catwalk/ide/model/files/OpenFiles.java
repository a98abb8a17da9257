package org.catwalk.ide.model.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.catwalk.formalism.Formalisms;
import org.catwalk.source.FileException;
import org.catwalk.source.Sibling;

/**
 * All that is open. A file is open once, by whatever path it is asked for. Every method returns at once: the disk is
 * touched on other threads, and the answer comes later, on the owner's thread.
 */
public final class OpenFiles {
    /** The files that were asked for, and the part that was named. */
    public record Opened(FileSet files, Part part) {}

    /** Reads from the disk. */
    public interface Reader<T> {
        T read() throws FileException;
    }

    private final Dispatcher dispatcher;
    private final Drafts drafts;
    private final Lane opening;
    private final Map<FileSet, Storing> open = new LinkedHashMap<>();

    public OpenFiles(Path draftsFolder, Dispatcher dispatcher) {
        this.dispatcher = dispatcher;
        this.drafts = new Drafts(draftsFolder, dispatcher);
        this.opening = new Lane(dispatcher);
    }

    public List<FileSet> all() {
        return List.copyOf(open.keySet());
    }

    public void add(FileSet files) {
        add(files, Optional.empty());
    }

    /** Brings back what a process that has ended left unsaved, and compares it with the files as they are now. */
    public void recover(Consumer<FileSet> each) {
        opening.add(() -> () -> {
            List<Drafts.Recovered> found = drafts.recover();
            List<Path> taken = new ArrayList<>();
            List<Runnable> openings = new ArrayList<>();
            for (Drafts.Recovered draft : found) {
                // A second draft of one file comes back as a copy without a file.
                Optional<Path> place =
                        draft.path().filter(path -> taken.stream().noneMatch(other -> isSame(other, path)));
                place.ifPresent(taken::add);
                Map<Part, OnDisk> onDisk = place.map(FileSet::look).orElse(Map.of());
                openings.add(() -> {
                    FileSet files = draft.toFiles(place);
                    files.observe(onDisk);
                    add(files, Optional.of(draft.draft()));
                    each.accept(files);
                });
            }
            return () -> openings.forEach(Runnable::run);
        });
    }

    /** A suite or a model opens with the grammar beside it. Files open in the order in which they are asked for. */
    public void open(Path path, Consumer<Opened> done, Consumer<String> failed) {
        opening.add(() -> {
            Map<Path, FileSet> known = new HashMap<>();
            all().forEach(files -> files.path().get().ifPresent(place -> known.put(place, files)));
            return () -> {
                try {
                    return load(path, known, done, failed);
                } catch (FileException e) {
                    return () -> failed.accept(e.getMessage());
                }
            };
        });
    }

    /** Reads something that is not edited, such as a lesson, in its turn among the files that are opened. */
    public <T> void read(Reader<T> reader, Consumer<T> done, Consumer<String> failed) {
        opening.add(() -> () -> {
            try {
                T read = reader.read();
                return () -> done.accept(read);
            } catch (FileException e) {
                return () -> failed.accept(e.getMessage());
            }
        });
    }

    /** Runs the action when all that has been asked for is open. */
    public void afterOpening(Runnable action) {
        opening.then(action);
    }

    /** Looks for changes by other programs, and tries again to write a draft that could not be written. */
    public void refresh(FileSet files) {
        storing(files).refresh();
        if (!files.draftFault().get().isEmpty()) {
            drafts.update(files);
        }
    }

    /** The files must have a path already. */
    public void save(FileSet files, Consumer<FileSet.Saved> done) {
        storing(files).save(done);
    }

    public void saveAs(FileSet files, Path target, Consumer<FileSet.Saved> done) {
        storing(files)
                .saveAs(
                        target,
                        all().stream().filter(other -> !other.equals(files)).toList(),
                        done);
    }

    public void afterSaves(FileSet files, Runnable action) {
        storing(files).afterSaves(action);
    }

    /** Gives up whatever is unsaved. */
    public void close(FileSet files) {
        open.remove(files);
        drafts.forget(files);
    }

    /** Runs the action when the drafts on disk are up to date with what has been closed. */
    public void afterClosing(Runnable action) {
        drafts.afterWriting(action);
    }

    private void add(FileSet files, Optional<Path> draft) {
        if (open.putIfAbsent(files, new Storing(files, dispatcher)) == null) {
            drafts.keep(files, draft);
        }
    }

    private Storing storing(FileSet files) {
        return open.getOrDefault(files, new Storing(files, dispatcher));
    }

    private Runnable load(Path path, Map<Path, FileSet> known, Consumer<Opened> done, Consumer<String> failed)
            throws FileException {
        Path place = placeOf(mainFileOf(path, known.keySet()));
        Part part = Part.of(place.toString()) == Part.MAIN ? Part.of(path.toString()) : Part.MAIN;
        Optional<FileSet> same = known.entrySet().stream()
                .filter(entry -> isSame(entry.getKey(), place))
                .map(Map.Entry::getValue)
                .findFirst();
        if (same.isPresent()) {
            return () -> {
                if (open.containsKey(same.get())) {
                    done.accept(new Opened(same.get(), same.get().parts().containsKey(part) ? part : Part.MAIN));
                } else {
                    open(path, done, failed);
                }
            };
        }
        Map<Part, OnDisk> found = FileSet.look(place);
        if (!(found.get(Part.MAIN) instanceof OnDisk.Text)) {
            String why = found.get(Part.MAIN) instanceof OnDisk.Unreadable fault
                    ? fault.why()
                    : path + ": no such file or folder";
            return () -> failed.accept(why);
        }
        return () -> {
            FileSet files = new FileSet(String.valueOf(place.getFileName()), Optional.of(place), any -> "", any -> "");
            files.observe(found);
            add(files);
            done.accept(new Opened(files, part));
        };
    }

    private static Path mainFileOf(Path path, Set<Path> open) throws FileException {
        Part part = Part.of(path.toString());
        if (part == Part.MAIN) {
            Formalisms.of(path.toString());
            return path;
        }
        Stream<Path> beside = Formalisms.ALL.stream().map(formalism -> Sibling.of(path, "." + formalism.extension()));
        Optional<Path> grammar = Stream.concat(open.stream(), beside)
                .filter(main -> Files.exists(main) && isSame(part.beside(main), path))
                .findFirst();
        if (grammar.isEmpty() && part == Part.SUITE) {
            throw new FileException(
                    path.toString(), "a suite opens with its grammar, but no grammar beside it has its name");
        }
        return grammar.orElse(path);
    }

    static boolean canOpen(String name) {
        return Formalisms.find(name).isPresent() || Part.of(name) == Part.MODEL;
    }

    /** Taking {@code ..} out of a path leads elsewhere if it follows a link, and then it has to stay. */
    static Path placeOf(Path path) {
        Path whole = path.toAbsolutePath();
        Path folder = whole.getParent();
        return folder == null || isSame(folder, folder.normalize()) ? whole.normalize() : whole;
    }

    static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }
}
