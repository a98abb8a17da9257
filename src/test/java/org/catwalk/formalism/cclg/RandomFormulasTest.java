package org.catwalk.formalism.cclg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.Examples;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Verdict;
import org.junit.jupiter.api.Test;

/** Holds the solver to the disjunctive normal form, with consistency by a naive closure. {@code -Drounds=N} runs more. */
class RandomFormulasTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 150) * 4;
    private static final List<String> PATHS =
            List.of("x", "x.f", "x.g", "x.h", "x.f", "x.g", "x.f.f", "x.f.g", "x.g.f");

    private record Literal(String left, String right, boolean positive) {
        Literal opposite() {
            return new Literal(left, right, !positive);
        }

        @Override
        public String toString() {
            return left + (positive ? "=" : "\\=") + right;
        }
    }

    private record Sample(String text, List<List<Literal>> conjunctions) {}

    /** Classes of paths as plain sets, merged until nothing changes. */
    private static final class Closure {
        private final List<Set<String>> classes = new ArrayList<>();

        Closure(List<Literal> literals) {
            List.of("x", "a", "b").forEach(this::add);
            for (Literal literal : literals) {
                if (literal.positive) {
                    merge(add(literal.left), add(literal.right));
                }
            }
            List<String> paths = classes.stream()
                    .flatMap(Set::stream)
                    .filter(path -> path.contains("."))
                    .toList();
            for (int round = 0; round < paths.size(); round++) {
                for (String p : paths) {
                    for (String q : paths) {
                        if (last(p).equals(last(q)) && of(parent(p)).contains(parent(q))) {
                            merge(p, q);
                        }
                    }
                }
            }
        }

        private static String parent(String path) {
            return path.substring(0, path.lastIndexOf('.'));
        }

        private static String last(String path) {
            return path.substring(path.lastIndexOf('.'));
        }

        private String add(String path) {
            if (of(path).isEmpty()) {
                classes.add(new HashSet<>(Set.of(path)));
            }
            if (path.contains(".")) {
                add(parent(path));
            }
            return path;
        }

        private Set<String> of(String path) {
            return classes.stream()
                    .filter(members -> members.contains(path))
                    .findFirst()
                    .orElse(Set.of());
        }

        private void merge(String p, String q) {
            Set<String> other = of(q);
            if (!other.contains(p)) {
                classes.remove(other);
                of(p).addAll(other);
            }
        }

        Set<String> end(String path) {
            return !path.contains(".")
                    ? of(path)
                    : end(parent(path)).stream()
                            .map(way -> of(way + last(path)))
                            .filter(found -> !found.isEmpty())
                            .findFirst()
                            .orElse(Set.of());
        }

        boolean unifies() {
            return !of("a").contains("b")
                    && Stream.of("a.f", "a.g", "a.h", "b.f", "b.g", "b.h")
                            .allMatch(path -> end(path).isEmpty());
        }
    }

    private Random random;

    private static boolean isConsistent(List<Literal> literals) {
        Closure closure = new Closure(literals);
        return closure.unifies()
                && literals.stream()
                        .noneMatch(it -> !it.positive
                                && !closure.end(it.left).isEmpty()
                                && closure.end(it.left).equals(closure.end(it.right)));
    }

    private static boolean implies(List<Literal> x, List<Literal> y) {
        return y.stream()
                .noneMatch(literal -> isConsistent(
                        Stream.concat(x.stream(), Stream.of(literal.opposite())).toList()));
    }

    private static Parse parse(String body, String algorithm) {
        return Examples.parse(
                Examples.grammar("cclg", "Base_Categories s = fs->bool; lex w, s, \\x. " + body + ";"),
                "w",
                "algorithm",
                algorithm);
    }

    private static List<?> models(String body) {
        return (List<?>) Examples.first(parse(body, "chart")).fields().get("models");
    }

    @Test
    void verdictsAndModelsAreThoseOfTheDisjunctiveNormalForm() {
        int refuted = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            random = new Random(seed * 15_485_863L);
            Sample sample = junction(true, 2 + random.nextInt(3), 2);
            List<List<Literal>> consistent = sample.conjunctions.stream()
                    .filter(RandomFormulasTest::isConsistent)
                    .toList();
            Verdict expected = consistent.isEmpty() ? Verdict.REJECTED : Verdict.ACCEPTED;
            refuted += consistent.isEmpty() ? 1 : 0;
            assertThat(parse(sample.text, "chart").verdict()).as(sample.text).isEqualTo(expected);
            assertThat(parse(sample.text, "incomplete").verdict())
                    .as(sample.text)
                    .isIn(expected, Verdict.UNDECIDED);
            if (!consistent.isEmpty() && consistent.size() < 10) {
                Set<Object> weakest = consistent.stream()
                        .filter(x -> consistent.stream().noneMatch(y -> implies(x, y) && !implies(y, x)))
                        .map(x -> models(x.stream().map(Literal::toString).collect(Collectors.joining(" & ")))
                                .get(0))
                        .collect(Collectors.toSet());
                assertThat(List.<Object>copyOf(models(sample.text)))
                        .as(sample.text)
                        .containsExactlyInAnyOrderElementsOf(weakest);
            }
        }
        assertThat(refuted).as("unsatisfiable formulas").isBetween(ROUNDS / 20, ROUNDS / 2);
    }

    private Sample junction(boolean isAnd, int size, int depth) {
        List<Sample> operands = Stream.generate(() -> depth == 0 || random.nextInt(5) < (depth == 2 ? 1 : 3)
                        ? literal()
                        : junction(!isAnd, 2, depth - 1))
                .limit(size)
                .toList();
        BinaryOperator<List<List<Literal>>> combine = isAnd
                ? (xs, ys) -> xs.stream()
                        .flatMap(x -> ys.stream()
                                .map(y -> Stream.concat(x.stream(), y.stream()).toList()))
                        .toList()
                : (xs, ys) -> Stream.concat(xs.stream(), ys.stream()).toList();
        return new Sample(
                operands.stream().map(Sample::text).collect(Collectors.joining(isAnd ? " & " : " | ", "(", ")")),
                operands.stream().map(Sample::conjunctions).reduce(combine).orElseThrow());
    }

    private Sample literal() {
        String right =
                random.nextInt(3) == 0 ? PATHS.get(random.nextInt(PATHS.size())) : random.nextBoolean() ? "a" : "b";
        Literal literal = new Literal(PATHS.get(random.nextInt(PATHS.size())), right, random.nextInt(4) > 0);
        return new Sample(literal.toString(), List.of(List.of(literal)));
    }
}
