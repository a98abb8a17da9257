package org.catwalk.ide;

import java.util.List;
import org.catwalk.analysis.Suite;
import org.catwalk.grammar.Formalism;
import org.catwalk.ide.model.Document;
import org.catwalk.source.Resources;
import org.catwalk.text.Words;

/** A grammar that is packed into the application. Its first line is a comment: {@code % Title: what it teaches}. */
record Sample(Formalism formalism, String name, String text, String suite) {
    static List<Sample> of(Formalism formalism) {
        String folder = "samples/" + formalism.extension() + "/";
        return Resources.text(folder + "index.txt")
                .lines()
                .map(name -> read(formalism, name, folder + name))
                .toList();
    }

    /** The tiny working grammar that File → New starts from. */
    static Sample template(Formalism formalism) {
        String extension = formalism.extension();
        return read(formalism, "untitled." + extension, extension + "/template." + extension);
    }

    private static Sample read(Formalism formalism, String name, String resource) {
        return new Sample(formalism, name, Resources.text(resource), Resources.text(Suite.nameBeside(resource)));
    }

    String title() {
        return heading().substring(0, heading().indexOf(": "));
    }

    String teaches() {
        return Words.capitalised(heading().substring(heading().indexOf(": ") + 2));
    }

    Document copy() {
        return new Document(formalism, name, text, suite);
    }

    private String heading() {
        return text.substring(text.indexOf(' ') + 1, text.indexOf('\n')).replaceFirst("\\s*\\*\\)$", "");
    }
}
