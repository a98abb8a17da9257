package org.catwalk.formalism.acg.term;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Prints terms in a signature's notation. Bound variables are x1, x2, … in the order that this printer meets them. */
public final class Printer {
    private final Signature signature;
    private final String stem;
    private final Map<Symbol, String> names = new HashMap<>();
    private int named;

    public Printer(Signature signature) {
        this(signature, "x");
    }

    /** Another stem keeps the bound variables apart from free ones. */
    public Printer(Signature signature, String stem) {
        this.signature = signature;
        this.stem = stem;
    }

    public String print(Term term) {
        StringBuilder out = new StringBuilder();
        List<Type.Arrow> arrows = term.type().arrows();
        for (int i = 0; i < term.binders().size(); i++) {
            boolean linear = arrows.get(i).linear();
            boolean opens = i == 0 || arrows.get(i - 1).linear() != linear;
            boolean closes = i + 1 == term.binders().size() || arrows.get(i + 1).linear() != linear;
            out.append(opens ? linear ? "lambda " : "Lambda " : "")
                    .append(bind(term.binders().get(i)))
                    .append(closes ? ". " : " ");
        }
        return out.append(print(term.head(), term.arguments())).toString();
    }

    /** A head with all its arguments, or with the first few. */
    public String print(Symbol head, List<Term> arguments) {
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

    private static String escaped(String name) {
        return Signature.RESERVED.contains(name) ? "\\" + name : name;
    }

    private String operand(Term term) {
        String text = print(term);
        return text.indexOf(' ') < 0 ? text : "(" + text + ")";
    }

    private String bind(Symbol variable) {
        return names.computeIfAbsent(variable, unseen -> {
            do {
                named++;
            } while (signature.terms().containsKey(stem + named));
            return stem + named;
        });
    }
}
