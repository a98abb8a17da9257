package org.catwalk.ide.editor;

import java.util.BitSet;
import java.util.function.IntFunction;
import javafx.collections.ObservableSet;
import javafx.collections.SetChangeListener;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Breakpoints;
import org.fxmisc.richtext.LineNumberFactory;

/** The line numbers of an editor, and the signs beside them. */
final class Gutter {
    private Gutter() {}

    static void numbers(CodeText area) {
        area.setParagraphGraphicFactory(LineNumberFactory.get(area, digits -> " %1$" + digits + "s"));
    }

    /** Puts a sign before the lines of these indices, so that colour is not their only mark. */
    static void differences(CodeText area, BitSet lines) {
        IntFunction<Node> numbers = LineNumberFactory.get(area);
        area.setParagraphGraphicFactory(paragraph ->
                new HBox(Controls.label(lines.get(paragraph) ? "+" : " ", "breakpoint"), numbers.apply(paragraph)));
    }

    /** A click on a number sets or clears a breakpoint, which shows as a dot. */
    static void breakpoints(CodeText area, ObservableSet<Integer> breakpoints) {
        IntFunction<Node> numbers = LineNumberFactory.get(area);
        Runnable refresh = () -> area.setParagraphGraphicFactory(paragraph -> {
            HBox gutter = new HBox(
                    Controls.label(breakpoints.contains(paragraph + 1) ? "●" : " ", "breakpoint"),
                    numbers.apply(paragraph));
            gutter.setCursor(Cursor.HAND);
            gutter.setOnMousePressed(event -> {
                Breakpoints.toggle(breakpoints, paragraph + 1);
                event.consume();
            });
            return gutter;
        });
        breakpoints.addListener((SetChangeListener<Integer>) change -> refresh.run());
        refresh.run();
    }
}
