package org.catwalk.formalism.acg.parser.chart;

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
import org.catwalk.formalism.acg.parser.shared.Instance;
import org.catwalk.formalism.acg.term.Positions;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Type;
import org.catwalk.limit.Budget;
import org.catwalk.traversal.Trees;

/** Compiles the entries of a second-order lexicon. Where an entry branches, each branch is a part with a clause of its own. */
final class ClauseCompiler {
    final List<Clause> clauses = new ArrayList<>();

    private final Instance instance;
    private final Budget budget;
    private int numbers;
    private final Map<Type, Clause.Predicate> atoms = new HashMap<>();

    ClauseCompiler(Instance instance, Budget budget) {
        this.instance = instance;
        this.budget = budget;
        for (Entry entry : instance.entries()) {
            add(entry, true, predicate(entry.constant().type().result()), resultTuple(entry), body(entry, 0));
        }
    }

    private void add(Entry entry, boolean isMain, Clause.Predicate predicate, int[] left, List<Clause.Literal> body) {
        clauses.add(new Clause(entry, isMain, predicate, left, body, numbers));
        numbers += body.size() + 1;
    }

    Clause.Predicate predicate(Type atom) {
        return atoms.computeIfAbsent(atom, unseen -> new Clause.Predicate(atom.toString(), numbers++));
    }

    private int[] resultTuple(Entry entry) {
        int[] description = entry.positions().description();
        return Arrays.copyOfRange(
                description,
                description.length - instance.width(entry.constant().type().result()),
                description.length);
    }

    private List<Clause.Literal> body(Entry entry, int position) {
        Positions positions = entry.positions();
        List<Clause.Literal> body = new ArrayList<>();
        literal(entry, position).ifPresent(body::add);
        List<Integer> children = positions.children(position);
        if (children.size() == 1 && positions.children(children.get(0)).size() <= 1) {
            body.addAll(body(entry, children.get(0)));
        } else {
            children.forEach(child -> part(entry, child).ifPresent(body::add));
        }
        return body;
    }

    private Optional<Clause.Literal> literal(Entry entry, int position) {
        budget.tick();
        Symbol head = entry.positions().at(position).head();
        List<Integer> tuple =
                Arrays.stream(entry.positions().tuple(position)).boxed().toList();
        if (head.isConstant()) {
            return Optional.of(new Clause.Literal(head, null, -1, tuple));
        }
        List<Type> parameters = entry.constant().type().parameters();
        int argument = entry.image().binders().subList(0, parameters.size()).indexOf(head);
        return argument < 0
                ? Optional.empty()
                : Optional.of(new Clause.Literal(null, predicate(parameters.get(argument)), argument, tuple));
    }

    private Optional<Clause.Literal> part(Entry entry, int root) {
        List<Clause.Literal> body = body(entry, root);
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
        Clause.Predicate part = new Clause.Predicate(entry.constant().name() + "." + root, numbers++);
        add(entry, false, part, shared.stream().mapToInt(v -> v).toArray(), body);
        return Optional.of(new Clause.Literal(null, part, -1, shared));
    }
}
