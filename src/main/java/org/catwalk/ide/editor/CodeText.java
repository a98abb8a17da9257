package org.catwalk.ide.editor;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.NodeOrientation;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.fxmisc.richtext.StyledTextArea;
import org.fxmisc.richtext.TextExt;

/**
 * An area of source text, styled by CSS classes. Its lines always run from left to right.
 *
 * <p>JavaFX can neither isolate a word nor indent a wrapped line, and an added character would shift every offset. So
 * a character with one of three styles is laid out as a stand-in that has the wanted effect, and is then drawn over it.
 */
public final class CodeText extends StyledTextArea<Collection<String>, Collection<String>> {
    /** The character is laid out as a left-to-right letter, so that a right-to-left word before it ends there. */
    static final String ISOLATE = "isolate";

    /** The space is laid out as a line break. */
    static final String BREAK = "break";

    /** The character is laid out as a tab, and drawn at the tab's end. */
    static final String HANG = "hang";

    /** The style sheet makes a tab one column wider than this. */
    static final int HANG_COLUMNS = 3;

    private static final Map<String, String> STAND_INS = Map.of(ISOLATE, "x", BREAK, "\n", HANG, "\t");

    public CodeText() {
        super(List.of(), CodeText::styleLine, List.of(), CodeText::styleRun, false);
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

    /** A flow takes its direction from its first letter, until its orientation has been changed once. */
    private static void styleLine(TextFlow line, Collection<String> styles) {
        line.setNodeOrientation(NodeOrientation.RIGHT_TO_LEFT);
        line.setNodeOrientation(NodeOrientation.LEFT_TO_RIGHT);
        line.getStyleClass().addAll(styles);
    }

    private static void styleRun(TextExt run, Collection<String> styles) {
        run.getStyleClass().addAll(styles);
        styles.stream().filter(STAND_INS::containsKey).findFirst().ifPresent(style -> {
            String real = run.getText();
            run.setText(Objects.requireNonNull(STAND_INS.get(style)).repeat(real.length()));
            run.setOpacity(0);
            if (!real.isBlank()) {
                drawOver(run, real, styles);
            }
        });
    }

    private static void drawOver(TextExt standIn, String real, Collection<String> styles) {
        Text face = new Text(real);
        face.getStyleClass().add("text");
        face.getStyleClass().addAll(styles);
        face.setManaged(false);
        face.setMouseTransparent(true);
        Runnable place = () -> {
            Bounds room = standIn.localToParent(standIn.getLayoutBounds());
            face.relocate(room.getMaxX() - face.getLayoutBounds().getWidth(), room.getMinY());
        };
        standIn.boundsInParentProperty().addListener((bounds, old, now) -> place.run());
        face.fontProperty().addListener((font, old, now) -> place.run());
        // The flow is still adding its runs when it becomes their parent.
        standIn.parentProperty()
                .addListener((parent, old, now) -> Platform.runLater(() -> {
                    if (standIn.getParent() instanceof TextFlow line && face.getParent() == null) {
                        line.getChildren().add(face);
                        place.run();
                    }
                }));
    }
}
