package org.catwalk.ide.editor;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.fxmisc.richtext.StyledTextArea;
import org.fxmisc.richtext.TextExt;

/**
 * An area of source text, styled by CSS classes. Its lines always run from left to right.
 *
 * <p>JavaFX can neither isolate a word nor indent a wrapped line, and an added character would shift every offset. So
 * a character with one of these styles is laid out as a stand-in that has the wanted effect, and is then drawn over it.
 */
public final class CodeText extends StyledTextArea<Collection<String>, Collection<String>> {
    /** The character is laid out as a left-to-right letter, so that a right-to-left word before it ends there. */
    static final String ISOLATE = "isolate";

    /** The space is laid out as a line break. */
    static final String BREAK = "break";

    /** The character is laid out as a tab, and drawn at the tab's end. */
    static final String HANG = "hang";

    /**
     * A line takes its direction from its first letter, whatever its orientation. So a right-to-left letter at the very
     * start is laid out as a left-to-right mark, which has no width.
     */
    static final String LEAD = "lead";

    /** The rest of that first word is laid out as it is, but the word is drawn in one piece so that its letters join. */
    static final String LED = "led";

    /** An isolating character that also makes room for the lead. The style sheet gives it a font that is wide enough. */
    static final String ROOM = "room";

    /** The style sheet makes a tab one column wider than this. */
    static final int HANG_COLUMNS = 3;

    private static final Map<String, String> STAND_INS =
            Map.of(ISOLATE, "x", ROOM, "\u01C6", LEAD, "\u200E", BREAK, "\n", HANG, "\t");

    public CodeText() {
        super(List.of(), (line, styles) -> line.getStyleClass().addAll(styles), List.of(), CodeText::styleRun, false);
        getStyleClass().add("code-area");
        setUseInitialStyleForInsertion(true);
    }

    /** Returns how many characters fit on a line, or 0 before the first layout. */
    int columns() {
        if (lookup(".paragraph-text") instanceof TextFlow line && lookup(".paragraph-text .text") instanceof Text run) {
            Text probe = new Text("0".repeat(100));
            probe.setFont(run.getFont());
            double room = line.getWidth()
                    - line.getInsets().getLeft()
                    - line.getInsets().getRight();
            return (int) Math.max(0, room * 100 / probe.getLayoutBounds().getWidth());
        }
        return 0;
    }

    private static void styleRun(TextExt run, Collection<String> styles) {
        run.getStyleClass().addAll(styles);
        if (styles.contains(LED)) {
            run.setOpacity(0);
        }
        styles.stream().filter(STAND_INS::containsKey).findFirst().ifPresent(style -> {
            String real = run.getText();
            run.setText(Objects.requireNonNull(STAND_INS.get(style)).repeat(real.length()));
            run.setOpacity(0);
            if (!real.isBlank()) {
                Text face = new Text(real);
                face.getStyleClass().add("text");
                styles.stream().filter(own -> !own.equals(style)).forEach(face.getStyleClass()::add);
                face.setManaged(false);
                face.setMouseTransparent(true);
                // The flow is still adding its runs when it becomes their parent.
                run.parentProperty()
                        .addListener((parent, old, now) -> Platform.runLater(() -> {
                            if (run.getParent() instanceof TextFlow line && face.getParent() == null) {
                                drawOver(line, run, face);
                            }
                        }));
            }
        });
    }

    private static void drawOver(TextFlow line, Text standIn, Text face) {
        boolean leads = standIn.getStyleClass().contains(LEAD);
        List<Text> led = leads ? runs(line, LED) : List.of();
        led.forEach(rest -> face.setText(face.getText() + rest.getText()));
        Text anchor = !leads
                ? standIn
                : led.isEmpty() ? runs(line, ROOM).stream().findFirst().orElse(standIn) : led.get(led.size() - 1);
        Runnable place = () -> {
            Bounds room = anchor.localToParent(anchor.getLayoutBounds());
            face.relocate(
                    leads
                            ? room.getMinX()
                            : room.getMaxX() - face.getLayoutBounds().getWidth(),
                    room.getMinY());
        };
        anchor.boundsInParentProperty().addListener((bounds, old, now) -> place.run());
        face.fontProperty().addListener((font, old, now) -> place.run());
        line.getChildren().add(face);
        place.run();
    }

    private static List<Text> runs(TextFlow line, String style) {
        return line.getChildren().stream()
                .filter(run -> run instanceof Text && run.getStyleClass().contains(style))
                .map(Text.class::cast)
                .toList();
    }
}
