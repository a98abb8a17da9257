package org.catwalk.lambda;

import java.util.List;
import java.util.Random;
import org.catwalk.source.Scanner;

/** Terms for tests: from text, or at random. */
public final class Terms {
    /** Binders and constants share these names, so that substitution often threatens to capture. */
    private static final List<String> NAMES = List.of("x", "y", "z");

    private static final List<String> CONSTANTS =
            List.of("x", "y", "f", "a", "and", "or", "not", "eq", "implies", "all", "exists", "iota", "fst", "snd");

    private Terms() {}

    public static Term of(String text) {
        return TermReader.whole(text).term();
    }

    public static Type type(String text) {
        return TypeReader.read(Scanner.of(text));
    }

    /** Returns a closed term in which no binder hides a name that is used under it. */
    public static Term random(Random random, int depth) {
        return of(text(random, depth));
    }

    private static String text(Random random, int depth) {
        if (depth == 0) {
            return pick(random.nextBoolean() ? NAMES : CONSTANTS, random);
        }
        String first = text(random, depth - 1);
        String second = text(random, random.nextInt(depth));
        return switch (random.nextInt(8)) {
            case 0, 1 -> "(λ" + pick(NAMES, random) + ". " + first + ")";
            case 2, 3 -> "((λ" + pick(NAMES, random) + ". " + first + ") (" + second + "))";
            case 4 -> "(" + pick(List.of("fst", "snd", ""), random) + " ⟨" + first + ", " + second + "⟩)";
            case 5 -> "(" + pick(List.of("and", "or", "eq"), random) + " (" + first + ") (" + second + "))";
            default -> "((" + second + ") (" + first + "))";
        };
    }

    public static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
