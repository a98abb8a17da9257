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
import org.catwalk.analysis.SuiteEdit;
import org.catwalk.formalism.Formalisms;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.option.Settings;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Encoding;
import org.catwalk.source.FileException;
import org.catwalk.source.SourceText;
import org.catwalk.source.TextFile;
import org.jspecify.annotations.Nullable;

/** A grammar's text and its suite, with the file that they are kept in once they have one. */
public final class Document {
    /** What must not be lost of a document with unsaved changes. */
    record Draft(String name, Optional<Path> path, String text, String suite) {}

    private final Formalism formalism;
    private final StringProperty name;
    private final StringProperty text;
    private final StringProperty suite;
    private final StringProperty savedText;
    private final StringProperty savedSuite;
    private final BooleanBinding modified;
    private final ObjectProperty<List<Path>> loadedFirst = new SimpleObjectProperty<>(List.of());
    private List<Diagnostic> decodingWarnings = List.of();
    private Encoding encoding = Encoding.DEFAULT;
    private @Nullable Path path;

    /** A text that has no file yet, such as the copy of a sample. */
    public Document(Formalism formalism, String name, String text, String suite) {
        this.formalism = formalism;
        this.name = new SimpleStringProperty(name);
        this.text = new SimpleStringProperty(text);
        this.suite = new SimpleStringProperty(suite);
        this.savedText = new SimpleStringProperty(text);
        this.savedSuite = new SimpleStringProperty(suite);
        this.modified = this.text.isNotEqualTo(savedText).or(this.suite.isNotEqualTo(savedSuite));
    }

    /** Slow for a large file: call it from a job. */
    public static Document open(Path path) throws FileException {
        Formalism formalism = Formalisms.of(path.toString());
        TextFile file = TextFile.read(path);
        // The suite only offers sentences here, so one that cannot be read must not keep its grammar from opening.
        String suite = readable(Suite.beside(path)).orElse("");
        Document document = new Document(
                formalism, String.valueOf(path.getFileName()), file.source().text(), suite);
        document.path = path.toAbsolutePath().normalize();
        document.encoding = file.encoding();
        document.decodingWarnings = file.warnings();
        return document;
    }

    static Document recovered(Draft draft) throws FileException {
        Optional<Path> file = draft.path.filter(place -> readable(place).isPresent());
        Document document =
                file.isPresent() ? open(file.get()) : new Document(Formalisms.of(draft.name), draft.name, "", "");
        document.text.set(draft.text);
        document.suite.set(draft.suite);
        return document;
    }

    private static Optional<String> readable(Path file) {
        try {
            return Optional.of(TextFile.read(file).source().text());
        } catch (FileException e) {
            return Optional.empty();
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

    public ReadOnlyStringProperty suiteText() {
        return suite;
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
        return Suite.read(new SourceText(Suite.nameBeside(name.get()), suite.get()));
    }

    void addToSuite(List<String> words, boolean grammatical, Settings settings) {
        suite.set(SuiteEdit.filing(suite.get(), words, grammatical, Optional.empty(), settings)
                .text());
    }

    Optional<Draft> draft() {
        return modified.get() ? Optional.of(new Draft(name.get(), path(), text.get(), suite.get())) : Optional.empty();
    }

    /** They point into the text as it was read, so an edit ends them. */
    List<Diagnostic> decodingWarnings() {
        return text.get().equals(savedText.get()) ? decodingWarnings : List.of();
    }

    /** The file's text, if another program has changed it. */
    public Optional<String> changedOnDisk() {
        return path().flatMap(Document::readable).filter(now -> !now.equals(savedText.get()));
    }

    /** Takes note of what the file holds now, and with {@code reload} makes that the text. */
    public void acknowledge(String onDisk, boolean reload) {
        decodingWarnings = List.of();
        savedText.set(onDisk);
        if (reload) {
            text.set(onDisk);
        }
    }

    /** Keeps the encoding and line ends. */
    public void saveAs(Path target) throws FileException {
        Encoding fitting = encoding.fitting(text.get());
        TextFile.write(target, text.get(), fitting);
        Path place = target.toAbsolutePath().normalize();
        boolean moved = !place.equals(path);
        encoding = fitting;
        path = place;
        name.set(String.valueOf(target.getFileName()));
        acknowledge(text.get(), false);
        saveSuite(Suite.beside(target), moved);
    }

    /** A suite that is there already is never replaced: it only gains the sentences that were added here. */
    private void saveSuite(Path file, boolean moved) throws FileException {
        String added = suite.get().startsWith(savedSuite.get())
                ? suite.get().substring(savedSuite.get().length())
                : suite.get();
        if (!Files.exists(file)) {
            if (!added.isEmpty() || (moved && !suite.get().isEmpty())) {
                TextFile.write(file, suite.get(), Encoding.DEFAULT);
            }
        } else if (!added.isEmpty()) {
            TextFile there = TextFile.read(file);
            String old = there.source().text();
            String all = old + (old.equals(savedSuite.get()) || old.endsWith("\n") ? "" : "\n") + added;
            TextFile.write(file, all, there.encoding().fitting(all));
            suite.set(all);
        }
        savedSuite.set(suite.get());
    }
}
