package org.catwalk.cli.option;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.source.FileException;

/** Keeps a command from writing its result over a file that the user needs. */
public final class Overwriting {
    private Overwriting() {}

    /** Throws if the target is one of the files that the command reads, under any name or through any link. */
    public static void refuse(Path target, List<Path> inputs) throws FileException {
        for (Path input : inputs) {
            try {
                if (Files.isRegularFile(target) && Files.exists(input) && Files.isSameFile(target, input)) {
                    throw new OptionException(
                            target + " is a file that this command reads, so it is not overwritten; give another name");
                }
            } catch (IOException e) {
                throw new FileException(target.toString(), e);
            }
        }
    }
}
