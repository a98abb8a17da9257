package org.catwalk.formalism.acg.term;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.catwalk.lambda.LongForm;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Type;

/** Prints terms in a signature's notation. Bound variables are x1, x2, … in the order that this printer meets them. */
public final class Printer {
    private final Signature signature;
    private final Notation notation;
    private final IntFunction<String> naming;
    private final Map<Symbol, String> names = new HashMap<>();
    private int named;

    /** The naming gives the names of bound variables, counting from 1. */
    public Printer(Signature signature, Notation notation, IntFunction<String> naming) {
        this.signature = signature;
        this.notation = notation;
        this.naming = naming;
    }

    /** Returns the printer for programs, whose spelling does not depend on the file's. */
    public static Printer canonical(Signature signature) {
        return new Printer(signature, Notation.ASCII, number -> "x" + number);
    }

    /** Returns a printer that spells λ as the file does. A stem other than x keeps bound variables apart from free ones. */
    public static Printer asWritten(Signature signature, String stem) {
        return new Printer(signature, signature.notation(), number -> stem + number);
    }

    /** Lets these variables keep their own names where they are bound. */
    public Printer keeping(Collection<Symbol> variables) {
        variables.forEach(variable -> names.put(variable, variable.name()));
        return this;
    }

    public String print(LongForm term) {
        StringBuilder out = new StringBuilder();
        List<Type.Arrow> arrows = term.type().arrows();
        for (int i = 0; i < term.binders().size(); i++) {
            boolean linear = arrows.get(i).linear();
            String lambda = notation.lambda(linear);
            boolean opens =
                    i == 0 || !notation.lambda(arrows.get(i - 1).linear()).equals(lambda);
            boolean closes = i + 1 == term.binders().size()
                    || !notation.lambda(arrows.get(i + 1).linear()).equals(lambda);
            out.append(opens ? lambda : "").append(bind(term.binders().get(i))).append(closes ? ". " : " ");
        }
        return out.append(print(term.head(), term.arguments())).toString();
    }

    /** Prints a head with all its arguments, or with the first few. */
    private String print(Symbol head, List<LongForm> arguments) {
        Signature.Fixity fixity = head.isConstant() ? signature.fixity(head.name()) : Signature.Fixity.PLAIN;
        if (fixity.isInfix() && arguments.size() == 2) {
            return operand(arguments.get(0)) + " " + head.name() + " " + operand(arguments.get(1));
        }
        if (fixity == Signature.Fixity.BINDER
                && arguments.size() == 1
                && !arguments.get(0).binders().isEmpty()) {
            return escaped(head.name()) + " " + bind(arguments.get(0).binders().get(0)) + ". "
                    + print(arguments.get(0).opened());
        }
        StringBuilder out = new StringBuilder(
                fixity == Signature.Fixity.PREFIX && arguments.size() == 1 ? head.name() : name(head));
        arguments.forEach(argument -> out.append(' ').append(operand(argument)));
        return out.toString();
    }

    /** Names variables that are bound outside what will be printed. */
    public void declare(Collection<Symbol> variables) {
        variables.forEach(this::bind);
    }

    public String name(Symbol symbol) {
        if (!symbol.isConstant()) {
            return names.getOrDefault(symbol, symbol.name());
        }
        return Character.isLetter(symbol.name().codePointAt(0)) ? escaped(symbol.name()) : "(" + symbol.name() + ")";
    }

    /** Returns a name as a file must write it. */
    public static String escaped(String name) {
        return Signature.RESERVED.contains(name) ? "\\" + name : name;
    }

    private String operand(LongForm term) {
        String text = print(term);
        return text.indexOf(' ') < 0 ? text : "(" + text + ")";
    }

    private String bind(Symbol variable) {
        return names.computeIfAbsent(variable, unseen -> {
            do {
                named++;
            } while (signature.terms().containsKey(naming.apply(named)));
            return naming.apply(named);
        });
    }
}
