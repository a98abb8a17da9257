package org.catwalk.ide.gallery;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.catwalk.formalism.Formalisms;
import org.catwalk.grammar.Formalism;
import org.catwalk.ide.model.Document;
import org.catwalk.ide.model.files.FileSet;
import org.catwalk.ide.model.files.Part;
import org.catwalk.source.Resources;
import org.catwalk.text.Words;

/** A grammar that is packed into the application. Its first line is a comment: {@code % Title: what it teaches}. */
public record Sample(Formalism formalism, String name, String text, String suite, String model) {
    public static Optional<Sample> named(String name) {
        return Formalisms.find(name)
                .flatMap(formalism -> of(formalism).stream()
                        .filter(sample -> sample.name.equals(name))
                        .findFirst());
    }

    static List<Sample> of(Formalism formalism) {
        String folder = "samples/" + formalism.extension() + "/";
        return Resources.text(folder + "index.txt")
                .lines()
                .map(name -> read(formalism, name, folder + name))
                .toList();
    }

    /** Returns the tiny working grammar that File → New starts from. */
    public static Sample template(Formalism formalism) {
        String extension = formalism.extension();
        return read(formalism, "untitled." + extension, extension + "/template." + extension);
    }

    private static Sample read(Formalism formalism, String name, String resource) {
        return new Sample(
                formalism,
                name,
                Resources.text(resource),
                Resources.text(Part.SUITE.nameBeside(resource)),
                Resources.find(Part.MODEL.nameBeside(resource)).orElse(""));
    }

    String title() {
        return heading().substring(0, heading().indexOf(": "));
    }

    String teaches() {
        return Words.capitalised(heading().substring(heading().indexOf(": ") + 2));
    }

    public Document copy() {
        return new Document(
                formalism, FileSet.unsaved(name, Map.of(Part.MAIN, text, Part.SUITE, suite, Part.MODEL, model)));
    }

    private String heading() {
        return text.substring(text.indexOf(' ') + 1, text.indexOf('\n')).replaceFirst("\\s*\\*\\)$", "");
    }
}
