package org.catwalk.lambda.typing;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.catwalk.lambda.Logic;
import org.catwalk.lambda.Type;
import org.catwalk.lambda.TypeInference;
import org.catwalk.lambda.TypeUnifier;
import org.catwalk.lambda.Typed;
import org.catwalk.lambda.Written;
import org.catwalk.limit.LimitReached;
import org.catwalk.source.Span;

/** Types an entry again when the editor asks about a place in it. Keeping every subterm's type would fill the memory. */
record Subterms(List<Declarations.Entry> entries, Logic declared, Map<String, Type> constants)
        implements IntFunction<Optional<Logic.Subterm>> {
    @Override
    public Optional<Logic.Subterm> apply(int offset) {
        return entries.stream()
                .filter(entry -> holds(extent(entry), offset))
                .findFirst()
                .flatMap(entry -> smallest(entry, offset));
    }

    private static Span extent(Declarations.Entry entry) {
        if (!entry.written()) {
            return entry.place();
        }
        Written meaning = entry.meaning().get();
        return meaning.places().getOrDefault(meaning.term(), entry.place());
    }

    private Optional<Logic.Subterm> smallest(Declarations.Entry entry, int offset) {
        Written meaning = entry.meaning().get();
        TypeUnifier unifier = new TypeUnifier();
        try {
            Type wanted = declared.declaredType(entry.shape().get());
            Typed typed = new TypeInference(
                            unifier,
                            declared.pointwise(),
                            name -> Optional.ofNullable(constants.get(name)),
                            name -> unifier.unknown())
                    .check(meaning.term(), wanted);
            return typed.nodes().stream()
                    .flatMap(node -> Stream.ofNullable(meaning.places().get(node.term()))
                            .filter(place -> holds(place, offset))
                            .map(place -> new Logic.Subterm(place, unifier.completed(node.type()))))
                    .min(Comparator.comparingInt(
                            subterm -> subterm.place().end() - subterm.place().start()));
        } catch (LimitReached | StackOverflowError tooLarge) {
            // The editor asks on an ordinary stack, and can do without a hint.
            return Optional.empty();
        }
    }

    private static boolean holds(Span place, int offset) {
        return place.start() <= offset && offset < place.end();
    }
}
