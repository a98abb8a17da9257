package org.catwalk.lambda;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.catwalk.source.Span;
import org.jspecify.annotations.Nullable;

/** Prints terms, in prefix form with all of a head's arguments in one list, or in logic notation. */
public final class TermPrinter {
    private static final int LONGEST_DISPLAY = 2000;

    private enum Style {
        /** Prefix form with no spaces, and each name as it stands. */
        PREFIX(false, false),
        LOGIC(true, false),
        /** For people: a name gets primes where it would clash, and a very long text is cut short. */
        PREFIX_DISPLAY(false, true),
        LOGIC_DISPLAY(true, true);

        private final boolean logic;
        private final boolean display;

        Style(boolean logic, boolean display) {
            this.logic = logic;
            this.display = display;
        }
    }

    /** A term's text, with the stretch of it that each position of the term takes, where it has one of its own. */
    public record Printed(String text, Map<Integer, Span> places) {
        public Optional<Span> place(int position) {
            return Optional.ofNullable(places.get(position));
        }
    }

    private final Style style;
    private final Set<String> taken = new HashSet<>();
    private final List<String> binders = new ArrayList<>();
    private final StringBuilder out = new StringBuilder();
    private final Deque<Runnable> pending = new ArrayDeque<>();
    private @Nullable Map<Integer, Span> places;

    private TermPrinter(Style style) {
        this.style = style;
    }

    /** Returns the form of the field {@code semantics}: {@code all(λx1.implies(man(x1),sleeps(x1)))}. */
    public static String canonical(Term term) {
        return new TermPrinter(Style.PREFIX).print(Binders.numbered(term));
    }

    /** Returns the form of the field {@code formula}: {@code ∀x1.(man(x1) → sleeps(x1))}. */
    public static String formula(Term term) {
        return named(Binders.numbered(term));
    }

    /** Prints as {@link #formula} does, but keeps the names. */
    public static String named(Term term) {
        return new TermPrinter(Style.LOGIC).print(term);
    }

    /** Prints a subterm as {@link #named} does, given the names of the λs round it, the outermost first. */
    public static String named(Term term, List<String> scope) {
        TermPrinter printer = new TermPrinter(Style.LOGIC);
        printer.binders.addAll(scope);
        return printer.print(term);
    }

    /** Prints as {@link #named} does, and tells where the parts stand. */
    public static Printed placed(Term term) {
        TermPrinter printer = new TermPrinter(Style.LOGIC);
        Map<Integer, Span> places = new HashMap<>();
        printer.places = places;
        return new Printed(printer.print(term), places);
    }

    /** Prints for people, in prefix form with the writer's variable names. */
    public static String display(Term term) {
        return display(term, false);
    }

    /** Prints for people with the writer's variable names, in logic notation or in prefix form. */
    public static String display(Term term, boolean logic) {
        TermPrinter printer = new TermPrinter(logic ? Style.LOGIC_DISPLAY : Style.PREFIX_DISPLAY);
        printer.taken.addAll(term.constants());
        return printer.print(term);
    }

    private String print(Term term) {
        later(term, 0, false);
        while (!pending.isEmpty() && !(style.display && out.length() >= LONGEST_DISPLAY)) {
            pending.pop().run();
        }
        return pending.isEmpty() ? out.toString() : out + "…";
    }

    private void later(Term term, int position, boolean enclosed) {
        if (enclosed) {
            later(")");
        }
        pending.push(() -> write(term, position));
        if (enclosed) {
            later("(");
        }
    }

    private void later(String text) {
        pending.push(() -> out.append(text));
    }

    /** Notes that what is written next, with all that it schedules, stands for a position. */
    private void note(int position) {
        Map<Integer, Span> noted = places;
        if (noted != null) {
            int start = out.length();
            pending.push(() -> noted.put(position, new Span(start, out.length())));
        }
    }

