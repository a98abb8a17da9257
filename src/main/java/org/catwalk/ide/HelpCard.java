package org.catwalk.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.geometry.VPos;
import javafx.scene.control.Menu;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.Formalism;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.RuleTable;
import org.catwalk.source.Resources;

/** One page with the syntax of a formalism, the rules of the running algorithm and the shortcuts. */
final class HelpCard extends ScrollPane {

    HelpCard(Formalism formalism, List<Menu> menus, Optional<Algorithm> running) {
        List<List<String>> keys = new ArrayList<>();
        menus.stream()
                .flatMap(menu -> menu.getItems().stream())
                .filter(item -> item.getAccelerator() != null)
                .forEach(item -> keys.add(List.of(item.getAccelerator().getDisplayText(), item.getText())));
        FlowPane page = new FlowPane(
                section(
                        formalism.name() + "s (." + formalism.extension() + ")",
                        rows(formalism.extension() + "/card.txt")),
                section("Shortcuts", keys),
                section("In a figure and in the stepper", rows("keys.txt")));
        running.ifPresent(algorithm -> page.getChildren()
                .add(
                        1,
                        Controls.styled(
                                new VBox(
                                        Controls.label(
                                                "Rules of the " + algorithm.name() + " algorithm", "gallery-group"),
                                        new RuleTable(algorithm.rules())),
                                "help-rules")));
        page.setRowValignment(VPos.TOP);
        setId("help-card");
        setContent(Controls.styled(page, "help"));
        setFitToWidth(true);
    }

    /** Each line of the resource is an example, a tab, and what it means. */
    private static List<List<String>> rows(String resource) {
        return Resources.text(resource)
                .lines()
                .map(line -> List.of(line.split("\t", 2)))
                .toList();
    }

    private static VBox section(String title, List<List<String>> rows) {
        GridPane grid = Controls.styled(new GridPane(), "rows");
        for (List<String> row : rows) {
            grid.addRow(grid.getRowCount(), Controls.label(row.get(0), "example"), Controls.label(row.get(1)));
        }
        return new VBox(Controls.label(title, "gallery-group"), grid);
    }
}
