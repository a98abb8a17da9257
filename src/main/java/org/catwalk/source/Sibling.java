package org.catwalk.source;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Names the files that belong to a grammar: they lie beside it, with its name and another extension. */
public final class Sibling {
    private Sibling() {}

    /** The extension has its dot. */
    public static String name(String grammar, String extension) {
        int dot = grammar.lastIndexOf('.');
        return (dot < 0 ? grammar : grammar.substring(0, dot)) + extension;
    }

    /** Returns where the file is, with its extension in capitals or not, or else where it would be. */
    public static Path of(Path grammar, String extension) {
        String name = String.valueOf(grammar.getFileName());
        Path usual = grammar.resolveSibling(name(name, extension));
        Path capitals = grammar.resolveSibling(name(name, extension.toUpperCase(Locale.ROOT)));
        return !Files.exists(usual) && Files.exists(capitals) ? capitals : usual;
    }
}
