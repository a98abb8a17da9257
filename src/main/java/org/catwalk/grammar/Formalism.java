package org.catwalk.grammar;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.catwalk.source.SourceText;
import org.catwalk.source.TextFile;
import org.catwalk.source.Token;

/** A kind of grammar, with its file format. */
public interface Formalism {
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

    /** Reads a file after others that it builds on. */
    default Loaded read(SourceText source, List<SourceText> earlier, Consumer<Token> tokens) {
        return read(source, tokens);
    }

    /** The grammar to use when no file is given, if these settings make one needless. */
    default Optional<String> standIn(Settings settings) {
        return Optional.empty();
    }

    /** Whether one of its files can build on another. */
    default boolean loadsOtherFiles() {
        return false;
    }

    /** Present if its grammars have an overview. */
    default Optional<String> overviewTitle() {
        return Optional.empty();
    }

    /** The default comes first. */
    List<Named> algorithms();

    /** The figures that each reading offers. The default comes first. */
    List<Named> views();

    /** Its options besides the goal and the algorithm. */
    default List<Option> options() {
        return List.of();
    }

    /** What its readings can be written as, besides text and JSON. */
    default List<Named> formats() {
        return List.of();
    }

    /** The other forms that a whole grammar can be written in. */
    default List<Named> listings() {
        return List.of();
    }

    /** Present if its algorithms offer a {@link Worksheet}. */
    default Optional<String> worksheetTitle() {
        return Optional.empty();
    }

    default Optional<Importer> importer() {
        return Optional.empty();
    }

    /** Reads a file, and counts what its decoding had to guess among the diagnostics. */
    default Loaded read(TextFile file) {
        return read(file.source(), Token.IGNORED).after(file.warnings());
    }
}
