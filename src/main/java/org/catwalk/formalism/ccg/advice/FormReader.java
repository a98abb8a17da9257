package org.catwalk.formalism.ccg.advice;

import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.catwalk.grammar.advice.slash.Form;
import org.catwalk.source.Scanner;
import org.catwalk.source.Token;
import org.catwalk.text.Words;

/**
 * Reads the text of a category that is known to be good, and keeps its features and modes as they are spelt. An edit
 * can then leave the rest of the student's text as it is.
 */
final class FormReader {
    /** Families can make a category exponential, and nobody wants advice inside one so large. */
    private static final int LARGEST = 60;

    private static final Pattern ATOM = Pattern.compile("(?:[\\p{L}\\p{M}\\p{N}_]+|[,.;:])(?:\\h*\\[[^\\]]*])*");
    private static final Pattern MARKS = Pattern.compile("[_·⋄◇^×+⋆★*]|[.,]+(?=\\h*[\\p{L}(])");

    private final Scanner in;
    private final Map<String, Form> families;
    private final Predicate<String> isVariable;

    private FormReader(String text, Map<String, Form> families, Predicate<String> isVariable) {
        this.in = Scanner.of(text);
        this.families = families;
        this.isVariable = isVariable;
    }

    static Form read(String text, Map<String, Form> families, Predicate<String> isVariable) {
        FormReader reader = new FormReader(text, families, isVariable);
        Form form = reader.category();
        return form.size() <= LARGEST && reader.in.atEnd() ? form : new Form.Atom("(" + text + ")");
    }

    /** Writes a form so that the file's reader can read it. */
    static String write(Form form, boolean withModes) {
        if (form instanceof Form.Slash slash) {
            return "(" + write(slash.result(), withModes) + (slash.forward() ? "/" : "\\")
                    + (withModes ? slash.marks() : "") + write(slash.argument(), withModes) + ")";
        }
        return form instanceof Form.Atom atom ? atom.name() : ((Form.Variable) form).name();
    }

    private Form category() {
        Form form = operand();
        while (in.sees("/") || in.sees("\\")) {
            boolean forward = in.sees("/");
            take(in.sees("\\\\") ? 2 : 1);
            form = new Form.Slash(form, forward, take(in.matchAt(in.start(), MARKS)), operand());
        }
        return form;
    }

    private Form operand() {
        if (in.accept("(", Token.Kind.OPENING)) {
            return in.enclosed(this::category, ")");
        }
        Form.Atom atom = new Form.Atom(String.join("", Words.split(take(in.matchAt(in.start(), ATOM)))));
        return families.getOrDefault(atom.base(), isVariable.test(atom.name()) ? new Form.Variable(atom.name()) : atom);
    }

    private String take(int length) {
        return in.takeTo(in.start() + length, Token.Kind.ATOM);
    }
}
