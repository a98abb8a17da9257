package org.catwalk.ide.model.files;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Titles that tell open files apart. */
public final class TabTitles {
    private TabTitles() {}

    /** Files of one name get as much of their folder as differs, and copies without a file get a number. */
    public static String of(FileSet files, List<FileSet> all) {
        String name = files.name().get();
        List<FileSet> namesakes =
                all.stream().filter(other -> other.name().get().equals(name)).toList();
        if (namesakes.size() < 2) {
            return name;
        }
        if (files.path().get().isEmpty()) {
            int earlier = namesakes.stream()
                    .filter(other -> other.path().get().isEmpty())
                    .toList()
                    .indexOf(files);
            return earlier == 0 ? name : name + " (" + (earlier + 1) + ")";
        }
        Path own = files.path().get().get();
        List<Path> others = namesakes.stream()
                .filter(other -> !other.equals(files))
                .flatMap(other -> other.path().get().stream())
                .toList();
        return IntStream.iterate(own.getNameCount() - 2, from -> from >= 0, from -> from - 1)
                .mapToObj(from -> own.subpath(from, own.getNameCount()))
                .filter(tail -> others.stream().noneMatch(other -> other.endsWith(tail)))
                .findFirst()
                .orElse(own)
                .toString();
    }
}
