package org.catwalk.figure.chart;

import java.util.List;
import org.catwalk.figure.drawing.Box;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.drawing.Pen;
import org.catwalk.figure.drawing.Shape;
import org.catwalk.figure.drawing.Tone;
import org.jspecify.annotations.Nullable;

/** The ways in which the chart marks an item or a cell. No two differ in colour alone. */
public enum Mark {
    CONCLUSION(
            Tone.ACCENT,
            1.5,
            Pen.Dash.SOLID,
            Tone.ACCENT_WASH,
            "What this step concludes, or the item that you selected."),
    PREMISE(Tone.NOTICE, 1.2, Pen.Dash.DOTTED, Tone.NOTICE_WASH, "The items that it is made from."),
    GUESS(Tone.MUTED, 1, Pen.Dash.DASHED, null, "An item that rests on a guess, or is still unproved."),
    STRUCK(Tone.ALERT, 1.2, Pen.Dash.SOLID, null, "An item that was refuted and thrown away."),
    FAILURE(Tone.ALERT, 1.5, Pen.Dash.DASHED, null, "The cell of an attempt that failed."),
    USEFUL(Tone.GOOD, 3, Pen.Dash.SOLID, null, "An item that ends up in a reading, if Show asks for that."),
    ASKED(Tone.ACCENT, 3, Pen.Dash.DASHED, null, "The cell that Predict asks about.");

    private final Tone tone;
    private final double width;
    private final Pen.Dash dash;
    private final @Nullable Tone wash;
    private final String meaning;

    Mark(Tone tone, double width, Pen.Dash dash, @Nullable Tone wash, String meaning) {
        this.tone = tone;
        this.width = width;
        this.dash = dash;
        this.wash = wash;
        this.meaning = meaning;
    }

    public String meaning() {
        return meaning;
    }

    public Shape on(Box box) {
        Pen pen = new Pen(tone, width, dash);
        return switch (this) {
            case STRUCK -> Shape.Line.between(box.x(), box.middle(), box.right(), box.middle(), pen);
            case USEFUL -> Shape.Line.between(box.x() + 1, box.y() + 2, box.x() + 1, box.bottom() - 2, pen);
            default -> new Shape.Panel(box, wash, pen);
        };
    }

    /** Draws an item with this mark, for the legend. */
    public Drawing example() {
        Box box = new Box(2, 2, 44, 18);
        return new Drawing(
                48,
                22,
                List.of(
                        on(box),
                        Shape.Text.centred(box.centre(), 2.5, new Caption(this == ASKED ? "?" : "np", Ink.ITEM))),
                List.of());
    }
}
