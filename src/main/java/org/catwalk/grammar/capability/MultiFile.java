package org.catwalk.grammar.capability;

import java.util.List;
import java.util.function.Consumer;
import org.catwalk.grammar.Loaded;
import org.catwalk.source.SourceText;
import org.catwalk.source.Token;

/** A formalism whose files can build on one another. */
public interface MultiFile {
    /** Reads a file after the others that it builds on. */
    Loaded read(SourceText source, List<SourceText> earlier, Consumer<Token> tokens);
}
