package org.catwalk.formalism.cclg.description;

import java.util.List;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;

/** Where an equation of a normal form comes from: the statement that it belongs to, and the place where it is written. */
public record Source(Owner owner, Site site) {
    /** This is the source of an equation that the solver has made up. */
    public static final Source NONE = new Source(new Owner("", false, new Span(0, 0)), Site.NONE);

    /** An owner is the entry of a word, or a transformation such as t1. */
    public record Owner(String name, boolean isWord, Span statement) {
        public Prose cited() {
            return isWord ? Prose.words(List.of(name)) : Prose.plain("the transformation " + name);
        }
    }

    /**
     * The text of an equation.
     *
     * @param macro the macro whose body holds it, or empty if the owner's own statement does
     * @param namesAtom whether an atom is written in it, and not passed to it
     */
    public record Site(Span span, String macro, boolean namesAtom) {
        public static final Site NONE = new Site(new Span(0, 0), "", false);
    }

    /** Returns the text to go to for this equation's value. */
    public Span place() {
        return site.namesAtom || site.macro.isEmpty() ? site.span : owner.statement;
    }
}
