package org.catwalk.category;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnifierTest {
    private final Texts texts = new Texts();
    private final Categories categories = texts.categories;
    private final Unifier unifier = new Unifier(categories);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a/b | a/b | SAME | ''",
                "?0/b | a/?1 | DECOMPOSE BIND BIND | ?0 := a, ?1 := b",
                "?0 | ?1 | BIND | ?0 := ?1",
                "?0*?1 | (?1/?1)*a | DECOMPOSE BIND BIND | ?0 := a/a, ?1 := a",
                "(?0/a)*(?0/a) | (b/a)*(b/a) | DECOMPOSE DECOMPOSE BIND SAME | ?0 := b"
            })
    void theBindingsAndTheMovesAreTold(String left, String right, String moves, String bindings) {
        List<String> heard = new ArrayList<>();
        unifier.watch((move, one, other) -> heard.add(move.name()));
        assertThat(unifier.unify(texts.read(left), texts.read(right))).isTrue();
        assertThat(String.join(" ", heard)).isEqualTo(moves);
        assertThat(new CategoryPrinter(Notation.LAMBEK, variable -> "?" + variable.index()).print(unifier))
                .isEqualTo(bindings);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "s/a | s/b | a | b | CLASH",
                "a/b | a\\b | a/b | a\\b | CLASH",
                "?0/?0 | a/b | a | b | CLASH",
                "a/?0 | ?0 | ?0 | a/?0 | OCCURS",
                "?0*?1 | (?1/a)*(?0/b) | ?1 | (?1/a)/b | OCCURS"
            })
    void aFailureNamesWhatStoodInTheWay(String left, String right, String one, String other, Unifier.Move last) {
        List<Unifier.Move> heard = new ArrayList<>();
        unifier.watch((move, a, b) -> heard.add(move));
        Unifier.Clash clash = unifier.clash(texts.read(left), texts.read(right)).orElseThrow();
        assertThat(clash).isEqualTo(new Unifier.Clash(texts.read(one), texts.read(other)));
        assertThat(clash.isOccursCheck()).isEqualTo(last == Unifier.Move.OCCURS);
        assertThat(heard).endsWith(last);
    }

    /** Each ground solution must be an instance of the unifier, and there must be none where unification fails. */
    @Test
    void aUnifierIsAMostGeneralSolution() {
        List<Category> values = Stream.of("a", "b", "a/a", "a/b", "b\\a", "a*b")
                .map(texts::read)
                .toList();
        Random random = new Random(3);
        int solved = 0;
        for (int round = 0; round < 2000; round++) {
            Category left = texts.random(random, 2);
            Category right = texts.random(random, 2);
            Unifier own = new Unifier(categories);
            boolean unifies = own.unify(left, right);
            assertThat(!unifies || own.apply(left) == own.apply(right)).isTrue();
            for (int choice = 0; choice < 36; choice++) {
                List<Category> chosen = List.of(values.get(choice / 6), values.get(choice % 6));
                UnaryOperator<Category> ground =
                        category -> categories.substitute(category, variable -> chosen.get(variable.index()));
                if (ground.apply(left) == ground.apply(right)) {
                    solved++;
                    assertThat(unifies).as("%s and %s", left, right).isTrue();
                    assertThat(ground.apply(own.apply(left))).isSameAs(ground.apply(left));
                }
            }
        }
        assertThat(solved).isGreaterThan(500);
    }

    @Test
    void aPlaceholderUnifiesWithWhatItStandsForAndBindsNothingThere() {
        Placeholder anyProduct = new Placeholder("⊠") {
            @Override
            protected boolean standsFor(Category other) {
                return other.isProduct();
            }
        };
        Category holder = categories.product(anyProduct, categories.product(categories.atom("a"), anyProduct));
        assertThat(holder).hasToString("⊠⊗(a⊗⊠)");
        assertThat(holder.placeholders()).isEqualTo(2);
        assertThat(holder.isPlain()).isFalse();
        assertThat(unifier.unify(anyProduct, texts.read("?0*b")) && unifier.unify(texts.read("a*?1"), anyProduct))
                .isTrue();
        assertThat(unifier.bound()).isEmpty();
        assertThat(unifier.unify(anyProduct, texts.read("a/b"))).isFalse();
        assertThat(unifier.unify(new Placeholder("r") {}, texts.read("a*b"))).isFalse();
    }
}