    private void write(Term term, int position) {
        note(position);
        if (term instanceof Term.Constant constant) {
            out.append(constant.name());
        } else if (term instanceof Symbol symbol) {
            out.append(symbol.name());
        } else if (term instanceof Term.Bound bound) {
            int binder = binders.size() - 1 - bound.index();
            out.append(binder < 0 ? "#" + (-1 - binder) : binders.get(binder));
        } else if (term instanceof Term.Abstraction abstraction) {
            bind("λ", abstraction, position);
        } else if (term instanceof Term.Pair pair) {
            out.append(style.display ? "⟨" : "<");
            later(style.display ? "⟩" : ">");
            later(pair.second(), position + 1 + pair.first().size(), false);
            later(comma());
            later(pair.first(), position + 1, false);
        } else if (!style.logic || !writeSign((Term.Application) term, position)) {
            writeList(term, position);
        }
    }

    private String comma() {
        return style == Style.PREFIX_DISPLAY ? ", " : ",";
    }

    private void writeList(Term term, int position) {
        later(")");
        Term head = term;
        int at = position;
        while (head instanceof Term.Application application) {
            head = application.function();
            at++;
            later(application.argument(), at + head.size(), false);
            later(head instanceof Term.Application ? comma() : "(");
        }
        later(head, at, head instanceof Term.Abstraction);
    }

    /** Writes an application that has a sign, and tells whether it has one. */
    private boolean writeSign(Term.Application term, int position) {
        Optional<Logical> binder = binder(term);
        if (isInequality(term)) {
            writeInfix((Term.Application) term.argument(), position + 2, "≠");
        } else if (isInfix(term)) {
            writeInfix(term, position, Logical.of(term.head()).orElseThrow().sign());
        } else if (isNegation(term)) {
            out.append('¬');
            later(term.argument(), position + 2, isInfix(term.argument()));
        } else if (binder.isPresent()) {
            note(position + 2);
            bind(binder.get().sign(), (Term.Abstraction) term.argument(), position + 2);
        } else {
            return false;
        }
        return true;
    }

    private void writeInfix(Term.Application term, int position, String sign) {
        Term left = ((Term.Application) term.function()).argument();
        later(term.argument(), position + 3 + left.size(), isInfix(term.argument()));
        later(" " + sign + " ");
        later(left, position + 3, isInfix(left) || isOpen(left));
    }

    private void bind(String sign, Term.Abstraction abstraction, int position) {
        String name = style.display ? Binders.primed(abstraction.name(), "′", taken::contains) : abstraction.name();
        taken.add(name);
        binders.add(name);
        boolean spaced = style == Style.PREFIX_DISPLAY && !(abstraction.body() instanceof Term.Abstraction);
        out.append(sign).append(name).append(spaced ? ". " : ".");
        pending.push(() -> taken.remove(binders.remove(binders.size() - 1)));
        later(abstraction.body(), position + 1, style.logic && isInfix(abstraction.body()));
    }

    private static Optional<Logical> binder(Term term) {
        return term instanceof Term.Application application && application.argument() instanceof Term.Abstraction
                ? Logical.of(application.function()).filter(Logical::isBinder)
                : Optional.empty();
    }

    private static Optional<Logical> operator(Term term) {
        return term instanceof Term.Application outer && outer.function() instanceof Term.Application inner
                ? Logical.of(inner.function()).filter(Logical::isInfix)
                : Optional.empty();
    }

    private static boolean isNegation(Term term) {
        return term instanceof Term.Application application
                && application.function().isConstant("not");
    }

    private static boolean isInequality(Term term) {
        return isNegation(term)
                && operator(((Term.Application) term).argument()).equals(Optional.of(Logical.EQ));
    }

    private static boolean isInfix(Term term) {
        return operator(term).isPresent() || isInequality(term);
    }

    /** An open term ends in a binder's body, which would take in whatever came after it. */
    private static boolean isOpen(Term term) {
        Term rest = term;
        while (isNegation(rest)) {
            rest = ((Term.Application) rest).argument();
        }
        return rest instanceof Term.Abstraction || binder(rest).isPresent();
    }
}
