package org.catwalk.ide.stepper;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.util.Duration;
import org.catwalk.deduction.trace.AgendaOrder;
import org.catwalk.deduction.trace.Step;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.Toolbar;
import org.catwalk.ide.model.Breakpoints;
import org.catwalk.ide.model.Stepper;
import org.catwalk.ide.model.Tape;
import org.catwalk.text.Words;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** First, back, play, step, last, and the timeline. */
public final class Transport extends Toolbar {
    private static final List<Integer> SPEEDS = List.of(1, 2, 5, 15, 60);
    private static final int USUAL_SPEED = 2;

    private final Stepper stepper;
    private final Timeline player = new Timeline();
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final Slider timeline = new Slider(1, 1, 1);
    private final Label place = Controls.rigid(Controls.label("", "place"));
    private final HBox menus = Controls.styled(new HBox(), "labelled");
    private boolean following;

    Transport(Stepper stepper, Breakpoints breakpoints, BooleanProperty legend) {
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
        getStyleClass().addAll("tools", "transport");
        timeline.setPrefWidth(50);
        Button back = Controls.iconButton(
                "continue-back", Feather.CHEVRONS_LEFT, "Back to a breakpoint (Shift+F9)", () -> resume(-1));
        Button on = Controls.iconButton(
                "continue", Feather.CHEVRONS_RIGHT, "Continue to a breakpoint (F9)", () -> resume(1));
        Controls.follow(
                () -> Stream.of(back, on)
                        .forEach(button ->
                                Controls.show(button, breakpoints.any().get())),
                breakpoints.any());
        menus.getChildren().addAll(Controls.rigid(new BreakMenu(stepper, breakpoints)), filters());
        getChildren()
                .addAll(
                        Controls.iconButton("first-step", Feather.SKIP_BACK, "First step (Home)", this::first),
                        back,
                        Controls.iconButton("step-back", Feather.CHEVRON_LEFT, "Back (←)", () -> step(-1)),
                        play,
                        Controls.iconButton("step-forward", Feather.CHEVRON_RIGHT, "Step (→)", () -> step(1)),
                        on,
                        Controls.iconButton("last-step", Feather.SKIP_FORWARD, "Last step (End)", this::last),
                        timeline,
                        place,
                        notation(),
                        menus,
                        Controls.iconButton(
                                "show-legend",
                                Feather.HELP_CIRCLE,
                                "Legend: the notation, the marks and the rules (L)",
                                () -> legend.set(!legend.get())));
        Controls.follow(this::update, stepper.current(), stepper.tape());
    }

    /** Shows or hides the menus, which a lecture does without. */
    void showMenus(boolean shown) {
        Controls.show(menus, shown);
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

    private ToggleButton notation() {
        ToggleButton paper = Controls.rigid(new ToggleButton("As in the paper"));
        paper.setId("paper-notation");
        paper.setTooltip(new Tooltip("Write items as the paper does, in place of our notation"));
        paper.selectedProperty().bindBidirectional(stepper.inPaperNotation());
        Controls.follow(() -> Controls.show(paper, stepper.tape().get().hasPaperNotation()), stepper.tape());
        return paper;
    }

    private MenuButton filters() {
        MenuButton menu = Controls.rigid(new MenuButton("Show"));
        menu.setId("filters");
        List<MenuItem> orders = choices(
                List.of(AgendaOrder.values()),
                AgendaOrder::title,
                stepper.order().get(),
                stepper.order()::set);
        Menu speed = new Menu("Speed of playing");
        speed.getItems()
                .setAll(choices(
                        SPEEDS,
                        rate -> Words.count(rate, "step") + " a second",
                        USUAL_SPEED,
                        rate -> player.setRate(rate.doubleValue())));
        menu.getItems()
                .addAll(
                        filter("Items that are already known", stepper.showsRepeats()),
                        filter("Failed attempts", stepper.showsFailures()),
                        filter("Details that fold under a step", stepper.showsFolded()),
                        filter("Which items end up in a reading", stepper.marksUseful()),
                        filter("Predict each new phrase", stepper.prediction().active()),
                        speed,
                        new SeparatorMenuItem());
        menu.getItems().addAll(orders);
        // A search with no agenda has no order to choose, and A* has its own.
        menu.setOnShowing(event -> orders.forEach(item -> item.setDisable(stepper.algorithm()
                        .filter(running -> running.display().hasAgenda())
                        .isEmpty()
                || stepper.current().get().flatMap(Step::scores).isPresent())));
        return menu;
    }

    private static <T> List<MenuItem> choices(List<T> all, Function<T, String> title, T first, Consumer<T> choose) {
        ToggleGroup group = new ToggleGroup();
        return all.stream()
                .<MenuItem>map(choice -> {
                    RadioMenuItem item = new RadioMenuItem(title.apply(choice));
                    item.setToggleGroup(group);
                    item.setSelected(choice.equals(first));
                    item.setOnAction(event -> choose.accept(choice));
                    return item;
                })
                .toList();
    }

    private static CheckMenuItem filter(String name, BooleanProperty shown) {
        CheckMenuItem item = new CheckMenuItem(name);
        item.selectedProperty().bindBidirectional(shown);
        return item;
    }
}
