package org.catwalk.lambda;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.catwalk.traversal.Trees;

/** Prints terms with all of a head's arguments in one list. */
public final class TermPrinter {
    private static final int LONGEST_DISPLAY = 2000;

    private final boolean canonical;
    private final String prefix;
    private final Set<String> taken = new HashSet<>();
    private final List<String> binders = new ArrayList<>();
    private final StringBuilder out = new StringBuilder();
    private final Deque<Runnable> pending = new ArrayDeque<>();

    private TermPrinter(String prefix) {
        this.canonical = !prefix.isEmpty();
        this.prefix = prefix;
    }

    /** No spaces, and the variable of the Nth enclosing λ is xN: {@code all(λx1.implies(man(x1),sleeps(x1)))}. */
    public static String canonical(Term term) {
        return new TermPrinter("x").print(term, Integer.MAX_VALUE);
    }

    /** The same for two terms exactly when they differ only in bound names: no constant can pass for a variable. */
    public static String nameless(Term term) {
        return new TermPrinter(" ").print(term, Integer.MAX_VALUE);
    }

    /** For people: the writer's variable names, primed where they would clash, and cut short if very long. */
    public static String display(Term term) {
        TermPrinter printer = new TermPrinter("");
        for (Term part : Trees.preorder(term, Term::parts)) {
            if (part instanceof Term.Constant constant) {
                printer.taken.add(constant.name());
            }
        }
        return printer.print(term, LONGEST_DISPLAY);
    }

    private String print(Term term, int longest) {
        later(term);
        while (!pending.isEmpty() && out.length() < longest) {
            pending.pop().run();
        }
        return pending.isEmpty() ? out.toString() : out + "…";
    }

    private void later(Term term) {
        pending.push(() -> write(term));
    }

    private void later(String text) {
        pending.push(() -> out.append(text));
    }

    private void write(Term term) {
        String comma = canonical ? "," : ", ";
        if (term instanceof Term.Constant constant) {
            out.append(constant.name());
        } else if (term instanceof Term.Bound bound) {
            out.append(binders.get(binders.size() - 1 - bound.index()));
        } else if (term instanceof Term.Abstraction abstraction) {
            write(abstraction);
        } else if (term instanceof Term.Pair pair) {
            out.append(canonical ? "<" : "⟨");
            later(canonical ? ">" : "⟩");
            later(pair.second());
            later(comma);
            later(pair.first());
        } else {
            later(")");
            Term head = term;
            while (head instanceof Term.Application application) {
                head = application.function();
                later(application.argument());
                later(head instanceof Term.Application ? comma : "(");
            }
            if (head instanceof Term.Abstraction) {
                out.append('(');
                later(")");
            }
            later(head);
        }
    }

    private void write(Term.Abstraction abstraction) {
        String name = canonical ? prefix + (binders.size() + 1) : abstraction.name();
        while (!taken.add(name)) {
            name += "′";
        }
        binders.add(name);
        boolean chained = abstraction.body() instanceof Term.Abstraction;
        out.append('λ').append(name).append(canonical || chained ? "." : ". ");
        pending.push(() -> taken.remove(binders.remove(binders.size() - 1)));
        later(abstraction.body());
    }
}
