package org.catwalk.ide.model.files;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.catwalk.analysis.ModelSource;
import org.catwalk.analysis.Suite;
import org.catwalk.source.Sibling;

/** One of the files that are opened and saved together. */
public enum Part {
    /** The file that was opened: a grammar, or a model that has none. */
    MAIN("text", ""),
    SUITE("suite", Suite.EXTENSION),
    MODEL("model", ModelSource.EXTENSION);

    /** Its field in a draft. */
    final String field;

    private final String extension;

    Part(String field, String extension) {
        this.field = field;
        this.extension = extension;
    }

    /** Returns the part that a file of this name is to the grammar beside it. */
    public static Part of(String fileName) {
        return Stream.of(SUITE, MODEL)
                .filter(part -> fileName.toLowerCase(Locale.ROOT).endsWith(part.extension))
                .findFirst()
                .orElse(MAIN);
    }

    public String nameBeside(String main) {
        return this == MAIN ? main : Sibling.name(main, extension);
    }

    Path beside(Path main) {
        return this == MAIN ? main : Sibling.of(main, extension);
    }
}
