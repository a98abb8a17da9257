package org.catwalk.formalism.acg.lexicon;

import java.util.function.UnaryOperator;
import org.catwalk.formalism.acg.term.Signature;
import org.catwalk.lambda.LongForm;
import org.catwalk.lambda.Type;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;

/** A term that a user has typed. As in ACGtk's commands, a colon and an abstract type may follow it, and a semicolon. */
public final class TypedInput {
    private final Signature signature;
    private final Written written;
    private final Type goal;

    /**
     * Reads a term over one signature, which is the image of an abstract term over another.
     *
     * @param image takes an abstract type to the type that the term must then have
     */
    public TypedInput(String text, Signature signature, Signature syntax, Type usualGoal, UnaryOperator<Type> image) {
        Scanner in = Lexemes.scanner(new SourceText("", text), Token.IGNORED);
        this.signature = signature;
        this.written = new TermReader(in, signature, warning -> {}).term();
        this.goal = in.accept(":", Token.Kind.PUNCTUATION) ? type(in, syntax, usualGoal, image) : usualGoal;
        in.accept(";", Token.Kind.PUNCTUATION);
        in.expectEnd("the end of the term");
    }

    /** An object term may also be followed by its own type, which leaves the goal as it is. */
    private Type type(Scanner in, Signature syntax, Type usualGoal, UnaryOperator<Type> image) {
        int start = in.start();
        Scanner again = in.lookahead();
        try {
            return new TypeReader(in, syntax).type();
        } catch (SyntaxException noAbstractType) {
            if (signature.equals(syntax) || !signature.types().containsKey(Lexemes.name(again))) {
                throw noAbstractType;
            }
            Type own = new TypeReader(again, signature).type();
            if (!own.relaxed().equals(image.apply(usualGoal).relaxed())) {
                throw new SyntaxException(
                        again.since(start),
                        "the goal " + usualGoal + " is realized as " + image.apply(usualGoal) + ", not as " + own);
            }
            in.passTo(again.start());
            return usualGoal;
        }
    }

    /** Returns the abstract type that follows the term, or else the usual goal. */
    public Type goal() {
        return goal;
    }

    /** Checks the term against a type. Unless {@code strict}, linearity and the kinds of λ and arrow are ignored. */
    public LongForm at(Type type, boolean strict, Runnable tick) {
        return LongForm.of(new Checker(signature, strict).check(written, type), type, tick);
    }
}
