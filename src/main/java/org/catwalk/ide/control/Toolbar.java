package org.catwalk.ide.control;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.HPos;
import javafx.geometry.Orientation;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** A row of controls that goes on in a second row when its pane is too narrow, so that nothing is clipped. */
public class Toolbar extends HBox {
    private static final double ROW_GAP = 3;

    public Toolbar(Node... controls) {
        super(controls);
        getStyleClass().add("bar");
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computeMinWidth(double height) {
        return 0;
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected double computePrefHeight(double width) {
        double rows = rows(width < 0 ? Double.MAX_VALUE : room(width)).stream()
                .mapToDouble(row -> height(row) + ROW_GAP)
                .sum();
        return snappedTopInset() + Math.max(0, rows - ROW_GAP) + snappedBottomInset();
    }

    @Override
    protected void layoutChildren() {
        double room = room(getWidth());
        double y = snappedTopInset();
        for (List<Node> row : rows(room)) {
            double spare = room
                    + getSpacing()
                    - row.stream()
                            .mapToDouble(node -> width(node) + getSpacing())
                            .sum();
            long growing = row.stream().filter(Toolbar::grows).count();
            double height = height(row);
            double x = snappedLeftInset();
            for (Node node : row) {
                double width = Math.min(room, width(node) + (grows(node) ? spare / growing : 0));
                layoutInArea(node, x, y, width, height, 0, null, true, false, HPos.LEFT, VPos.CENTER);
                x += width + getSpacing();
            }
            y += height + ROW_GAP;
        }
    }

    private List<List<Node>> rows(double room) {
        List<List<Node>> rows = new ArrayList<>();
        double used = 0;
        for (Node node : this.<Node>getManagedChildren()) {
            if (rows.isEmpty() || (used + width(node) > room && width(node) > 0)) {
                rows.add(new ArrayList<>());
                used = 0;
            }
            rows.get(rows.size() - 1).add(node);
            used += width(node) + getSpacing();
        }
        return rows;
    }

    private double room(double width) {
        return width - snappedLeftInset() - snappedRightInset();
    }

    private double width(Node node) {
        return snapSizeX(Math.max(node.prefWidth(-1), node.minWidth(-1)));
    }

    private double height(List<Node> row) {
        return row.stream()
                .mapToDouble(node -> snapSizeY(node.prefHeight(-1)))
                .max()
                .orElse(0);
    }

    private static boolean grows(Node node) {
        return getHgrow(node) == Priority.ALWAYS;
    }
}
