package org.catwalk.formalism.cdg;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.Examples;
import org.catwalk.grammar.Grammar;

/** A seeded lexicon for the sentence w0 w1 …, with features, anchors, loose phrases, valencies and perhaps weights. */
record RandomLexicon(String text, String sentence) {
    private static final List<String> NAMES = List.of("S", "S", "A", "A{f=1}", "A{f=2}", "#↙d");

    /** With {@code dense}, every word has many categories and none is loose, so that a search sifts them first. */
    static RandomLexicon of(Random random, boolean weighted, boolean dense) {
        List<String> words =
                IntStream.range(0, 2 + random.nextInt(3)).mapToObj(i -> "w" + i).toList();
        StringBuilder text = new StringBuilder("feature f = 1, 2\n");
        for (String word : words) {
            text.append("class C" + word + " = " + word + weight(random, weighted) + "\n");
            for (int i = dense ? 60 : 12; i > 0; i--) {
                text.append((random.nextBoolean() ? word : "$C" + word) + " :: " + category(random, weighted, dense)
                        + weight(random, weighted) + "\n");
            }
        }
        return new RandomLexicon(text.toString(), String.join(" ", words));
    }

    private static String category(Random random, boolean weighted, boolean dense) {
        String head = !dense && random.nextInt(5) == 0 ? "ε" : pick(random, NAMES);
        StringBuilder text = new StringBuilder(head);
        for (int i = random.nextInt(3); i > 0; i--) {
            String argument = Stream.generate(() -> pick(random, NAMES) + weight(random, weighted))
                    .limit(1 + random.nextInt(2))
                    .collect(Collectors.joining("|", "(", ")" + pick(random, List.of("", "?", "*", "*", "+"))));
            boolean left = random.nextBoolean();
            text.insert(left ? 0 : text.length(), left ? argument + "\\" : "/" + argument);
        }
        boolean distant = head.equals("ε") || head.startsWith("#");
        String up = distant && random.nextInt(6) > 0 ? pick(random, List.of("↙d", "↘d")) : "";
        return Stream.of("↖d", "↘d", "↙d", "↗d")
                .filter(valency -> valency.equals(up) || random.nextInt("↖d↗d".contains(valency) ? 4 : 30) == 0)
                .collect(Collectors.joining(" ", "[" + text + "]^{", "}"));
    }

    private static String weight(Random random, boolean weighted) {
        return weighted ? " @ -" + random.nextInt(4) + "." + random.nextInt(3) : "";
    }

    private static String pick(Random random, List<String> all) {
        return all.get(random.nextInt(all.size()));
    }

    Grammar grammar() {
        return Examples.grammar("cdg", text);
    }
}
