package org.catwalk.lambda.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.catwalk.lambda.Term;

/** Substitution on de Bruijn indices, and getting at a subterm by its position. */
final class Substitution {
    /** What replaces a variable that is bound outside a term, given its index and how many λs have been passed. */
    private interface Image {
        Term of(int index, int depth);
    }

    private Substitution() {}

    /** Returns a λ's body with the argument in place of its variable. */
    static Term instantiate(Term body, Term argument) {
        return loose(body, 0, (index, depth) -> index == depth ? shift(argument, depth) : new Term.Bound(index - 1));
    }

    private static Term shift(Term term, int by) {
        return by == 0 ? term : loose(term, 0, (index, depth) -> new Term.Bound(index + by));
    }

    private static Term loose(Term term, int depth, Image image) {
        if (term.reach() <= depth) {
            return term;
        }
        if (term instanceof Term.Bound bound) {
            return image.of(bound.index(), depth);
        }
        List<Term> parts = new ArrayList<>(2);
        for (Term part : term.parts()) {
            parts.add(loose(part, inner(term, depth), image));
        }
        return term.withParts(parts);
    }

    /** Returns how many λs stand round a term's parts, given how many stand round the term. */
    static int inner(Term term, int depth) {
        return term instanceof Term.Abstraction ? depth + 1 : depth;
    }

    /** Returns the positions in a term at which the variable of this index stands. */
    static List<Integer> occurrences(Term term, int index) {
        List<Integer> positions = new ArrayList<>();
        find(term, index, 0, positions);
        return positions;
    }

    private static void find(Term term, int index, int position, List<Integer> positions) {
        if (term instanceof Term.Bound bound && bound.index() == index) {
            positions.add(position);
        }
        int next = position + 1;
        for (Term part : term.reach() > index ? term.parts() : List.<Term>of()) {
            find(part, inner(term, index), next, positions);
            next += part.size();
        }
    }

    /** Returns the nodes from the root down to a position. */
    static List<Term> path(Term root, int position) {
        List<Term> path = new ArrayList<>(List.of(root));
        for (int rest = position; rest > 0; ) {
            List<Term> parts = path.get(path.size() - 1).parts();
            boolean first = rest <= parts.get(0).size();
            rest -= first ? 1 : 1 + parts.get(0).size();
            path.add(parts.get(first ? 0 : 1));
        }
        return path;
    }

    static Term at(Term root, int position) {
        List<Term> path = path(root, position);
        return path.get(path.size() - 1);
    }

    /** Returns the term with another subterm at a position. */
    static Term replace(Term root, int position, Term subterm) {
        if (position == 0) {
            return subterm;
        }
        List<Term> parts = new ArrayList<>(root.parts());
        int size = parts.get(0).size();
        int side = position <= size ? 0 : 1;
        parts.set(side, replace(parts.get(side), position - 1 - side * size, subterm));
        return root.withParts(parts);
    }

    /** Returns the names of the λs round a position, the outermost first. */
    static List<String> scope(Term root, int position) {
        List<Term> path = path(root, position);
        return path.subList(0, path.size() - 1).stream()
                .flatMap(node ->
                        node instanceof Term.Abstraction abstraction ? Stream.of(abstraction.name()) : Stream.empty())
                .toList();
    }
}
