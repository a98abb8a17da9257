package org.catwalk.semantics;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.semantics.model.Datum;
import org.catwalk.semantics.model.Model;

/** Random first-order formulas with descriptions, each with its truth conditions written out as plain Java. */
final class NaiveLogic {
    static final int FALSE = 0;
    static final int UNDEFINED = 1;
    static final int TRUE = 2;
    private static final int NOBODY = -1;

    /** Individuals are numbers. The predicate P and the relation R are sets of bits, and c is one individual. */
    record World(int size, int p, int r, int c) {
        static Stream<World> all(int size) {
            return IntStream.range(0, size << (size + size * size))
                    .mapToObj(n -> new World(
                            size, n % (1 << size), (n >> size) % (1 << (size * size)), n >> (size + size * size)));
        }

        static World of(Model model) {
            List<String> names = model.domain("e").orElseThrow().individuals();
            Function<String, List<Datum>> rows = name -> model.values()
                    .getOrDefault(name, new Datum.Members(List.of()))
                    .parts();
            ToIntFunction<Datum> bit = row -> 1
                    << row.individuals().stream()
                            .mapToInt(names::indexOf)
                            .reduce(0, (high, low) -> high * names.size() + low);
            return new World(
                    names.size(),
                    rows.apply("P").stream().mapToInt(bit).sum(),
                    rows.apply("R").stream().mapToInt(bit).sum(),
                    Math.max(0, names.indexOf(String.valueOf(model.values().get("c")))));
        }

        String text() {
            return "D_e => " + set(size, -1, i -> "i" + i) + "\nP => " + set(size, p, i -> "i" + i) + "\nR => "
                    + set(size * size, r, i -> "(i" + i / size + ", i" + i % size + ")") + "\nc => i" + c;
        }

        private static String set(int count, int bits, IntFunction<String> member) {
            return IntStream.range(0, count)
                    .filter(i -> (bits >> i & 1) == 1)
                    .mapToObj(member)
                    .collect(Collectors.joining(", ", "{", "}"));
        }
    }

    interface Sense {
        int in(World world, int[] variables);
    }

    record Phrase(String text, Sense sense) {
        int in(World world) {
            return sense.in(world, new int[32]);
        }
    }

    private NaiveLogic() {}

    /** With false below undefined below true, strong Kleene's ∧ is the minimum and its ∨ the maximum. */
    static Phrase formula(Random random, int depth, int bound) {
        int kind = depth == 0 ? random.nextInt(3) : 2 + random.nextInt(11);
        if (kind < 3) {
            Phrase a = individual(random, depth, bound);
            Phrase b = kind == 0 ? a : individual(random, depth, bound);
            String text =
                    List.of("P(%1$s)", "R(%s, %s)", "((%s) = (%s))").get(kind).formatted(a.text, b.text);
            return new Phrase(text, (world, values) -> {
                int x = a.sense.in(world, values);
                int y = b.sense.in(world, values);
                if (x == NOBODY || y == NOBODY) {
                    return UNDEFINED;
                }
                return TRUE
                        * (kind == 0
                                ? world.p >> x & 1
                                : kind == 1 ? world.r >> (x * world.size + y) & 1 : x == y ? 1 : 0);
            });
        }
        if (kind > 7) {
            boolean every = random.nextBoolean();
            Phrase body = formula(random, depth - 1, bound + 1);
            return new Phrase(
                    "(" + (every ? "∀x" : "∃x") + bound + ". " + body.text + ")",
                    (world, values) -> Arrays.stream(cases(body, world, values, bound))
                            .reduce(every ? Math::min : Math::max)
                            .orElseThrow());
        }
        Phrase p = formula(random, depth - 1, bound);
        Phrase q = formula(random, depth - 1, bound);
        String text = List.of("¬%s", "(%s ∧ %s)", "(%s ∨ %s)", "(%s → %s)", "(%s ↔ %s)")
                .get(kind - 3)
                .formatted(p.text, q.text);
        return new Phrase(text, (world, values) -> {
            int x = p.sense.in(world, values);
            int y = q.sense.in(world, values);
            return switch (kind) {
                case 3 -> TRUE - x;
                case 4 -> Math.min(x, y);
                case 5 -> Math.max(x, y);
                case 6 -> Math.max(TRUE - x, y);
                default -> Math.min(Math.max(TRUE - x, y), Math.max(TRUE - y, x));
            };
        });
    }

    private static Phrase individual(Random random, int depth, int bound) {
        if (random.nextInt(depth == 0 ? 12 : 2) == 0) {
            Phrase body = formula(random, Math.max(0, depth - 1), bound + 1);
            return new Phrase("ιx" + bound + ". " + body.text, (world, values) -> {
                List<Integer> cases =
                        Arrays.stream(cases(body, world, values, bound)).boxed().toList();
                return cases.contains(UNDEFINED) || Collections.frequency(cases, TRUE) != 1
                        ? NOBODY
                        : cases.indexOf(TRUE);
            });
        }
        int variable = random.nextInt(bound + 1);
        return variable == bound
                ? new Phrase("c", (world, values) -> world.c)
                : new Phrase("x" + variable, (world, values) -> values[variable]);
    }

    private static int[] cases(Phrase body, World world, int[] values, int variable) {
        int[] cases = new int[world.size];
        for (int i = 0; i < cases.length; i++) {
            values[variable] = i;
            cases[i] = body.sense.in(world, values);
        }
        return cases;
    }
}
