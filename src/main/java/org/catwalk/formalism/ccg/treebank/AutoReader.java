package org.catwalk.formalism.ccg.treebank;

import java.util.List;
import org.catwalk.source.SourceText;
import org.catwalk.text.Words;

/** Reads CCGbank's AUTO format, which has a tree on each line. Words are not escaped, so it goes by counting fields. */
final class AutoReader {
    private static final int NODE_FIELDS = 4;
    private static final int LEAF_FIELDS = 6;

    private AutoReader() {}

    static void read(SourceText source, TreeBuilder trees) {
        for (int line = 1; line <= source.lineCount(); line++) {
            List<String> fields = Words.split(source.text(source.line(line)));
            if (!fields.isEmpty() && fields.get(0).startsWith("(<")) {
                tree(fields, line, trees);
                trees.endTree(line);
            }
        }
    }

    private static void tree(List<String> fields, int line, TreeBuilder trees) {
        int at = 0;
        while (at < fields.size()) {
            String field = fields.get(at);
            if (field.equals("(<T") && at + NODE_FIELDS <= fields.size()) {
                trees.open(fields.get(at + 1), line);
                at += NODE_FIELDS;
                continue;
            }
            String closers = field;
            if (field.equals("(<L")
                    && at + LEAF_FIELDS <= fields.size()
                    && fields.get(at + LEAF_FIELDS - 1).contains(">)")) {
                trees.leaf(fields.get(at + 1), fields.get(at + 4), line);
                at += LEAF_FIELDS - 1;
                closers = fields.get(at).substring(fields.get(at).lastIndexOf(">)") + 2);
            }
            if (closers.chars().anyMatch(c -> c != ')') || closers.length() > trees.depth()) {
                trees.fail(
                        field.startsWith("(<")
                                ? "a node is cut short"
                                : "'" + Words.cut(field, 30) + "' is out of place");
                return;
            }
            closers.chars().forEach(closer -> trees.close());
            at++;
        }
    }
}
