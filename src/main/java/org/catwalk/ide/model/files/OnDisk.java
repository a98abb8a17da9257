package org.catwalk.ide.model.files;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.catwalk.source.FileException;
import org.catwalk.source.TextFile;
import org.catwalk.text.Words;

/** What was found at a path. */
sealed interface OnDisk {
    record Text(TextFile file) implements OnDisk {
        /** Reading composes accents, so a text that was just written may not come back as it was typed. */
        boolean holds(String text) {
            return file.source().text().equals(text) || file.source().text().equals(Words.compose(text));
        }
    }

    record Absent() implements OnDisk {}

    record Unreadable(String why) implements OnDisk {}

    static OnDisk at(Path path) {
        try {
            return Files.notExists(path, LinkOption.NOFOLLOW_LINKS) ? new Absent() : new Text(TextFile.read(path));
        } catch (FileException e) {
            return new Unreadable(e.getMessage());
        }
    }
}
