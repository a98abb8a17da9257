package org.catwalk.ide.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.catwalk.analysis.Suite;
import org.catwalk.formalism.Formalisms;
import org.catwalk.grammar.Formalism;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Encoding;
import org.catwalk.source.FileException;
import org.catwalk.source.SourceText;
import org.catwalk.source.TextFile;
import org.jspecify.annotations.Nullable;

/** A grammar's text, with the file that it is kept in once it has one. */
public final class Document {
    private final Formalism formalism;
    private final StringProperty name;
    private final StringProperty text;
    private final StringProperty saved;
    private final BooleanBinding modified;
    private final String suite;
    private final ObjectProperty<List<Path>> loadedFirst = new SimpleObjectProperty<>(List.of());
    private List<Diagnostic> decodingWarnings = List.of();
    private Encoding encoding = Encoding.DEFAULT;
    private @Nullable Path path;

    /** A text that has no file yet, such as the copy of a sample. */
    public Document(Formalism formalism, String name, String text, String suite) {
        this.formalism = formalism;
        this.name = new SimpleStringProperty(name);
        this.text = new SimpleStringProperty(text);
        this.saved = new SimpleStringProperty(text);
        this.modified = this.text.isNotEqualTo(saved);
        this.suite = suite;
    }

    /** Slow for a large file: call it from a job. */
    public static Document open(Path path) throws FileException {
        Formalism formalism = Formalisms.of(path.toString());
        TextFile file = TextFile.read(path);
        Document document = new Document(
                formalism, String.valueOf(path.getFileName()), file.source().text(), suiteBeside(path));
        document.path = path.toAbsolutePath().normalize();
        document.encoding = file.encoding();
        document.decodingWarnings = file.warnings();
        return document;
    }

    /** The suite only offers sentences here, so one that cannot be read must not keep its grammar from opening. */
    private static String suiteBeside(Path grammar) {
        try {
            return TextFile.read(Suite.beside(grammar)).source().text();
        } catch (FileException e) {
            return "";
        }
    }

    public Formalism formalism() {
        return formalism;
    }

    public ReadOnlyStringProperty name() {
        return name;
    }

    public StringProperty text() {
        return text;
    }

    public BooleanBinding modified() {
        return modified;
    }

    public Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    /** The files that are read before it, each time that it is checked. */
    public ObjectProperty<List<Path>> loadedFirst() {
        return loadedFirst;
    }

    public Suite suite() {
        return Suite.read(new SourceText(Suite.nameBeside(name.get()), suite));
    }

    /** They point into the text as it was read, so an edit ends them. */
    List<Diagnostic> decodingWarnings() {
        return modified.get() ? List.of() : decodingWarnings;
    }

    /** Keeps the encoding and line ends. The suite goes along, unless there is one at the new place already. */
    public void saveAs(Path target) throws FileException {
        Encoding fitting = encoding.fitting(text.get());
        TextFile.write(target, text.get(), fitting);
        Path place = target.toAbsolutePath().normalize();
        boolean moved = !place.equals(path);
        encoding = fitting;
        decodingWarnings = List.of();
        path = place;
        name.set(String.valueOf(target.getFileName()));
        saved.set(text.get());
        if (moved && !suite.isEmpty() && !Files.exists(Suite.beside(target))) {
            TextFile.write(Suite.beside(target), suite, Encoding.DEFAULT);
        }
    }
}
