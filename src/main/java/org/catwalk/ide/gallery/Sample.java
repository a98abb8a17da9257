package org.catwalk.ide.gallery;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.catwalk.analysis.Expectation;
import org.catwalk.analysis.Suite;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.figure.Folding;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.formalism.Formalisms;
import org.catwalk.grammar.Formalism;
import org.catwalk.ide.model.Document;
import org.catwalk.ide.model.files.FileSet;
import org.catwalk.ide.model.files.Part;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;
import org.catwalk.source.Resources;
import org.catwalk.source.SourceText;
import org.catwalk.source.Token;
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

    Expectation firstLine() {
        return Suite.read(new SourceText(name, suite)).expectations().get(0);
    }

    /** Draws the first reading of the first sentence. This is slow, and belongs in a job. */
    Drawing picture(BooleanSupplier cancelled) {
        Expectation line = firstLine();
        Parser parser = new Parser(
                formalism
                        .read(new SourceText(name, text), Token.IGNORED)
                        .grammar()
                        .orElseThrow(),
                line.settings());
        Budget budget = parser.budget(cancelled);
        Parse parse = parser.parse(line.words(), budget, Trace.NONE);
        return parse.count().exceeds(BigInteger.ZERO)
                ? parse.reading(BigInteger.ZERO, budget)
                        .figure(formalism.views().get(0).name(), false)
                        .draw(Folding.DEFAULT)
                : Drawing.EMPTY;
    }

    private String heading() {
        return text.substring(text.indexOf(' ') + 1, text.indexOf('\n')).replaceFirst("\\s*\\*\\)$", "");
    }
}
