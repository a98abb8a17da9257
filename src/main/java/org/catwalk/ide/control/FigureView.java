package org.catwalk.ide.control;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Still;
import org.catwalk.figure.drawing.Box;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.HitRegion;
import org.catwalk.figure.drawing.Subject;
import org.catwalk.figure.matrix.Matrix;
import org.catwalk.source.Origin;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Shows a drawing with zoom and pan, and lights up the parts of it that answer to the selection. */
public final class FigureView extends Region {
    /** What the user does with the parts of a drawing. */
    public interface Listener {
        /** Serves a figure that is only looked at. */
        Listener NONE = new Listener() {};

        default void select(HitRegion region) {}

        /** Takes a click beside all regions. */
        default void deselect() {}

        /** Takes a double click, or Enter. */
        default void open(HitRegion region) {}

        default void toggleFold(Subject subject) {}

        /** Takes a click with Shift held down. */
        default void extend(HitRegion region) {
            select(region);
        }

        /** Hands over what hovering says, at once or later. */
        default void hint(HitRegion region, Consumer<String> show) {
            show.accept(region.hint());
        }
    }

    private static final double ZOOM_STEP = 1.25;
    private static final double KEY_PAN = 48;
    private static final double LARGEST_FIT = 1.3;
    /** The smallest labels are 12 points high, and this keeps them at 9. */
    private static final double LEGIBLE = 0.75;

    private final Canvas canvas = new Canvas();
    private final Palette palette = new Palette(this::requestLayout);
    private final Viewport viewport = new Viewport();
    private final HoverTip tip = new HoverTip(canvas);
    private final Map<Node, Box> pins = new LinkedHashMap<>();
    private final HBox tools;
    private final ObservableValue<Origin> selection;
    private final Listener listener;
    private Drawing drawing = Drawing.EMPTY;
    private @Nullable Supplier<Optional<Figure>> source;
    private double smallestFit = LEGIBLE;
    private double largestFit = LARGEST_FIT;
    private final List<Runnable> pans = new ArrayList<>();
    private Point2D dragged = Point2D.ZERO;
    private int walked = -1;

    public FigureView(String name, ObservableValue<Origin> selection, Listener listener) {
        this.selection = selection;
        this.listener = listener;
        this.tools = new HBox(
                Controls.iconButton("zoom-out", Feather.ZOOM_OUT, "Zoom out (−)", () -> zoom(1 / ZOOM_STEP)),
                Controls.iconButton("zoom-fit", Feather.MAXIMIZE, "Fit (0)", () -> fit(true)),
                Controls.iconButton("zoom-in", Feather.ZOOM_IN, "Zoom in (+)", () -> zoom(ZOOM_STEP)));
        tools.getChildren().forEach(button -> button.setFocusTraversable(false));
        canvas.setManaged(false);
        getChildren().addAll(canvas, palette, Controls.styled(tools, "zoom-tools"));
        getStyleClass().add("figure");
        setAccessibleText(name);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setFocusTraversable(true);
        setMinSize(0, 0);
        setPrefSize(100, 100);
        selection.addListener((origin, old, now) -> requestLayout());
        canvas.setOnMousePressed(event -> {
            requestFocus();
            dragged = new Point2D(event.getX(), event.getY());
        });
        canvas.setOnMouseDragged(this::drag);
        canvas.setOnMouseClicked(this::click);
        canvas.setOnMouseMoved(this::hover);
        canvas.setOnScroll(this::scroll);
        canvas.setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
        setOnKeyPressed(this::press);
    }

    /** Bounds the scale of a fitted drawing. One too large for the least is panned instead, and stays legible. */
    public void fitBetween(double least, double most) {
        smallestFit = least;
        largestFit = most;
    }

    public Drawing drawing() {
        return drawing;
    }

    /** Names the figure behind the drawings, so that LaTeX and DOT can be written from it. */
    public void standsFor(Supplier<Optional<Figure>> figure) {
        source = figure;
    }

    /** Returns what it shows now. That may be slow to make, and may be made on another thread. */
    public Supplier<Optional<Figure>> figure() {
        Figure still = new Still(drawing);
        return source != null ? source : () -> Optional.of(still);
    }

    /** Returns the window's text size, as a multiple of the usual one. */
    public double textScale() {
        return palette.textScale();
    }

    public double scale() {
        return viewport.scale();
    }

    /** Returns where a point of the drawing is in this view. */
    public Point2D locate(double x, double y) {
        Box seen = viewport.visible();
        return new Point2D((x - seen.x()) * scale(), (y - seen.y()) * scale());
    }

    /** Keeps the zoom, if the user has set one. */
    public void show(Drawing next) {
        // A drawing that is only marked anew keeps the keyboard's place in it.
        if (next.regions().isEmpty() || !next.regions().equals(drawing.regions())) {
            pans.clear();
            walked = -1;
        }
        drawing = next;
        requestLayout();
    }

    /** Shows a drawing that is new to the user: fitted if it can be read so, and with its first region in sight. */
    public void showAfresh(Drawing next) {
        show(next);
        fit(false);
        reveal(new Box(0, 0, 0, 0));
        next.regions().stream()
                .limit(1)
                .filter(region -> !region.folds() || region.origin().hasWords())
                .findFirst()
                .ifPresent(region -> centre(region.bounds()));
    }

    private void fit(boolean all) {
        viewport.fit(all);
        requestLayout();
    }

