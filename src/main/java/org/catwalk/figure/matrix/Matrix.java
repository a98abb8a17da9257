package org.catwalk.figure.matrix;

import java.util.List;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Folding;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.drawing.Subject;
import org.catwalk.source.Origin;

/** A feature matrix, with the stacks and braces that stand round one. */
public sealed interface Matrix extends Figure {
    /**
     * A value or a label.
     *
     * @param origin the text that set it, or {@link Origin#NONE}
     * @param clashes whether it is one of the values that a failed unification could not reconcile
     */
    record Text(Caption caption, Origin origin, String hint, boolean clashes) implements Matrix {}

    /** A boxed number that stands for a value which is shown elsewhere. Tags of one number light up together. */
    record Tag(int number, Object scope) implements Matrix, Subject {}

    /**
     * Square brackets round features and their values. A value whose feature is empty fills its whole row. Brackets fold,
     * and are equal only by identity.
     */
    final class Brackets implements Matrix, Subject {
        private final List<String> features;
        private final List<Matrix> values;

        public Brackets(List<String> features, List<Matrix> values) {
            this.features = features;
            this.values = values;
        }

        public List<String> features() {
            return features;
        }

        public List<Matrix> values() {
            return values;
        }
    }

    /** Alternatives, one over another. */
    record Braces(List<Matrix> alternatives) implements Matrix {}

    record Row(List<Matrix> parts) implements Matrix {}

    /** Matrices side by side, with their tops level and a line between them. */
    record Beside(List<Matrix> parts) implements Matrix {}

    record Column(List<Matrix> parts) implements Matrix {}

    static Matrix text(String text, Ink ink) {
        return new Text(new Caption(text, ink), Origin.NONE, "", false);
    }

    @Override
    default Drawing draw(Folding folding) {
        return new MatrixLayout(folding).draw(this);
    }

    @Override
    default String text(int width) {
        return MatrixText.of(this);
    }
}
