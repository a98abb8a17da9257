package org.catwalk.formalism;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.catwalk.formalism.acg.Acg;
import org.catwalk.formalism.ccg.Ccg;
import org.catwalk.formalism.cclg.Cclg;
import org.catwalk.formalism.cdg.Cdg;
import org.catwalk.formalism.lambek.Lambek;
import org.catwalk.formalism.pcg.Pcg;
import org.catwalk.grammar.Formalism;
import org.catwalk.source.FileException;
import org.catwalk.text.Words;

/** The formalisms that Catwalk knows. */
public final class Formalisms {
    public static final List<Formalism> ALL =
            List.of(new Pcg(), new Cdg(), new Cclg(), new Acg(), new Ccg(), new Lambek());

    private Formalisms() {}

    /** The one that a file's extension names, in capitals or not. */
    public static Optional<Formalism> find(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        return ALL.stream()
                .filter(formalism -> name.endsWith("." + formalism.extension()))
                .findFirst();
    }

    public static Formalism of(String fileName) throws FileException {
        List<String> extensions =
                ALL.stream().map(formalism -> "." + formalism.extension()).toList();
        return find(fileName)
                .orElseThrow(() -> new FileException(
                        fileName, "the name of a grammar must end in " + Words.series(extensions, "or")));
    }
}
