package org.catwalk.ide.editor;

import java.util.function.IntFunction;
import javafx.collections.ObservableSet;
import javafx.collections.SetChangeListener;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Breakpoints;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.LineNumberFactory;

/** Line numbers. A click on one sets or clears a breakpoint, which shows as a dot. */
final class Gutter {
    private Gutter() {}

    static void install(CodeArea area, ObservableSet<Integer> breakpoints) {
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
