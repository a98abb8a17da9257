package org.catwalk.category;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CategoriesTest {
    private final Texts texts = new Texts();
    private final Categories categories = texts.categories;

    @Test
    void categoriesAreTheSameExactlyWhenTheyPrintAlike() {
        Random random = new Random(2);
        List<Category> all =
                Stream.generate(() -> texts.random(random, 3)).limit(3000).toList();
        long spellings = all.stream().map(Texts::numbered).distinct().count();
        assertThat(all.stream().distinct().count()).isEqualTo(spellings);
        assertThat(all.stream().map(Category::number).distinct().count()).isEqualTo(spellings);
        assertThat(all.stream().map(Category::hashCode).distinct().count()).isGreaterThan(spellings * 99 / 100);
    }

    @Test
    void anExtensionSharesItsBaseAndKeepsItsOwnToItself() {
        Category shared = texts.read("a/b");
        Categories one = categories.extension();
        Categories other = categories.extension();
        assertThat(one.extension().compound(Connective.FORWARD, one.atom("a"), one.atom("b")))
                .isSameAs(shared);
        assertThat(one.atom("c")).isSameAs(one.atom("c")).isNotSameAs(other.atom("c"));
        assertThat(List.of(
                        shared,
                        one.atom("a"),
                        one.atom("b"),
                        one.atom("c"),
                        one.extension().atom("d")))
                .map(Category::number)
                .doesNotHaveDuplicates()
                .allMatch(number -> number >= 0);
    }

    @Test
    void aCategoryTooManyExtensionsDeepHasNoNumber() {
        List<Categories> layers =
                Stream.iterate(categories, Categories::extension).limit(16).toList();
        assertThat(layers.get(14).atom("x").number()).isPositive();
        assertThat(layers.get(15).atom("y").number()).isEqualTo(-1);
    }

    @ParameterizedTest
    @CsvSource({
        "a, 0, 0, 1, false",
        "?2, 1, 3, 1, false",
        "(?0\\?4)/?0, 3, 5, 3, false",
        "s/(a*b), 0, 0, 3, true",
        "(a*?1)\\s, 1, 2, 3, true"
    })
    void aCategoryKnowsItsMeasures(String text, int variables, int bound, int depth, boolean hasProduct) {
        Category category = texts.read(text);
        assertThat(List.of(category.variables(), category.variableBound(), category.depth()))
                .containsExactly(variables, bound, depth);
        assertThat(category.isPlain()).isEqualTo(variables == 0);
        assertThat(category.hasProduct()).isEqualTo(hasProduct);
        assertThat(category.isProduct()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"FORWARD, s/np", "BACKWARD, np\\s"})
    void aFunctorHasItsResultAndArgumentOnTheSidesOfItsSlash(Connective slash, String text) {
        Compound functor = categories.functor(slash, categories.atom("s"), categories.atom("np"));
        assertThat(functor).isSameAs(texts.read(text));
        assertThat(List.of(functor.result(), functor.argument())).hasToString("[s, np]");
    }

    @Test
    void variablesAreShiftedNumberedAndListed() {
        Category category = texts.read("(?5/a)\\(?2*?5)");
        assertThat(Texts.numbered(categories.shift(category, 3))).isEqualTo("(?8/a)\\(?5⊗?8)");
        assertThat(categories.shift(category, 0)).isSameAs(category);
        assertThat(Texts.numbered(categories.normalise(category))).isEqualTo("(?0/a)\\(?1⊗?0)");
        assertThat(categories.variablesOf(category)).map(Variable::index).containsExactly(5, 2);
    }

    @Test
    void aCategoryThatIsHugeAsATreeIsNeverWalkedAsOne() {
        Category doubled = categories.variable(3);
        for (int i = 0; i < 80; i++) {
            doubled = categories.product(doubled, doubled);
        }
        assertThat(doubled.variables()).isEqualTo(1_000_000_000);
        assertThat(doubled.toString()).endsWith("…").hasSize(401);
        Category renamed = categories.normalise(doubled);
        assertThat(renamed.variableBound()).isEqualTo(1);
        Unifier unifier = new Unifier(categories);
        assertThat(unifier.unify(renamed, doubled)).isTrue();
        assertThat(unifier.apply(renamed)).isSameAs(doubled);
    }
}
