package org.catwalk.ide.stepper;

import java.math.BigInteger;
import java.util.List;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.util.Duration;
import org.catwalk.deduction.AgendaOrder;
import org.catwalk.deduction.Step;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Breakpoints;
import org.catwalk.ide.model.Stepper;
import org.catwalk.ide.model.Tape;
import org.catwalk.text.Words;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** First, back, play, step, last, and the timeline. */
public final class Transport extends HBox {
    private static final List<Integer> SPEEDS = List.of(1, 2, 5, 15, 60);
    private static final int USUAL_SPEED = 2;

    private final Stepper stepper;
    private final Timeline player = new Timeline();
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final Slider timeline = new Slider(1, 1, 1);
    private final Label place = Controls.rigid(Controls.label("", "place"));
    private boolean following;

    Transport(Stepper stepper, Breakpoints breakpoints) {
        this.stepper = stepper;
        player.getKeyFrames().add(new KeyFrame(Duration.seconds(1), event -> playing.set(stepper.step(1))));
        player.setCycleCount(Animation.INDEFINITE);
        player.setRate(USUAL_SPEED);
        Button play = Controls.iconButton("play", Feather.PLAY, "Play or pause (Space)", this::togglePlay);
        Controls.follow(
                () -> play.setGraphic(
                        new FontIcon(playing.get() || stepper.seekingEnd().get() ? Feather.PAUSE : Feather.PLAY)),
                playing,
                stepper.seekingEnd());
        playing.addListener((value, old, now) -> {
            if (now) {
                player.play();
            } else {
                player.stop();
            }
        });
        stepper.active().addListener((value, old, now) -> playing.set(false));
        timeline.setId("timeline");
        timeline.setAccessibleText("Timeline");
        timeline.valueProperty().addListener((value, old, now) -> {
            if (!following) {
                goTo((int) Math.round(now.doubleValue()));
            }
        });
        HBox.setHgrow(timeline, Priority.ALWAYS);
        place.setId("place");
        getStyleClass().addAll("bar", "tools", "transport");
        getChildren()
                .addAll(
                        Controls.iconButton("first-step", Feather.SKIP_BACK, "First step (Home)", this::first),
                        Controls.iconButton(
                                "continue-back",
                                Feather.CHEVRONS_LEFT,
                                "Back to a breakpoint (Shift+F9)",
                                () -> resume(-1)),
                        Controls.iconButton("step-back", Feather.CHEVRON_LEFT, "Back (←)", () -> step(-1)),
                        play,
                        Controls.iconButton("step-forward", Feather.CHEVRON_RIGHT, "Step (→)", () -> step(1)),
                        Controls.iconButton(
                                "continue", Feather.CHEVRONS_RIGHT, "Continue to a breakpoint (F9)", () -> resume(1)),
                        Controls.iconButton("last-step", Feather.SKIP_FORWARD, "Last step (End)", this::last),
                        timeline,
                        place,
                        speed(),
                        Controls.rigid(new BreakMenu(stepper, breakpoints)),
                        filters());
        Controls.follow(this::update, stepper.current(), stepper.tape());
    }

    /** Without its menus it suits a projector. */
    void showMenus(boolean shown) {
        getChildren().stream()
                .filter(node -> node instanceof MenuButton || node instanceof ChoiceBox)
                .forEach(node -> Controls.show(node, shown));
    }

    public void first() {
        goTo(1);
    }

    public void step(int direction) {
        playing.set(false);
        stepper.step(direction);
    }

    public void resume(int direction) {
        playing.set(false);
        stepper.resume(direction);
    }

    public void last() {
        playing.set(false);
        stepper.goToEnd();
    }

    /** From the last step, playing starts again at the first. */
    public void togglePlay() {
        Tape tape = stepper.tape().get();
        if (stepper.seekingEnd().get()) {
            goTo(number());
            return;
        }
        if (!playing.get() && tape.finished() && number() == tape.taken()) {
            stepper.goTo(1);
        }
        playing.set(!playing.get());
    }

    private void goTo(int number) {
        playing.set(false);
        stepper.goTo(number);
    }

    private int number() {
        return stepper.current().get().map(Step::number).orElse(0);
    }

    private void update() {
        Tape tape = stepper.tape().get();
        following = true;
        timeline.setMax(Math.max(2, tape.taken()));
        timeline.setValue(number());
        following = false;
        place.setText(Words.grouped(BigInteger.valueOf(number())) + " of "
                + Words.grouped(BigInteger.valueOf(tape.taken())) + (tape.finished() ? "" : "+"));
    }

    private ChoiceBox<String> speed() {
        ChoiceBox<String> speed = Controls.rigid(new ChoiceBox<>());
        speed.setId("speed");
        speed.setAccessibleText("Steps a second");
        speed.setTooltip(new Tooltip("Steps a second when playing"));
        speed.getItems().setAll(SPEEDS.stream().map(rate -> rate + "/s").toList());
        speed.getSelectionModel().select(SPEEDS.indexOf(USUAL_SPEED));
        speed.getSelectionModel()
                .selectedIndexProperty()
                .addListener((index, old, now) -> player.setRate(SPEEDS.get(now.intValue())));
        return speed;
    }

    private MenuButton filters() {
        MenuButton menu = Controls.rigid(new MenuButton("Show"));
        menu.setId("filters");
        menu.getItems()
                .addAll(
                        filter("Items that are already known", stepper.showsRepeats()),
                        filter("Failed attempts", stepper.showsFailures()),
                        filter("Details that fold under a step", stepper.showsFolded()),
                        filter("Which items end up in a reading", stepper.marksUseful()),
                        filter("Predict each new phrase", stepper.prediction().active()),
                        new SeparatorMenuItem());
        ToggleGroup orders = new ToggleGroup();
        for (AgendaOrder order : AgendaOrder.values()) {
            RadioMenuItem item = new RadioMenuItem(order.title());
            item.setToggleGroup(orders);
            item.setSelected(order == stepper.order().get());
            item.setOnAction(event -> stepper.order().set(order));
            menu.getItems().add(item);
        }
        return menu;
    }

    private static CheckMenuItem filter(String name, BooleanProperty shown) {
        CheckMenuItem item = new CheckMenuItem(name);
        item.selectedProperty().bindBidirectional(shown);
        return item;
    }
}
