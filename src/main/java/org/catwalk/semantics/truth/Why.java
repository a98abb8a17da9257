package org.catwalk.semantics.truth;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.catwalk.lambda.Logical;
import org.catwalk.lambda.Meaning;
import org.catwalk.lambda.Type;
import org.catwalk.lambda.TypeMismatch;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.semantics.model.Datum;
import org.catwalk.semantics.model.Model;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/**
 * Why a formula has its value: the parts or cases that decide it, down to the model's facts.
 *
 * @param context the value that this case gives a variable, such as "x = c", or nothing
 * @param value "true", "false", "undefined" or a denotation
 * @param remark what the parts show, or the fact that settles it
 * @param individuals those that it is about
 */
public record Why(
        String context, String formula, String value, Prose remark, Set<String> individuals, List<Why> parts) {
    private static final int MOST_CASES = 40;
    private static final int MOST_NODES = 3000;

    /** Returns nothing if the meaning cannot be evaluated. {@link Evaluation} then says why not. */
    public static Optional<Why> of(Meaning meaning, Model model, Budget budget) {
        try {
            return meaning.typed().map(typed -> {
                Formula formula = FormulaBuilder.of(typed, meaning.logic());
                return new Unfolding(new Evaluator(new Interpretation(formula, model, budget), budget))
                        .why(formula, List.of(), "", Set.of(), MOST_NODES);
            });
        } catch (TypeMismatch | NoValue | LimitReached | OutOfMemoryError | StackOverflowError none) {
            return Optional.empty();
        }
    }

    /** Each node shares out the room that it is given among its parts, so that the whole tree stays small. */
    private record Unfolding(Evaluator evaluator) {
        Why why(Formula formula, List<Value> assignment, String context, Set<String> outer, int room) {
            Value value = evaluator.whole(formula, assignment);
            Set<String> individuals = new LinkedHashSet<>(outer);
            List<Why> parts = new ArrayList<>();
            Prose remark;
            if (formula instanceof Formula.Binding binding && binding.operator() != Logical.IOTA) {
                remark = cases(binding, value, assignment, outer, room, parts);
            } else if (formula instanceof Formula.Operation operation
                    && (operation.operator().isConnective() || operation.operator() == Logical.NOT)) {
                List<Formula> deciding = deciding(operation, value, assignment);
                for (Formula operand : room > 1 ? deciding : List.<Formula>of()) {
                    parts.add(why(operand, assignment, "", outer, (room - 1) / deciding.size()));
                }
                remark = Prose.of("");
            } else {
                remark = fact(formula, value, assignment, individuals);
            }
            if (parts.size() == 1 || (!parts.isEmpty() && formula instanceof Formula.Operation)) {
                parts.forEach(part -> individuals.addAll(part.individuals));
            }
            return new Why(context, formula.text(assignment), text(value, formula.type()), remark, individuals, parts);
        }

        private Prose cases(
                Formula.Binding binding,
                Value value,
                List<Value> assignment,
                Set<String> outer,
                int room,
                List<Why> parts) {
            Formula.Variable variable = binding.variable();
            boolean exists = binding.operator() == Logical.EXISTS;
            boolean everyCase = value.equals(Value.Truth.of(!exists));
            List<Value> all = evaluator.range(variable).stream()
                    .sorted(Comparator.comparing(candidate -> text(candidate, variable.type()), Words.BY_CODE_POINT))
                    .toList();
            List<Value> shown = all.stream()
                    .filter(candidate -> everyCase
                            || alike(evaluator.whole(binding.body(), Evaluator.extended(assignment, candidate)), value))
                    .limit(Math.max(0, Math.min(everyCase ? MOST_CASES : 1, room - 1)))
                    .toList();
            for (Value candidate : shown) {
                Set<String> about = new LinkedHashSet<>(outer);
                about.addAll(candidate.written(variable.type()).individuals());
                parts.add(why(
                        binding.body(),
                        Evaluator.extended(assignment, candidate),
                        variable.name() + " = " + text(candidate, variable.type()),
                        about,
                        Math.max((room - 1) / shown.size(), Math.min(room - 1, 1))));
            }
            if (everyCase) {
                return Prose.plain((exists ? "false in " : "true in ")
                        + (all.size() == 1 ? "the only case" : "all " + Words.count(all.size(), "case"))
                        + (shown.size() < all.size() ? ", of which " + shown.size() + " are listed" : ""));
            }
            if (value instanceof Value.Undefined) {
                return Prose.plain("no case is " + exists + ", and one is undefined");
            }
            return Prose.plain(exists ? "there is a witness" : "there is a counterexample");
        }

        /** One operand is enough for a true ∨ or →, and for a false ∧. An undefined whole is due to its undefined parts. */
        private List<Formula> deciding(Formula.Operation operation, Value value, List<Value> assignment) {
            List<Formula> operands = operation.operands();
            if (value instanceof Value.Undefined) {
                return operands.stream()
                        .filter(operand -> alike(evaluator.whole(operand, assignment), value))
                        .toList();
            }
            Logical operator = operation.operator();
            if (operator == Logical.NOT
                    || operator == Logical.IFF
                    || value.equals(Value.Truth.of(operator == Logical.AND))) {
                return operands;
            }
            boolean first = evaluator.whole(operands.get(0), assignment).equals(Value.Truth.of(operator == Logical.OR));
            return List.of(operands.get(first ? 0 : 1));
        }

        private Prose fact(Formula formula, Value value, List<Value> assignment, Set<String> individuals) {
            if (value instanceof Value.Undefined undefined) {
                undefined.about().stream()
                        .filter(Value.Individual.class::isInstance)
                        .forEach(individual -> individuals.add(((Value.Individual) individual).name()));
                return undefined.reason().get();
            }
            individuals.addAll(value.written(formula.type()).individuals());
            boolean equation = formula instanceof Formula.Operation operation && operation.operator() == Logical.EQ;
            List<Formula> arguments = new ArrayList<>(equation ? formula.parts() : List.of());
            Formula head = formula;
            while (head instanceof Formula.Application application) {
                arguments.add(0, application.argument());
                head = application.function();
            }
            if (arguments.isEmpty() || !(value instanceof Value.Truth)) {
                return Prose.plain(formula instanceof Formula.Name ? "the model says so" : "");
            }
            List<Datum> row = arguments.stream()
                    .map(argument -> evaluator.whole(argument, assignment).written(argument.type()))
                    .toList();
            individuals.addAll(Datum.row(row).individuals());
            String verb = value == Value.Truth.TRUE ? "is" : "is not";
            return equation
                    ? Prose.of("{} " + verb + " the same as {}", cited(row.get(0)), cited(row.get(1)))
                    : Prose.of("{} " + verb + " in {}", cited(Datum.row(row)), Prose.formula(head.text(assignment)));
        }

        private static Prose cited(Datum datum) {
            return Prose.formula(Words.cut(datum.toString(), 120));
        }

        private static boolean alike(Value first, Value second) {
            return first instanceof Value.Undefined ? second instanceof Value.Undefined : first.equals(second);
        }

        private static String text(Value value, Type type) {
            if (value instanceof Value.Truth truth) {
                return truth.name().toLowerCase(Locale.ROOT);
            }
            return value instanceof Value.Undefined
                    ? "undefined"
                    : Words.cut(value.written(type).toString(), 200);
        }
    }
}
