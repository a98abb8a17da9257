package org.catwalk.ide.meanings;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Folding;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.FigureView;
import org.catwalk.ide.control.Toolbar;
import org.catwalk.ide.model.Background;
import org.catwalk.ide.model.Job;
import org.catwalk.semantics.model.ModelFigure;
import org.catwalk.semantics.model.ModelReader;
import org.catwalk.source.Origin;
import org.catwalk.text.Words;

/** A model's text as a picture that follows it, with a switch for each predicate. */
public final class ModelPicture extends BorderPane {
    private static final int MOST_SWITCHES = 24;

    private record Drawn(Optional<ModelFigure> figure, Drawing drawing, boolean broken) {}

    private final ObservableValue<String> text;
    private final Job drawing;
    private final FigureView view =
            new FigureView("The model", new SimpleObjectProperty<>(Origin.NONE), FigureView.Listener.NONE);
    private final Toolbar switches = Controls.styled(new Toolbar(), "predicates");
    private final Label note = Styling.wrapped("", "muted", "pane-note");
    private final Set<String> hidden = new HashSet<>();
    private List<String> predicates = List.of();
    private Set<String> lit = Set.of();

    public ModelPicture(Background background, ObservableValue<String> text) {
        this.text = text;
        this.drawing = new Job(background);
        view.setId("model-picture");
        view.fitBetween(0.5, 1.15);
        Styling.dressed(this).setMinSize(0, 0);
        setCenter(view);
        setTop(note);
        setBottom(switches);
        Controls.follow(this::draw, text);
    }

    /** Lights up these individuals. */
    void light(Set<String> individuals) {
        lit = Set.copyOf(individuals);
        draw();
    }

    private void draw() {
        String source = text.getValue();
        Set<String> left = Set.copyOf(hidden);
        Set<String> shining = lit;
        drawing.submit(
                0,
                cancelled -> {
                    ModelReader.Read read = ModelReader.read(source);
                    Optional<ModelFigure> figure = Optional.of(read.model())
                            .filter(model -> !model.values().isEmpty())
                            .map(model -> new ModelFigure(model, left, shining));
                    return new Drawn(
                            figure,
                            figure.map(some -> some.draw(Folding.DEFAULT)).orElse(Drawing.EMPTY),
                            read.hasErrors());
                },
                this::show);
    }

    private void show(Drawn drawn) {
        boolean resized = drawn.drawing.width() != view.drawing().width()
                || drawn.drawing.height() != view.drawing().height();
        view.standsFor(() -> drawn.figure.map(Figure.class::cast));
        if (resized) {
            view.showAfresh(drawn.drawing);
        } else {
            view.show(drawn.drawing);
        }
        note.setText(
                drawn.broken
                        ? "The lines that have errors are left out."
                        : drawn.figure.isEmpty() ? "A model has lines such as dog => {a, b}. It is drawn here." : "");
        Controls.show(note, !note.getText().isEmpty());
        Controls.show(view, drawn.figure.isPresent());
        List<String> names = drawn.figure.map(ModelFigure::predicates).orElse(List.of());
        if (!names.equals(predicates)) {
            predicates = names;
            switches.getChildren()
                    .setAll(
                            names.size() <= MOST_SWITCHES
                                    ? names.stream().map(this::toggle).toList()
                                    : List.of(menu(names)));
        }
        Controls.show(switches, !names.isEmpty());
    }

    private Node toggle(String name) {
        ToggleButton button = Controls.rigid(new ToggleButton(Words.cut(name, 20)));
        button.setMnemonicParsing(false);
        button.setId("predicate-" + name);
        button.setTooltip(new Tooltip("Show or hide " + name));
        link(button.selectedProperty(), name);
        return button;
    }

    private Node menu(List<String> names) {
        MenuButton menu = new MenuButton("Predicates");
        menu.setOnShowing(event -> {
            if (menu.getItems().size() == 1) {
                menu.getItems().setAll(names.stream().map(this::item).toList());
            }
        });
        menu.getItems().add(item(names.get(0)));
        return menu;
    }

    private MenuItem item(String name) {
        CheckMenuItem item = new CheckMenuItem(name);
        item.setMnemonicParsing(false);
        link(item.selectedProperty(), name);
        return item;
    }

    private void link(BooleanProperty shown, String name) {
        shown.set(!hidden.contains(name));
        shown.addListener((value, old, now) -> {
            if (now) {
                hidden.remove(name);
            } else {
                hidden.add(name);
            }
            draw();
        });
    }
}
