package org.catwalk.ide;

import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import org.catwalk.ide.checks.Problems;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.editor.ConflictView;
import org.catwalk.ide.editor.Editor;
import org.catwalk.ide.model.Checked;
import org.catwalk.ide.model.files.FileSet;
import org.catwalk.ide.model.files.Part;

/** A tab with text that can be saved. While a file conflicts with its text, the tab shows the two instead. */
abstract class FileTab extends Tab {
    final FileSet files;
    private final Frame frame;
    private final BorderPane whole = new BorderPane();

    FileTab(FileSet files, Frame frame) {
        this.files = files;
        this.frame = frame;
        Label warning = Controls.paragraph("", "notice");
        warning.setId("draft-fault");

        warning.setMaxWidth(Double.MAX_VALUE);
        Controls.follow(
                () -> {
                    String why = files.draftFault().get();
                    warning.setText("Save soon: a crash would lose your changes, as no copy of them can be kept in "
                            + why + ".");
                    Controls.show(warning, !why.isEmpty() && files.modified().get());
                },
                files.draftFault(),
                files.modified());
        Controls.follow(
                () -> setTooltip(files.path()
                        .get()
                        .map(path -> new Tooltip(path.toString()))
                        .orElse(null)),
                files.path());
        whole.setTop(warning);
        setContent(whole);
    }

    /** Returns the editor that the Edit menu acts on. */
    abstract Editor editor();

    /** Shows the text of this part, and returns its editor. */
    abstract Editor turnTo(Part part);

    abstract Function<String, Checked> reader(Part part);

    abstract Problems problems();

    /** Stops the work that goes on for this tab. */
    void close() {}

    /** A subclass calls this once, when it has made what it shows. */
    final void fill(Node usual) {
        Runnable update = () -> {
            boolean resolved = whole.getCenter() instanceof ConflictView
                    && files.conflict().isEmpty();
            whole.setCenter(files.conflict().map(this::conflict).orElse(usual));
            if (resolved && isSelected()) {
                Platform.runLater(editor().area()::requestFocus);
            }
        };
        files.parts().values().forEach(part -> part.theirs().addListener((text, old, now) -> update.run()));
        update.run();
    }

    private Node conflict(Part part) {
        // The editor must exist before the text changes, or Undo could not bring the old one back.
        turnTo(part);
        return new ConflictView(
                part.nameBeside(files.name().get()), files.part(part), reader(part), frame.background());
    }
}
