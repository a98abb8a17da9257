package org.catwalk.grammar;

import java.util.List;
import java.util.function.Consumer;
import org.catwalk.grammar.capability.Capable;
import org.catwalk.grammar.option.Named;
import org.catwalk.grammar.option.Option;
import org.catwalk.source.SourceText;
import org.catwalk.source.TextFile;
import org.catwalk.source.Token;

/** A kind of grammar, with its file format. What only some formalisms have is a {@link Capable capability}. */
public interface Formalism extends Capable {
    /** "Polymorphic categorial grammar". */
    String name();

    /** In lower case and without its dot. It also names the formalism's folder of samples and its resources. */
    String extension();

    /** What a comment on one line starts and ends with. */
    record Comment(String opener, String closer) {}

    default Comment comment() {
        return new Comment("%", "");
    }

    EntryForm entryForm();

    /** Reads as much as it can, reporting each token that it passes. */
    Loaded read(SourceText source, Consumer<Token> tokens);

    /** The default comes first. */
    List<Named> algorithms();

    /** The figures that each reading offers. The default comes first. */
    List<Named> views();

    /** Its options besides the goal and the algorithm. */
    default List<Option> options() {
        return List.of();
    }

    /** Reads a file, and counts what its decoding had to guess among the diagnostics. */
    default Loaded read(TextFile file) {
        return read(file.source(), Token.IGNORED).after(file.warnings());
    }
}
