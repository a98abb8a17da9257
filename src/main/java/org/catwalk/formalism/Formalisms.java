package org.catwalk.formalism;

import java.util.List;
import java.util.Locale;
import org.catwalk.formalism.acg.Acg;
import org.catwalk.formalism.cclg.Cclg;
import org.catwalk.formalism.cdg.Cdg;
import org.catwalk.formalism.pcg.Pcg;
import org.catwalk.grammar.Formalism;
import org.catwalk.source.FileException;
import org.catwalk.text.Words;

/** The formalisms that Catwalk knows. */
public final class Formalisms {
    public static final List<Formalism> ALL = List.of(new Pcg(), new Cdg(), new Cclg(), new Acg());

    private Formalisms() {}

    /** The one that a file's extension names, in capitals or not. */
    public static Formalism of(String fileName) throws FileException {
        String name = fileName.toLowerCase(Locale.ROOT);
        for (Formalism formalism : ALL) {
            if (name.endsWith("." + formalism.extension())) {
                return formalism;
            }
        }
        List<String> extensions =
                ALL.stream().map(formalism -> "." + formalism.extension()).toList();
        throw new FileException(fileName, "the name of a grammar must end in " + Words.series(extensions, "or"));
    }
}
