package org.catwalk.lambda.typing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.catwalk.lambda.Logic;
import org.catwalk.lambda.Logical;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.Type;
import org.catwalk.lambda.TypeInference;
import org.catwalk.lambda.TypeMismatch;
import org.catwalk.lambda.TypeUnifier;
import org.catwalk.lambda.Written;
import org.catwalk.limit.LimitReached;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;

/** Warns of each meaning that fits its category under no choice of types. Each entry is tried by itself. */
final class UntypedFile {
    private final SourceText source;
    private final Logic logic;
    private final Consumer<Diagnostic> warnings;
    private int warnedLine;

    UntypedFile(SourceText source, Logic logic, Consumer<Diagnostic> warnings) {
        this.source = source;
        this.logic = logic;
        this.warnings = warnings;
    }

    void check(List<Declarations.Entry> entries) {
        try {
            entries.stream().filter(Declarations.Entry::written).forEach(this::check);
        } catch (LimitReached | StackOverflowError tooLarge) {
            // The warnings are a courtesy, and an untyped file is never refused.
            return;
        }
    }

    private void check(Declarations.Entry entry) {
        Written meaning = entry.meaning().get();
        if (meaning.term() instanceof Term.Constant constant
                && Logical.of(constant).isEmpty()
                && !logic.pointwise().contains(constant.name())) {
            return;
        }
        TypeUnifier unifier = new TypeUnifier();
        Map<Type, Type> open = new HashMap<>();
        Type wanted =
                unifier.resolve(entry.shape().get(), leaf -> open.computeIfAbsent(leaf, unseen -> unifier.unknown()));
        try {
            new TypeInference(unifier, logic.pointwise(), name -> Optional.empty(), name -> unifier.unknown())
                    .check(meaning.term(), wanted);
        } catch (TypeMismatch mismatch) {
            Citation cited = Citation.of(mismatch, entry, meaning, source);
            Span place = cited.place();
            int line = source.lineOf(place.start());
            if (line != warnedLine) {
                warnedLine = line;
                warnings.accept(Diagnostic.warning(
                        place, "this meaning cannot fit its category: " + mismatch.describe(cited.text())));
            }
        }
    }
}
