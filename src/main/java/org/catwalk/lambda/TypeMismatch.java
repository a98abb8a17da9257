package org.catwalk.lambda;

import java.util.List;
import java.util.stream.Stream;
import org.catwalk.text.Words;

/** Says at which subterm inference failed, and what it wanted and found there. */
public final class TypeMismatch extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Term subterm;
    private final transient Type wanted;
    private final transient Type found;
    private final transient List<Term> heads;

    TypeMismatch(Term subterm, Type wanted, Type found, List<Term> heads) {
        super(null, null, false, false);
        this.subterm = subterm;
        this.wanted = wanted;
        this.found = found;
        this.heads = heads;
    }

    public Term subterm() {
        return subterm;
    }

    public Type wanted() {
        return wanted;
    }

    /** Returns the constants whose types meet here: the subterm's head, and the one that it is an argument of. */
    public List<String> constants() {
        return heads.stream()
                .flatMap(head -> head instanceof Term.Constant constant ? Stream.of(constant.name()) : Stream.empty())
                .distinct()
                .toList();
    }

    /** Words the mismatch, where the subterm has no written text to cite. */
    public String describe() {
        return describe(
                subterm.reach() == 0 ? "'" + Words.cut(TermPrinter.display(subterm, true), 60) + "'" : "a part of it");
    }

    /** Words the mismatch, given how the subterm is to be called. */
    public String describe(String subject) {
        boolean circular = wanted instanceof Type.Unknown || found instanceof Type.Unknown;
        return subject + " has the type " + Words.cut(found.angled(), 200) + ", but " + Words.cut(wanted.angled(), 200)
                + " is wanted here" + (circular ? ", and no type can contain itself" : "");
    }
}
