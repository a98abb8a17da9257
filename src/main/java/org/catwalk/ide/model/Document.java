package org.catwalk.ide.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;
import org.catwalk.analysis.ModelSource;
import org.catwalk.analysis.Suite;
import org.catwalk.analysis.SuiteEdit;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.option.Settings;
import org.catwalk.ide.model.files.FileSet;
import org.catwalk.ide.model.files.Part;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.SourceText;
import org.jspecify.annotations.Nullable;

/** A grammar's text with its suite and its model. {@link FileSet} keeps them on disk. */
public final class Document {
    /** A change that the window made to the suite, with the text from before it. */
    public record SuiteChange(String before, SuiteEdit edit) {}

    private final Formalism formalism;
    private final FileSet files;
    private final ObjectProperty<List<Path>> loadedFirst = new SimpleObjectProperty<>(List.of());
    private final ReadOnlyObjectWrapper<Optional<SuiteChange>> lastSuiteChange =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private @Nullable Suite suite;

    public Document(Formalism formalism, FileSet files) {
        this.formalism = formalism;
        this.files = files;
        suiteText().addListener((text, old, now) -> {
            suite = null;
            lastSuiteChange.set(Optional.empty());
        });
    }

    /** A text that has no file yet, such as the copy of a sample. */
    public Document(Formalism formalism, String name, String text, String suite) {
        this(formalism, FileSet.unsaved(name, Map.of(Part.MAIN, text, Part.SUITE, suite)));
    }

    public Formalism formalism() {
        return formalism;
    }

    public FileSet files() {
        return files;
    }

    public ReadOnlyStringProperty name() {
        return files.name();
    }

    public Optional<Path> path() {
        return files.path().get();
    }

    public StringProperty text() {
        return files.part(Part.MAIN).text();
    }

    public StringProperty suiteText() {
        return files.part(Part.SUITE).text();
    }

    /** Holds the text of the model beside the grammar, which is empty if there is none. */
    public StringProperty model() {
        return files.part(Part.MODEL).text();
    }

    /** Holds the files that are read before the grammar, each time that it is checked. */
    public ObjectProperty<List<Path>> loadedFirst() {
        return loadedFirst;
    }

    public Suite suite() {
        if (suite == null) {
            suite = Suite.read(
                    new SourceText(Suite.nameBeside(name().get()), suiteText().get()));
        }
        return suite;
    }

    /** Returns the models as they are now, for a job. The grammar's own is the text in the window, saved or not. */
    public ModelSource models() {
        String ownName = Part.MODEL.nameBeside(name().get());
        Optional<SourceText> own = Optional.of(new SourceText(ownName, model().get()))
                .filter(source -> !source.text().isBlank());
        ModelSource others = path().map(path -> ModelSource.beside(path, path)).orElse(ModelSource.NONE);
        return option -> option.orElse(ownName).equals(ownName) ? own : others.find(option);
    }

    /** Files a sentence in the suite. A line that says the opposite is rewritten. */
    public void expect(List<String> words, boolean grammatical, Optional<String> meaning, Settings settings) {
        change(SuiteEdit.filing(suiteText().get(), words, grammatical, meaning, settings));
    }

    public void change(SuiteEdit edit) {
        String before = suiteText().get();
        suiteText().set(edit.text());
        lastSuiteChange.set(Optional.of(new SuiteChange(before, edit)));
    }

    /** Holds the last such change, until the suite changes in another way. */
    public ReadOnlyObjectProperty<Optional<SuiteChange>> lastSuiteChange() {
        return lastSuiteChange.getReadOnlyProperty();
    }

    List<Diagnostic> decodingWarnings() {
        return files.part(Part.MAIN).decodingWarnings();
    }
}
