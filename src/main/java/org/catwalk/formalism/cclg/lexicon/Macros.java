package org.catwalk.formalism.cclg.lexicon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.formalism.cclg.description.Expression;
import org.catwalk.formalism.cclg.description.ExpressionPrinter;
import org.catwalk.formalism.cclg.description.Type;
import org.catwalk.grammar.Hint;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.Token;
import org.jspecify.annotations.Nullable;

/** The macros of a file, and the places where they are used. */
public final class Macros {
    private record Use(Span span, Macro macro) {}

    private final SourceText source;
    private final Map<String, Macro> byName = new LinkedHashMap<>();
    private final List<Use> uses = new ArrayList<>();

    Macros(SourceText source) {
        this.source = source;
    }

    /** Lists those that are defined before this offset, in the order of the file. */
    public List<Macro> before(int offset) {
        return byName.values().stream()
                .filter(macro -> macro.body().end() <= offset)
                .toList();
    }

    public Optional<Macro> named(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    /** Returns the macro that the name means at this offset. A name is an atom until its macro is defined. */
    @Nullable
    Macro at(String name, int offset) {
        Macro macro = byName.get(name);
        return macro != null && macro.body().end() <= offset ? macro : null;
    }

    void define(Macro macro) {
        byName.put(macro.name(), macro);
    }

    void noteUse(Span span, Macro macro) {
        uses.add(new Use(span, macro));
    }

    /** Reads again a description that is known to be free of errors. */
    Expression expand(Span text, Type type) {
        Scanner in = Syntax.scanner(source, Token.IGNORED);
        in.passTo(text.start());
        return new ExpressionReader(in, this, "", ExpressionReader.Listener.DEAF).read(type, () -> "");
    }

    Stream<Diagnostic> unused() {
        Set<Macro> used = uses.stream().map(Use::macro).collect(Collectors.toSet());
        return byName.values().stream()
                .filter(macro -> !used.contains(macro))
                .map(macro -> Diagnostic.warning(macro.span(), "the macro '" + macro.name() + "' is never used"));
    }

    public Stream<Hint> hints() {
        Map<Macro, String> texts = new HashMap<>();
        return Stream.concat(
                byName.values().stream().map(macro -> new Hint(macro.span(), macro.describe())),
                uses.stream()
                        .map(use -> new Hint(
                                use.span,
                                texts.computeIfAbsent(
                                        use.macro,
                                        macro -> macro.describe() + "\n"
                                                + ExpressionPrinter.print(macro.expression(), 300)))));
    }
}
