package org.catwalk.formalism.ccg.lexicon;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.category.Category.Functor;
import org.catwalk.formalism.ccg.category.Category.Variable;
import org.catwalk.formalism.ccg.rule.RuleSet;
import org.catwalk.grammar.capability.Scored;
import org.catwalk.lambda.Written;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Scanner;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;
import org.catwalk.text.Words;
import org.catwalk.weight.Weight;

/**
 * Reads what follows the keyword of a statement about rules or goals.
 *
 * <pre>
 * "unary" category ARROW category [weight] [meaning]      "raise" category ARROW category [weight]
 * "binary" category category ARROW category [weight] [meaning]
 * "goal" category [weight] {"," category [weight]}        "weight" RULE weight
 * </pre>
 */
record RuleReader(Scanner in, Names names, Statements statements, Consumer<Diagnostic> warnings) {
    /** A rule with one or two inputs is read up to its meaning, which the supplier then reads. */
    Statements.Rule rule(int inputs, int start, Supplier<Optional<Written>> meaning) {
        List<Category> categories = new ArrayList<>();
        for (int i = 0; i < inputs; i++) {
            int from = in.start();
            if (i > 0 && in.matchAt(from, Head.ARROW) > 0) {
                throw in.expected("a second input; a rule with one starts with 'unary'");
            }
            categories.add(category());
            if (inputs == 1 && categories.get(0) instanceof Variable) {
                throw new SyntaxException(in.since(from), "the input of this rule cannot be a bare variable");
            }
        }
        int arrow = in.matchAt(in.start(), Head.ARROW);
        if (arrow == 0) {
            throw in.expected("'=>' and the rule's result");
        }
        in.takeTo(in.start() + arrow, Token.Kind.PUNCTUATION);
        categories.add(category());
        long weight = weight("a rule");
        Optional<Written> term = meaning.get();
        return new Statements.Rule(categories, term, weight, in.since(start));
    }

    Statements.Rule raising(int start) {
        Statements.Rule rule = rule(1, start, () -> {
            if (in.sees("{")) {
                throw new SyntaxException(
                        in.next(), "a raising rule has no meaning of its own: it always means \\x p.p(x)");
            }
            in.expectEnd("the end of the line");
            return Optional.empty();
        });
        if (!(rule.categories().get(1) instanceof Functor raised && raised.isRaised())) {
            throw new SyntaxException(
                    rule.source(),
                    "raising gives T/(T\\X) or T\\(T/X), with both Ts written alike; for another change use 'unary'");
        }
        if (!((Functor) raised.argument()).argument().equals(rule.categories().get(0))) {
            throw new SyntaxException(
                    rule.source(), "in X => T/(T\\X) and X => T\\(T/X), both Xs must be written alike");
        }
        return rule;
    }

    /** Goals have weights only in a file. */
    List<Goals.Goal> goals(boolean weighted) {
        return in.separated(",", () -> {
            int start = in.start();
            Category category = category();
            Span span = in.since(start);
            if (category.isOpen()) {
                throw new SyntaxException(span, "a goal cannot hold a category variable such as 'var'");
            }
            return new Goals.Goal(category, in.text(span), weighted ? weight("a goal") : 0, span);
        });
    }

    void ruleWeight(int start) {
        if (in.atEnd() || in.sees("@")) {
            throw in.expected("the name of a rule, such as >B");
        }
        String name = in.take(c -> !Words.isSpace(c) && c != '@', Token.Kind.CONSTANT);
        Span span = in.last();
        if (RuleSet.RAISING.contains(name)) {
            throw new SyntaxException(span, "raising is weighed on each 'raise' line, after its result");
        }
        if (!name.matches("[<>](Bx?[2-9]?|Sx?)?|&|[lr]p")) {
            throw new SyntaxException(
                    span, "there is no rule '" + name + "'; name one as a derivation does, such as >, >B2, & or rp");
        }
        if (!in.sees("@")) {
            throw in.expected("'@' and a weight");
        }
        long weight = weight("a rule");
        in.expectEnd("the end of the line");
        if (statements.weights.putIfAbsent(name, new Scored.Use("weight " + name, weight, in.since(start))) != null) {
            throw new SyntaxException(span, "the rule " + name + " has a weight already");
        }
    }

    private long weight(String owner) {
        if (in.sees("@") && names.set != RuleSet.Name.BANK) {
            throw new SyntaxException(in.next(), owner + " can have a weight only under 'rules bank'");
        }
        statements.weighted |= in.sees("@");
        return Weight.readPenalty(in, owner);
    }

    private Category category() {
        return statements.categories.computeIfAbsent(
                new CategoryReader(in, names, warnings).category(), first -> first);
    }
}
