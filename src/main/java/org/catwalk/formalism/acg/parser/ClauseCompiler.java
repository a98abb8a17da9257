package org.catwalk.formalism.acg.parser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.formalism.acg.lexicon.Entry;
import org.catwalk.formalism.acg.parser.Clause.Literal;
import org.catwalk.formalism.acg.term.Positions;
import org.catwalk.formalism.acg.term.Symbol;
import org.catwalk.formalism.acg.term.Type;
import org.catwalk.limit.Budget;
import org.catwalk.traversal.Trees;

/** Compiles the entries of a second-order lexicon. Where an entry branches, each branch is a part with a clause of its own. */
final class ClauseCompiler {
    final List<Clause> clauses = new ArrayList<>();

    private final Task task;
    private final Budget budget;
    private final Map<Type, Clause.Predicate> atoms = new HashMap<>();

    ClauseCompiler(Task task, Budget budget) {
        this.task = task;
        this.budget = budget;
        for (Entry entry : task.entries) {
            clauses.add(new Clause(
                    entry, true, predicate(entry.constant().type().result()), resultTuple(entry), body(entry, 0)));
        }
    }

    Clause.Predicate predicate(Type atom) {
        return atoms.computeIfAbsent(atom, unseen -> new Clause.Predicate(atom.toString()));
    }

    private int[] resultTuple(Entry entry) {
        int[] description = entry.positions().description();
        return Arrays.copyOfRange(
                description,
                description.length - task.width(entry.constant().type().result()),
                description.length);
    }

    private List<Literal> body(Entry entry, int position) {
        Positions positions = entry.positions();
        List<Literal> body = new ArrayList<>();
        literal(entry, position).ifPresent(body::add);
        List<Integer> children = positions.children(position);
        if (children.size() == 1 && positions.children(children.get(0)).size() <= 1) {
            body.addAll(body(entry, children.get(0)));
        } else {
            children.forEach(child -> part(entry, child).ifPresent(body::add));
        }
        return body;
    }

    private Optional<Literal> literal(Entry entry, int position) {
        budget.tick();
        Symbol head = entry.positions().at(position).head();
        List<Integer> tuple =
                Arrays.stream(entry.positions().tuple(position)).boxed().toList();
        if (head.isConstant()) {
            return Optional.of(new Literal(head, null, -1, tuple));
        }
        List<Type> parameters = entry.constant().type().parameters();
        int argument = entry.image().binders().subList(0, parameters.size()).indexOf(head);
        return argument < 0
                ? Optional.empty()
                : Optional.of(new Literal(null, predicate(parameters.get(argument)), argument, tuple));
    }

    private Optional<Literal> part(Entry entry, int root) {
        List<Literal> body = body(entry, root);
        if (body.isEmpty()) {
            return Optional.empty();
        }
        Set<Integer> subtree = new HashSet<>(Trees.preorder(root, entry.positions()::children));
        Set<Integer> inside = new TreeSet<>();
        Set<Integer> outside = Arrays.stream(resultTuple(entry)).boxed().collect(Collectors.toCollection(HashSet::new));
        for (int position = 0; position < entry.positions().size(); position++) {
            Set<Integer> side = subtree.contains(position) ? inside : outside;
            literal(entry, position).ifPresent(literal -> side.addAll(literal.variables()));
        }
        List<Integer> shared = Stream.concat(
                        inside.stream().filter(v -> v != root && outside.contains(v)), Stream.of(root))
                .toList();
        Clause.Predicate part = new Clause.Predicate(entry.constant().name() + "." + root);
        clauses.add(
                new Clause(entry, false, part, shared.stream().mapToInt(v -> v).toArray(), body));
        return Optional.of(new Literal(null, part, -1, shared));
    }
}
