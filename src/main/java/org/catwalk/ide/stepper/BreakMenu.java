package org.catwalk.ide.stepper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import org.catwalk.deduction.trace.Step;
import org.catwalk.ide.model.Breakpoints;
import org.catwalk.ide.model.Stepper;
import org.catwalk.source.Origin;

/** Sets and clears the breakpoints that are not in the editor's gutter. */
final class BreakMenu extends MenuButton {
    private final Stepper stepper;
    private final Breakpoints breakpoints;
    private final CustomMenuItem search;

    BreakMenu(Stepper stepper, Breakpoints breakpoints) {
        super("Break");
        this.stepper = stepper;
        this.breakpoints = breakpoints;
        TextField text = new TextField();
        text.setId("break-text");
        text.setPromptText("At items with this text; Enter finds the next");
        text.setPrefColumnCount(24);
        text.textProperty().bindBidirectional(breakpoints.text());
        text.setOnAction(event -> stepper.resume(1));
        this.search = new CustomMenuItem(text, false);
        setId("breakpoints");
        setTooltip(new Tooltip(
                "Where Continue stops. Click a line number in the grammar to stop where its entry is used."));
        setOnShowing(event -> list());
        getItems().add(search);
    }

    private void list() {
        Optional<Step> step = stepper.selected().get().or(stepper.current()::get);
        List<MenuItem> items = new ArrayList<>(List.of(search));
        offer(step.map(at -> at.explanation().rule()), breakpoints.rules(), rule -> "At the rule " + rule, items);
        offer(
                step.map(Step::origin)
                        .filter(Origin::hasWords)
                        .map(origin -> Origin.ofWords(origin.from(), origin.to())),
                breakpoints.cells(),
                cell -> "In the cell " + cell.from() + "…" + cell.to(),
                items);
        offer(Optional.empty(), breakpoints.lines(), line -> "At the entry on line " + line, items);
        getItems().setAll(items);
    }

    private static <T> void offer(Optional<T> current, Set<T> set, Function<T, String> title, List<MenuItem> items) {
        Stream.concat(current.stream(), set.stream()).distinct().forEach(member -> {
            CheckMenuItem item = new CheckMenuItem(title.apply(member));
            item.setMnemonicParsing(false);
            item.setSelected(set.contains(member));
            item.setOnAction(event -> Breakpoints.toggle(set, member));
            items.add(item);
        });
    }
}
