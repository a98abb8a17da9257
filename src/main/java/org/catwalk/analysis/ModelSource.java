package org.catwalk.analysis;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.catwalk.source.FileException;
import org.catwalk.source.Sibling;
import org.catwalk.source.SourceText;
import org.catwalk.source.TextFile;

/** Finds the text of the model that a suite's truth lines are judged in. */
@FunctionalInterface
public interface ModelSource {
    String EXTENSION = ".model";

    ModelSource NONE = option -> Optional.empty();

    /** Returns the model that {@code --model} names, or with no such option the grammar's own, if it has one. */
    Optional<SourceText> find(Optional<String> option) throws FileException;

    /** The grammar's own model has its name. One that an option names is looked for from the suite's folder. */
    static ModelSource beside(Path grammar, Path suite) {
        return option -> {
            Path path = option.isPresent() ? resolve(suite, option.get()) : Sibling.of(grammar, EXTENSION);
            return option.isPresent() || Files.exists(path)
                    ? Optional.of(TextFile.read(path).source())
                    : Optional.empty();
        };
    }

    private static Path resolve(Path suite, String name) throws FileException {
        try {
            return suite.resolveSibling(name);
        } catch (InvalidPathException e) {
            throw new FileException(name, "this is not a file name");
        }
    }
}
