package org.catwalk.formalism.cclg.lexicon;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.catwalk.formalism.cclg.description.Type;
import org.catwalk.traversal.Trees;
import org.jspecify.annotations.Nullable;

/** A type that inference is still filling in. */
final class Inferred {
    enum Fault {
        MISMATCH,
        INFINITE,
        /** What must be a description would be fs. */
        STRUCTURE
    }

    /** Unification never changes a base type, so there is one of each. */
    static final Inferred FS = new Inferred("fs", List.of());

    static final Inferred BOOL = new Inferred("bool", List.of());

    private static final int LONGEST_TEXT = 300;
    private static final int SMALL = 64;
    private static final int FOUND = -1;

    /** The name is "fs", "bool", "->", or empty while it is unknown. */
    private final String name;

    private final List<Inferred> parts;
    private @Nullable Inferred value;
    private boolean isDescription;

    private Inferred(String name, List<Inferred> parts) {
        this.name = name;
        this.parts = parts;
    }

    static Inferred unknown() {
        return new Inferred("", List.of());
    }

    /** Returns an unknown that may become any type but fs. */
    static Inferred description() {
        Inferred unknown = unknown();
        unknown.isDescription = true;
        return unknown;
    }

    static Inferred function(Inferred parameter, Inferred result) {
        return new Inferred("->", List.of(parameter, result));
    }

    static Inferred of(Type type) {
        return type.parameters().isEmpty()
                ? type.isStructure() ? FS : BOOL
                : function(of(type.parameters().get(0)), of(type.result()));
    }

    /** Returns the type with new unknowns in place of its own, for one use of a macro. */
    Inferred copy() {
        return find().copy(new IdentityHashMap<>(8));
    }

    private Inferred copy(IdentityHashMap<Inferred, Inferred> copies) {
        Inferred copy = name.isEmpty() || !parts.isEmpty() ? copies.get(this) : this;
        if (copy == null) {
            copy = name.isEmpty()
                    ? unknown()
                    : function(below().get(0).copy(copies), below().get(1).copy(copies));
            copy.isDescription = isDescription;
            copies.put(this, copy);
        }
        return copy;
    }

    Optional<Fault> unify(Inferred other) {
        Inferred a = find();
        Inferred b = other.find();
        if (a == b) {
            return Optional.empty();
        }
        if (a.name.isEmpty() || b.name.isEmpty()) {
            return a.name.isEmpty() ? a.bind(b) : b.bind(a);
        }
        if (!a.name.equals(b.name)) {
            return Optional.of(Fault.MISMATCH);
        }
        return a.parts.isEmpty()
                ? Optional.empty()
                : a.parts.get(0).unify(b.parts.get(0)).or(() -> a.parts.get(1).unify(b.parts.get(1)));
    }

    private Optional<Fault> bind(Inferred type) {
        if (isDescription && type.name.equals("fs")) {
            return Optional.of(Fault.STRUCTURE);
        }
        if (!type.parts.isEmpty() && occursIn(type)) {
            return Optional.of(Fault.INFINITE);
        }
        if (isDescription && type.name.isEmpty()) {
            type.isDescription = true;
        }
        value = type;
        return Optional.empty();
    }

    private boolean occursIn(Inferred type) {
        int left = search(type, SMALL);
        return left == FOUND
                || (left == 0
                        && Trees.<Inferred, Boolean>foldShared(
                                type, Inferred::below, (node, inside) -> node == this || inside.contains(true)));
    }

    /** Looks for this unknown in a type as a tree, which may be exponential. Returns how many of the steps are left. */
    private int search(Inferred type, int steps) {
        if (steps <= 0 || type == this) {
            return steps <= 0 ? steps : FOUND;
        }
        return type.parts.isEmpty()
                ? steps - 1
                : search(type.parts.get(1).find(), search(type.parts.get(0).find(), steps - 1));
    }

    private Inferred find() {
        Inferred type = this;
        while (type.value != null) {
            type = type.value;
        }
        return type;
    }

    private List<Inferred> below() {
        return parts.isEmpty()
                ? parts
                : List.of(parts.get(0).find(), parts.get(1).find());
    }

    /** Unknowns are ?1, ?2, … in the order that the list meets them. */
    String print(List<Inferred> unknowns) {
        StringBuilder out = new StringBuilder();
        find().write(out, unknowns);
        return out.toString();
    }

    private void write(StringBuilder out, List<Inferred> unknowns) {
        if (out.length() > LONGEST_TEXT) {
            out.append('…');
        } else if (!parts.isEmpty()) {
            Inferred parameter = below().get(0);
            parameter.write(out.append(parameter.parts.isEmpty() ? "" : "("), unknowns);
            below().get(1).write(out.append(parameter.parts.isEmpty() ? "->" : ")->"), unknowns);
        } else {
            if (name.isEmpty() && !unknowns.contains(this)) {
                unknowns.add(this);
            }
            out.append(name.isEmpty() ? "?" + (unknowns.indexOf(this) + 1) : name);
        }
    }
}
