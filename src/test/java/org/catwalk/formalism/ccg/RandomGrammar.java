package org.catwalk.formalism.ccg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A grammar and a sentence that it probably accepts. Both are made by undoing rules from the goal down. */
final class RandomGrammar {
    private static final List<String> MODES = List.of("⋄", "×", "⋆", "_");
    private static final List<String> RULES =
            List.of("", "", "", ", composition 1", ", composition 3", ", no >Bx", ", substitution");

    final List<String> words = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private final Random random;
    private final boolean bank;

    RandomGrammar(long seed, boolean bank) {
        this.random = new Random(seed * 7919 + 13);
        this.bank = bank;
        text.append("rules " + (bank ? "bank" : "textbook") + pick(RULES) + "\n:- S, NP, N\n");
        if (bank || random.nextInt(4) == 0) {
            text.append("raise NP => S/(S\\NP)" + penalty() + "\nraise NP => (S\\NP)\\((S\\NP)/NP)" + penalty() + "\n");
        }
        if (random.nextInt(3) == 0) {
            text.append("unary N => NP" + penalty() + "\nunary NP => N" + penalty() + "\nbinary N N => NP" + penalty()
                    + "\n");
        }
        if (bank) {
            text.append("weight >B" + penalty() + "\nweight <" + penalty() + "\ngoal S" + penalty() + ", S[a]"
                    + penalty() + ", NP" + penalty() + "\n");
        }
        expand(List.of("S"), 2 + random.nextInt(4));
    }

    String text() {
        return text.toString();
    }

    /** A category is its target, and then each argument with its slash, the innermost first. */
    private void expand(List<String> category, int length) {
        if (length == 1) {
            word(written(category));
            return;
        }
        int first = 1 + random.nextInt(length - 1);
        int kind = random.nextInt(12);
        if (kind == 0 && length > 2) {
            expand(category, Math.min(first, length - 2));
            word(pick(List.of("conj", "conj", "(X\\⋆X)/⋆X")));
            expand(category, Math.max(1, length - 1 - first));
        } else if (kind == 1) {
            List<Runnable> parts =
                    new ArrayList<>(List.of(() -> word(pick(List.of(",", "."))), () -> expand(category, length - 1)));
            Collections.shuffle(parts, random);
            parts.forEach(Runnable::run);
        } else {
            boolean forward = random.nextBoolean();
            int kept = kind < 7 ? category.size() : 1 + random.nextInt(category.size());
            List<String> y = random.nextInt(3) == 0
                    ? category.subList(0, kept)
                    : List.of(pick(List.of("NP", "NP", "NP", "N", "S")));
            List<String> passed = category.subList(kept, category.size());
            List<String> functor = new ArrayList<>(category.subList(0, kept));
            functor.add((forward ? "/" : "\\") + "(" + String.join("", y) + ")");
            if (kind == 11 && passed.size() == 1) {
                functor.addAll(passed);
            }
            List<String> other = Stream.concat(y.stream(), passed.stream()).toList();
            expand(forward ? functor : other, first);
            expand(forward ? other : functor, length - first);
        }
    }

    private String written(List<String> category) {
        return Pattern.compile("[/\\\\]|S|NP")
                .matcher(String.join("", category))
                .replaceAll(part -> Matcher.quoteReplacement(part.group()
                        + (random.nextInt(9) > 0
                                ? ""
                                : switch (part.group()) {
                                    case "S" -> pick(List.of("[a]", "[b]", "[?f]"));
                                    case "NP" -> pick(List.of("[n=sg]", "[n=?n]"));
                                    default -> pick(MODES);
                                })));
    }

    private void word(String category) {
        String word = "w" + words.size();
        words.add(word);
        text.append(word + " := " + category + " @ " + (random.nextInt(5) - 2) + "\n");
        if (random.nextInt(3) == 0) {
            text.append(
                    word + " := " + pick(List.of("NP", "S/S", "NP\\NP", "S\\NP", "(S\\NP)\\(S\\NP)", ";")) + " @ -1\n");
        }
    }

    private String penalty() {
        return bank ? " @ " + -random.nextInt(3) : "";
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
