package org.catwalk.export;

import org.catwalk.figure.matrix.Matrix;

/** Writes a feature matrix as a graph whose edges are its features. */
record MatrixDot(DotWriter out) {
    /** Returns the value's node. A tag is one node wherever it stands. */
    Object value(Matrix matrix) {
        Object node = matrix instanceof Matrix.Tag ? matrix : new Object();
        if (matrix instanceof Matrix.Text text) {
            out.node(node, text.caption().text());
        } else if (matrix instanceof Matrix.Tag tag) {
            out.node(node, "#" + tag.number());
        } else if (matrix instanceof Matrix.Brackets brackets) {
            out.node(node, "•");
            for (int i = 0; i < brackets.features().size(); i++) {
                out.edge(
                        node,
                        value(brackets.values().get(i)),
                        brackets.features().get(i),
                        "solid");
            }
        } else if (matrix instanceof Matrix.Row row && !row.parts().isEmpty()) {
            Object first = value(row.parts().get(0));
            row.parts().stream().skip(1).forEach(part -> out.edge(first, value(part), "", "dotted"));
            return first;
        } else if (matrix instanceof Matrix.Braces braces) {
            out.node(node, "or");
            braces.alternatives().forEach(part -> out.edge(node, value(part), "", "dashed"));
        } else if (matrix instanceof Matrix.Beside beside) {
            out.node(node, "clash");
            beside.parts().forEach(part -> out.edge(node, value(part), "", "dotted"));
        } else if (matrix instanceof Matrix.Column column) {
            out.node(node, "and");
            column.parts().forEach(part -> out.edge(node, value(part), "", "dotted"));
        }
        return node;
    }
}