    /** Pans no further than it takes to show the box. */
    public void reveal(Box box) {
        pans.add(() -> {
            viewport.reveal(box);
            Box place = viewport.onScreen(box);
            if (place.width() > 0
                    && tools.isVisible()
                    && tools.getBoundsInParent().intersects(place.x(), place.y(), place.width(), place.height())) {
                viewport.centre(box);
            }
        });
        requestLayout();
    }

    public void centre(Box box) {
        pans.add(() -> viewport.centre(box));
        requestLayout();
    }

    /** Keeps each control over its box of the drawing, in place of those that were pinned before. */
    public void pin(Map<? extends Node, Box> controls) {
        getChildren().removeAll(pins.keySet());
        pins.clear();
        pins.putAll(controls);
        getChildren().addAll(getChildren().indexOf(tools), pins.keySet());
        controls.forEach((control, box) -> control.focusedProperty().addListener((focus, old, now) -> {
            if (now) {
                reveal(box);
            }
        }));
    }

    @Override
    protected void layoutChildren() {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        tools.autosize();
        tools.relocate(getWidth() - tools.getWidth() - 4, 4);
        double text = palette.textScale();
        viewport.update(drawing, getWidth(), getHeight(), smallestFit * text, largestFit * text);
        if (getWidth() > 0 && getHeight() > 0) {
            pans.forEach(Runnable::run);
            pans.clear();
        }
        pins.forEach((control, box) -> {
            Box place = viewport.onScreen(box);
            control.resizeRelocate(place.x(), place.y(), place.width(), place.height());
        });
        setClip(pins.isEmpty() ? null : new Rectangle(getWidth(), getHeight()));
        new Painter(canvas.getGraphicsContext2D(), palette).paint(drawing, viewport, lit());
    }

    /** Returns the regions that answer to the selection, and the tags like the one under the pointer. */
    public List<HitRegion> lit() {
        Origin selected = selection.getValue();
        return drawing.regions().stream()
                .filter(region -> region.origin().answersTo(selected)
                        || tip.hovered()
                                .filter(under ->
                                        under.subject() instanceof Matrix.Tag tag && tag.equals(region.subject()))
                                .isPresent())
                .toList();
    }

    private Optional<HitRegion> regionAt(MouseEvent event) {
        Box seen = viewport.visible();
        return drawing.regionAt(seen.x() + event.getX() / scale(), seen.y() + event.getY() / scale());
    }

    private void click(MouseEvent event) {
        if (event.isStillSincePress() && event.getButton() == MouseButton.PRIMARY) {
            regionAt(event)
                    .ifPresentOrElse(
                            region -> {
                                if (event.isShiftDown()) {
                                    listener.extend(region);
                                } else {
                                    use(region, event.getClickCount() > 1);
                                }
                            },
                            listener::deselect);
        }
    }

    private void use(HitRegion region, boolean opening) {
        if (region.folds() && !(opening && region.origin().hasWords())) {
            if (region.origin().hasWords()) {
                listener.select(region);
            }
            listener.toggleFold(region.subject());
        } else if (opening) {
            listener.open(region);
        } else {
            listener.select(region);
        }
    }

    private void hover(MouseEvent event) {
        if (tip.moveTo(regionAt(event), listener)) {
            requestLayout();
        }
    }

    private void drag(MouseEvent event) {
        pan(event.getX() - dragged.getX(), event.getY() - dragged.getY());
        dragged = new Point2D(event.getX(), event.getY());
    }

    private void scroll(ScrollEvent event) {
        if (event.isShortcutDown()) {
            zoom(Math.pow(ZOOM_STEP, event.getDeltaY() / 40), event.getX(), event.getY());
        } else if (viewport.visible().height() >= drawing.height()) {
            // A long sentence has nowhere to go but sideways, and most wheels only turn up and down.
            pan(event.getDeltaX() + event.getDeltaY(), 0);
        } else {
            pan(event.getDeltaX(), event.getDeltaY());
        }
        event.consume();
    }

    private void press(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        switch (event.getCode()) {
            case PLUS, EQUALS, ADD -> zoom(ZOOM_STEP);
            case MINUS, SUBTRACT -> zoom(1 / ZOOM_STEP);
            case DIGIT0, NUMPAD0 -> fit(true);
            case LEFT -> pan(KEY_PAN, 0);
            case RIGHT -> pan(-KEY_PAN, 0);
            case UP -> pan(0, KEY_PAN);
            case DOWN -> pan(0, -KEY_PAN);
            case N -> walk(1);
            case P -> walk(-1);
            case ENTER ->
                drawing.regions().stream().skip(Math.max(0, walked)).findFirst().ifPresent(region -> use(region, true));
            case ESCAPE -> listener.deselect();
            default -> {
                return;
            }
        }
        event.consume();
    }

    /** Selects the next or the previous part, for those who use no pointer. */
    private void walk(int direction) {
        List<HitRegion> regions = drawing.regions();
        for (int tried = 0, index = walked; tried < regions.size(); tried++) {
            index = Math.floorMod(index + direction, regions.size());
            if (!regions.get(index).folds()) {
                listener.select(regions.get(index));
                reveal(regions.get(index).bounds());
                walked = index;
                return;
            }
        }
    }

    private void zoom(double factor) {
        zoom(factor, getWidth() / 2, getHeight() / 2);
    }

    private void zoom(double factor, double x, double y) {
        viewport.zoom(factor, x, y);
        requestLayout();
    }

    private void pan(double dx, double dy) {
        viewport.pan(dx, dy);
        requestLayout();
    }
}
