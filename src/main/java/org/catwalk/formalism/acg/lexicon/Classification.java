package org.catwalk.formalism.acg.lexicon;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Type;

/**
 * What the algorithms need to know of a lexicon. Each optional names a constant that has the property.
 *
 * @param types the different types of the abstract constants
 * @param copying its entry is not linear
 * @param nonLinear its entry is not even almost linear
 * @param wordless its entry has no object constant
 * @param wordlessHigherOrder likewise, and its type is above second order
 * @param needsLambda an argument of it would have to be written with {@code Lambda}
 */
public record Classification(
        List<Type> types,
        int objectOrder,
        Optional<String> copying,
        Optional<String> nonLinear,
        Optional<String> wordless,
        Optional<String> wordlessHigherOrder,
        Optional<String> needsLambda) {

    static Classification of(Lexicon lexicon) {
        Map<Type, Symbol> firstOfType = new LinkedHashMap<>();
        List<Entry> copying = new ArrayList<>();
        List<Entry> wordless = new ArrayList<>();
        for (Entry entry : lexicon.entries()) {
            firstOfType.putIfAbsent(entry.constant().type(), entry.constant());
            if (!entry.isLinear()) {
                copying.add(entry);
            }
            if (entry.isWordless()) {
                wordless.add(entry);
            }
        }
        return new Classification(
                List.copyOf(firstOfType.keySet()),
                lexicon.source().atoms().stream()
                        .mapToInt(atom -> lexicon.image(atom).order())
                        .max()
                        .orElse(1),
                first(copying, entry -> true),
                first(copying, entry -> !entry.isAlmostLinear()),
                first(wordless, entry -> true),
                first(wordless, entry -> entry.constant().type().order() > 2),
                firstOfType.values().stream()
                        .filter(constant -> wantsLambda(constant.type()))
                        .map(Symbol::name)
                        .findFirst());
    }

    private static Optional<String> first(List<Entry> entries, Predicate<Entry> test) {
        return entries.stream()
                .filter(test)
                .map(entry -> entry.constant().name())
                .findFirst();
    }

    public int abstractOrder() {
        return types.stream().mapToInt(Type::order).max().orElse(1);
    }

    /** Tells whether the type of some constant holds {@code =>}. */
    public boolean hasFreeArrow() {
        return types.stream().anyMatch(Classification::holdsFreeArrow);
    }

    private static boolean holdsFreeArrow(Type type) {
        return type instanceof Type.Arrow arrow
                && (!arrow.linear() || holdsFreeArrow(arrow.from()) || holdsFreeArrow(arrow.to()));
    }

    private static boolean wantsLambda(Type offered) {
        return offered instanceof Type.Arrow arrow && (isWrittenWithLambda(arrow.from()) || wantsLambda(arrow.to()));
    }

    private static boolean isWrittenWithLambda(Type wanted) {
        return wanted instanceof Type.Arrow arrow
                && (!arrow.linear() || wantsLambda(arrow.from()) || isWrittenWithLambda(arrow.to()));
    }

    /** Says why no algorithm can parse with it. */
    public Optional<String> obstacle() {
        return nonLinear
                .map(name -> "the entry of " + name + " drops a variable or uses a function in two ways")
                .or(() -> needsLambda.map(name -> "an argument of " + name + " would need Lambda"));
    }

    @Override
    public String toString() {
        String linearity = nonLinear
                .map(name -> "non-linear (" + name + ")")
                .or(() -> copying.map(name -> "almost linear (" + name + ")"))
                .orElse("linear");
        String words = wordlessHigherOrder
                .map(name -> "not semi-lexicalized (" + name + ")")
                .or(() -> wordless.map(name -> "semi-lexicalized (" + name + ")"))
                .orElse("lexicalized");
        return "L(" + abstractOrder() + "," + objectOrder + "), " + linearity + ", " + words;
    }
}
