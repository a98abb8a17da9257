package org.catwalk.figure.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.catwalk.Examples;
import org.catwalk.figure.Folding;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.Pen;
import org.catwalk.figure.drawing.Shape;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.junit.jupiter.api.Test;

class PackedForestTest {
    private static PackedForest forest(int phrases) {
        Parse parse = Examples.parse(
                Examples.grammar("pcg", "goal np\nit :: np\nnear :: (np\\np)/np"), "it" + " near it".repeat(phrases));
        return (PackedForest)
                PackedForest.of(parse.readings().packing().orElseThrow(), parse.words(), Budget.unlimited());
    }

    private static List<Shape> branches(Drawing drawing) {
        return drawing.shapes().stream()
                .filter(shape -> shape instanceof Shape.Line line && !line.pen().equals(Pen.LEADER))
                .toList();
    }

    @Test
    void aSmallForestHasAllItsLines() {
        assertThat(forest(2).draw(Folding.DEFAULT)).isEqualTo(forest(2).draw(Folding.NOTHING));
    }

    /** A tree over 11 words has 20 branches, and each further way to make the chosen phrase adds two. A junction has a stem. */
    @Test
    void aDenseForestHasOneTreeThroughTheChosenPhraseAndNothingMoves() {
        PackedForest forest = forest(5);
        Drawing whole = forest.draw(Folding.NOTHING);
        forest.ways().forEach((phrase, ways) -> {
            Drawing drawn = forest.draw(Folding.DEFAULT.toggle(new Folding.Choice(new PackedForest.Phrase(phrase))));
            long stems = drawn.shapes().stream()
                    .filter(shape -> shape instanceof Shape.Panel dot
                            && Math.abs(dot.bounds().width() - 7) < 0.01)
                    .count();
            assertThat(branches(drawn))
                    .hasSize(20 + 2 * Math.max(0, ways.size() - 1) + (int) stems)
                    .isSubsetOf(branches(whole));
            assertThat(drawn.regions()).isEqualTo(whole.regions());
        });
    }
}
