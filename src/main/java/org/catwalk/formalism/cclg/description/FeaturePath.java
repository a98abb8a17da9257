package org.catwalk.formalism.cclg.description;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A variable or an atom, then features. Paths share their beginnings, so one of any length costs one object more. */
public final class FeaturePath implements Argument, Evaluation.Value {
    private final @Nullable FeaturePath parent;
    private final int variable;
    private final String name;
    private final int length;
    private final int hash;

    private FeaturePath(@Nullable FeaturePath parent, int variable, String name) {
        this.parent = parent;
        this.variable = variable;
        this.name = name;
        this.length = parent == null ? 0 : parent.length + 1;
        this.hash = ((parent == null ? variable : parent.hash) + name.hashCode()) * 0x01000193 + 1;
    }

    /** Variables go by their level: how many λs enclose their own. */
    public static FeaturePath variable(int level) {
        return new FeaturePath(null, level, "");
    }

    public static FeaturePath atom(String name) {
        return new FeaturePath(null, -1, name);
    }

    public FeaturePath then(String feature) {
        return new FeaturePath(this, variable, feature);
    }

    /** Returns the path without its last feature, or null if it has none. */
    public @Nullable FeaturePath parent() {
        return parent;
    }

    /** Returns the level of the variable that it starts from, or −1 if it starts from an atom. */
    public int variable() {
        return variable;
    }

    /** Returns its last feature, or the atom that it is. */
    public String name() {
        return name;
    }

    public int length() {
        return length;
    }

    public boolean isAtom() {
        return variable < 0 && parent == null;
    }

    /** Lists the name that it starts from, then its features. */
    public List<String> names() {
        Deque<String> names = new ArrayDeque<>();
        for (FeaturePath step = this; step != null; step = step.parent) {
            names.push(step.parent == null && variable >= 0 ? "$" + (variable + 1) : step.name);
        }
        return List.copyOf(names);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof FeaturePath path)
                || hash != path.hash
                || length != path.length
                || variable != path.variable) {
            return false;
        }
        FeaturePath theirs = path;
        for (FeaturePath ours = this; ours != theirs && ours != null && theirs != null; ours = ours.parent) {
            if (!ours.name.equals(theirs.name)) {
                return false;
            }
            theirs = theirs.parent;
        }
        return true;
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return String.join(".", names());
    }

    public List<String> features() {
        return names().subList(1, length + 1);
    }

    public FeaturePath along(List<String> features) {
        FeaturePath path = this;
        for (String feature : features) {
            path = path.then(feature);
        }
        return path;
    }
}
