package org.catwalk.grammar.advice.slash;

import java.util.List;

/**
 * How the category that was meant differs from the one that was written, in its arguments.
 *
 * @param index the first argument that differs, counted in the order in which they are taken
 */
record Difference(Kind kind, int index, List<Form.Slash> written, List<Form.Slash> meant) {
    enum Kind {
        ADDED,
        DROPPED,
        TURNED,
        SWAPPED,
        ARGUMENT,
        RESULT,
        OTHER
    }

    static Difference between(Form old, Form next) {
        List<Form.Slash> written = old.spine();
        List<Form.Slash> meant = next.spine();
        int index = 0;
        while (index < Math.min(written.size(), meant.size())
                && written.get(index).seeksAlike(meant.get(index))) {
            index++;
        }
        Form before = index < written.size() ? written.get(index) : old.target();
        Form after = index < meant.size() ? meant.get(index) : next.target();
        return new Difference(kind(before, after), index, written, meant);
    }

    private static Kind kind(Form before, Form after) {
        if (after instanceof Form.Slash longer && longer.result().equals(before)) {
            return Kind.ADDED;
        }
        if (before instanceof Form.Slash longer && longer.result().equals(after)) {
            return Kind.DROPPED;
        }
        if (!(before instanceof Form.Slash a && after instanceof Form.Slash b)) {
            return before instanceof Form.Slash || after instanceof Form.Slash || before.equals(after)
                    ? Kind.OTHER
                    : Kind.RESULT;
        }
        if (a.turned().equals(b)) {
            return Kind.TURNED;
        }
        if (a.taking(b.argument()).equals(b)) {
            return Kind.ARGUMENT;
        }
        return a.result() instanceof Form.Slash inner
                        && a.forward() == inner.forward()
                        && inner.giving(a.giving(inner.result())).equals(b)
                ? Kind.SWAPPED
                : Kind.OTHER;
    }

    Form.Slash was() {
        return written.get(index);
    }

    Form.Slash is() {
        return meant.get(index);
    }
}
