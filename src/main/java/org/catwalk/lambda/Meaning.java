package org.catwalk.lambda;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.catwalk.limit.LimitReached;
import org.catwalk.source.SyntaxException;
import org.catwalk.text.Words;
import org.catwalk.traversal.Trees;
import org.jspecify.annotations.Nullable;

/** What a phrase means: the term that its derivation puts together, its normal form, and its type. */
public final class Meaning {
    private final Logic logic;
    private final Supplier<Term> start;
    private final Type shape;
    private final Optional<Term> normalForm;

    Meaning(Logic logic, Term term, Supplier<Term> start, Type shape) {
        this.logic = logic;
        this.start = start;
        this.shape = shape;
        this.normalForm = Normaliser.normalForm(term, logic.pointwise());
    }

    public Logic logic() {
        return logic;
    }

    /** Returns the term before any reduction. */
    public Term start() {
        return start.get();
    }

    /** Tells whether it depends on a hypothesis, which is a {@link Symbol} in its term. */
    public boolean isOpen() {
        return Trees.<Term, Boolean>foldShared(
                start(),
                Term::parts,
                (node, parts) -> (node instanceof Symbol symbol && !symbol.isConstant()) || parts.contains(true));
    }

    /** Returns the normal form, or nothing if reduction was given up. */
    public Optional<Term> normalForm() {
        return normalForm;
    }

    /** Returns the normal form with the types that it must have at its category, or throws {@link TypeMismatch}. */
    public Optional<Typed> typed() {
        TypeUnifier unifier = new TypeUnifier();
        return normalForm.map(term -> logic.infer(List.of(term), unifier, logic.typeOf(shape, unifier))
                .get(0));
    }

    /** Returns the type of the normal form, if it has one. */
    public Optional<Type> type() {
        try {
            return typed().map(Typed::type);
        } catch (TypeMismatch | LimitReached none) {
            return Optional.empty();
        }
    }

    /** Returns the line that a node of a proof has for its type: its category's, in a typed file. */
    public Optional<String> typeCaption() {
        if (!logic.typed()) {
            return Optional.empty();
        }
        try {
            Type type = logic.declaredType(shape);
            return Optional.of(Words.cut(type.angled(), 200).replace('<', '⟨').replace('>', '⟩'));
        } catch (LimitReached tooLarge) {
            return Optional.empty();
        }
    }

    /** Prints it for people, in the file's notation. */
    public String display() {
        return display(logic.signs());
    }

    public String display(boolean signs) {
        return normalForm.map(term -> TermPrinter.display(term, signs)).orElse("(no normal form was reached)");
    }

    /** Returns the value of the field {@code semantics}. */
    public @Nullable String canonical() {
        return normalForm.map(TermPrinter::canonical).orElse(null);
    }

    /** Returns the fields {@code formula} and, in a typed file, {@code type}. */
    public Map<String, @Nullable Object> fields() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("formula", normalForm.map(TermPrinter::formula).orElse(null));
        if (logic.typed()) {
            fields.put("type", type().map(Type::angled).orElse(null));
        }
        return fields;
    }

    /** Tells whether this is its normal form, up to the names of bound variables and of the quantifiers. */
    public boolean is(Term other) {
        return normalForm
                .filter(term -> term.equals(other)
                        || (term.size() == other.size()
                                && TermPrinter.formula(term).equals(TermPrinter.formula(other))))
                .isPresent();
    }

    /** A constant that is named for a word such as {@code R&D} cannot be read as a term, so text is compared too. */
    public boolean isWritten(String text) {
        String compact = String.join("", Words.split(text));
        if (compact.equals(canonical())
                || normalForm
                        .filter(term ->
                                TermPrinter.formula(term).replace(" ", "").equals(compact))
                        .isPresent()) {
            return true;
        }
        try {
            return is(TermReader.whole(text).term());
        } catch (SyntaxException e) {
            return false;
        }
    }
}
