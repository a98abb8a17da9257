package org.catwalk.formalism.cdg.lexicon;

import java.util.List;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.Token;
import org.jspecify.annotations.Nullable;

/**
 * A category as the file has it, with the place of each part. A name that a {@code let} defines is still an atom here.
 *
 * @param parts its left arguments, its head and its right arguments, in the order of the text
 * @param weight what follows it after {@code @}
 * @param weighted whether any weight is written in it or after it, be that 0
 */
public record Written(
        DependencyCategory category,
        Span span,
        List<Part> parts,
        List<Occurrence> atoms,
        List<FeatureUse> features,
        long weight,
        boolean weighted) {
    public enum Role {
        HEAD,
        ARGUMENT,
        /** It is one of several alternatives, or has a weight. */
        ALTERNATIVE,
        POTENTIAL
    }

    /**
     * An argument with its suffix, or the head.
     *
     * @param side null for the head
     */
    public record Part(@Nullable Side side, Argument argument, Span span) {}

    public record Occurrence(Atom atom, Role role, Span span) {
        public boolean isArgument() {
            return role == Role.ARGUMENT || role == Role.ALTERNATIVE;
        }
    }

    /** A value that starts with {@code ?} is a variable. */
    public record FeatureUse(String feature, Span featureSpan, String value, Span valueSpan) {}

    /** Reads a category of a file again. A lexicon does not keep the places of its parts, which only advice needs. */
    public static Written at(SourceText source, Span span) {
        return WrittenReader.read(new Scanner(source, span, Token.IGNORED));
    }
}
