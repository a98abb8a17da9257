package org.catwalk.lesson;

import java.util.Optional;
import org.catwalk.analysis.ModelSource;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.Loaded;
import org.catwalk.source.Sibling;
import org.catwalk.source.SourceText;
import org.catwalk.source.Token;

/** A grammar that a lesson opens as a copy, with its suite and its model. Either of those may be empty. */
public record Material(Formalism formalism, String name, String text, String suite, String model) {
    Loaded read() {
        return formalism.read(source(), Token.IGNORED);
    }

    SourceText source() {
        return new SourceText(name, text);
    }

    Material adding(String lines) {
        return new Material(formalism, name, text + "\n" + lines + "\n", suite, model);
    }

    ModelSource models() {
        String own = Sibling.name(name, ModelSource.EXTENSION);
        return option -> Optional.of(new SourceText(own, model))
                .filter(source -> !model.isBlank() && option.orElse(own).equals(own));
    }
}
