package org.catwalk.ide.model.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.catwalk.source.Encoding;
import org.catwalk.source.FileException;
import org.catwalk.source.TextFile;

/** The trips to the disk for one set of files: looking for changes, and saving. */
final class Storing {
    private final FileSet files;
    private final Lane lane;
    private int saves;

    Storing(FileSet files, Dispatcher dispatcher) {
        this.files = files;
        this.lane = new Lane(dispatcher);
    }

    /** Takes in what other programs have done. A slow drive is not asked again before it has answered. */
    void refresh() {
        if (lane.isIdle() && files.path().get().isPresent()) {
            Path place = files.path().get().get();
            lane.add(() -> () -> {
                Map<Part, OnDisk> found = FileSet.look(place);
                return () -> files.observe(found);
            });
        }
    }

    /** Runs the action at once, unless it must wait for a save that is under way. */
    void afterSaves(Runnable action) {
        if (saves == 0) {
            action.run();
        } else {
            lane.then(() -> afterSaves(action));
        }
    }

    /** A file is only written if it still holds the base. Otherwise its change is taken in first. */
    void save(Consumer<FileSet.Saved> done) {
        saves++;
        lane.add(() -> {
            Path place = files.path().get().orElseThrow();
            List<Write> writes =
                    files.parts().keySet().stream().map(this::snapshot).toList();
            return () -> {
                List<Written> results =
                        writes.stream().map(write -> write.unlessChanged(place)).toList();
                return () -> finish(results, done);
            };
        });
    }

    /** The user has agreed to replace the main file. A suite or a model that lies there counts as a change on disk. */
    void saveAs(Path target, List<FileSet> others, Consumer<FileSet.Saved> done) {
        saves++;
        lane.add(() -> {
            Write main = snapshot(Part.MAIN);
            Optional<Path> own = files.path().get();
            List<Path> taken = others.stream()
                    .flatMap(other -> other.path().get().stream())
                    .toList();
            return () -> {
                Path place = OpenFiles.placeOf(target);
                if (own.filter(old -> OpenFiles.isSame(old, place)).isPresent()) {
                    return () -> saveAgain(done);
                }
                Written result = taken.stream().anyMatch(other -> OpenFiles.isSame(other, place))
                        ? Written.failed(place + " is open in another tab, which must be closed first")
                        : main.to(place, main.encoding);
                if (result.fault.isPresent()) {
                    return () -> finish(List.of(result), done);
                }
                return () -> {
                    files.moveTo(place);
                    result.note.run();
                    saveAgain(done);
                };
            };
        });
    }

    private void saveAgain(Consumer<FileSet.Saved> done) {
        saves--;
        save(done);
    }

    private void finish(List<Written> results, Consumer<FileSet.Saved> done) {
        results.forEach(result -> result.note.run());
        Optional<String> fault =
                results.stream().flatMap(result -> result.fault.stream()).findFirst();
        boolean conflict = files.conflict().isPresent();
        if (fault.isEmpty() && !conflict && results.stream().anyMatch(Written::changed)) {
            saveAgain(done);
            return;
        }
        saves--;
        done.accept(fault.<FileSet.Saved>map(FileSet.Saved.Failed::new)
                .orElse(conflict ? new FileSet.Saved.Conflict() : new FileSet.Saved.Done()));
    }

    private Write snapshot(Part part) {
        StoredText stored = files.part(part);
        return new Write(part, stored, stored.text().get(), stored.base().get(), stored.encoding());
    }

    /** What came of one part, with what to note about it on the owner's thread. */
    private record Written(Runnable note, boolean changed, Optional<String> fault) {
        static Written failed(String why) {
            return new Written(() -> {}, false, Optional.of(why));
        }
    }

    private record Write(Part part, StoredText stored, String text, String base, Encoding encoding) {
        Written unlessChanged(Path main) {
            Path place = part.beside(main);
            OnDisk found = OnDisk.at(place);
            Runnable seen = () -> stored.observe(found);
            boolean edited = !text.equals(base);
            if (found instanceof OnDisk.Text disk) {
                return edited && disk.holds(base)
                        ? to(place, disk.file().encoding())
                        : new Written(seen, !disk.holds(base), Optional.empty());
            }
            if (found instanceof OnDisk.Unreadable unreadable) {
                return new Written(
                        seen, false, Optional.of(unreadable.why()).filter(why -> edited || part == Part.MAIN));
            }
            return part == Part.MAIN || !text.isEmpty()
                    ? to(place, encoding)
                    : new Written(() -> stored.written(text, encoding), false, Optional.empty());
        }

        Written to(Path place, Encoding wanted) {
            Encoding fitting = wanted.fitting(text);
            try {
                TextFile.write(place, text, fitting);
                return new Written(() -> stored.written(text, fitting), false, Optional.empty());
            } catch (FileException e) {
                return Written.failed(e.getMessage());
            }
        }
    }
}
