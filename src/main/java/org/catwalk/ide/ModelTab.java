package org.catwalk.ide;

import java.util.List;
import java.util.function.Function;
import javafx.geometry.Orientation;
import javafx.scene.layout.BorderPane;
import org.catwalk.ide.checks.Problems;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.editor.Editor;
import org.catwalk.ide.model.Checked;
import org.catwalk.ide.model.LiveText;
import org.catwalk.ide.model.files.FileSet;
import org.catwalk.ide.model.files.Part;

/** A model that has no grammar beside it. */
final class ModelTab extends FileTab {
    private static final double PROBLEMS_HEIGHT = 120;

    private final LiveText model;
    private final ModelPage page;
    private final Problems problems;

    ModelTab(FileSet files, Frame frame) {
        super(files, frame);
        this.model = LiveText.ofModel(files.part(Part.MAIN), frame.background());
        this.page = new ModelPage(model, frame, Orientation.HORIZONTAL);
        this.problems = new Problems(List.of(new Problems.Source("", model.checked(), () -> page.editor)));
        problems.setPrefHeight(PROBLEMS_HEIGHT);
        problems.getStyleClass().add("ruled");
        Controls.follow(() -> Controls.show(problems, problems.count().get() > 0), problems.count());
        BorderPane whole = new BorderPane(page);
        whole.setBottom(problems);
        fill(whole);
    }

    @Override
    Editor editor() {
        return page.editor;
    }

    @Override
    Editor turnTo(Part part) {
        return page.editor;
    }

    @Override
    Function<String, Checked> reader(Part part) {
        return model::read;
    }

    @Override
    Problems problems() {
        return problems;
    }
}
