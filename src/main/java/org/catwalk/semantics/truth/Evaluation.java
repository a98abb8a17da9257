package org.catwalk.semantics.truth;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.catwalk.lambda.Logical;
import org.catwalk.lambda.Meaning;
import org.catwalk.lambda.Type;
import org.catwalk.lambda.TypeMismatch;
import org.catwalk.lambda.Typed;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.semantics.model.Datum;
import org.catwalk.semantics.model.Model;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * What a meaning comes to in a model.
 *
 * @param value its truth value or denotation, unless it is undefined
 * @param instances the witnesses of a true ∃, or the counterexamples to a false ∀
 */
public record Evaluation(
        Optional<Type> type, Optional<Datum> value, List<String> instances, Optional<Failure> failure) {
    /** Why there is no value. If the model lacks a line, this has one to start from. */
    public record Failure(Cause cause, String reason, Optional<String> line) {}

    public static Evaluation of(Meaning meaning, Model model, Budget budget) {
        Optional<Type> type = Optional.empty();
        try {
            Typed typed = meaning.typed().orElseThrow(() -> new NoValue(Cause.LIMIT, "no normal form was reached"));
            type = Optional.of(typed.type());
            Formula formula = FormulaBuilder.of(typed, meaning.logic());
            return of(formula, new Evaluator(new Interpretation(formula, model, budget), budget));
        } catch (TypeMismatch mismatch) {
            return failed(type, Cause.TYPE, "the formula has no type: " + mismatch.describe(), Optional.empty());
        } catch (NoValue none) {
            return failed(type, none.kind(), none.getMessage(), none.line());
        } catch (LimitReached | OutOfMemoryError | StackOverflowError stop) {
            return failed(type, Cause.LIMIT, LimitReached.of(stop).getMessage(), Optional.empty());
        }
    }

    private static Evaluation of(Formula formula, Evaluator evaluator) {
        Optional<Type> type = Optional.of(formula.type());
        Value value = evaluator.whole(formula, List.of());
        if (value instanceof Value.Undefined undefined) {
            return failed(type, Cause.PRESUPPOSITION, undefined.reason().get().toString(), Optional.empty());
        }
        List<String> instances = List.of();
        if (formula instanceof Formula.Binding binding
                && binding.operator() != Logical.IOTA
                && value.equals(Value.Truth.of(binding.operator() == Logical.EXISTS))) {
            instances = evaluator.range(binding.variable()).stream()
                    .filter(candidate ->
                            evaluator.whole(binding.body(), List.of(candidate)).equals(value))
                    .map(candidate ->
                            candidate.written(binding.variable().type()).toString())
                    .sorted(Words.BY_CODE_POINT)
                    .toList();
        }
        return new Evaluation(type, Optional.of(value.written(formula.type())), instances, Optional.empty());
    }

    private static Evaluation failed(Optional<Type> type, Cause cause, String reason, Optional<String> line) {
        return new Evaluation(type, Optional.empty(), List.of(), Optional.of(new Failure(cause, reason, line)));
    }

    /** Tells whether it has a truth value rather than a denotation: its type is t, or it has none. */
    public boolean isStatement() {
        return type.map(Type.Atom.T::equals).orElse(true);
    }

    /** Returns "true", "false", "undefined" or the denotation. */
    public String text() {
        return value.map(datum -> isStatement() ? datum.toString().toLowerCase(Locale.ROOT) : datum.toString())
                .orElse("undefined");
    }

    private String instanceKind() {
        return text().equals("true") ? "witnesses" : "counterexamples";
    }

    /** Returns the fields that a reading gains. */
    public Map<String, @Nullable Object> fields() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("type", type.map(Type::angled).orElse(null));
        fields.put(isStatement() ? "truth" : "denotation", isStatement() || value.isPresent() ? text() : null);
        if (!instances.isEmpty()) {
            fields.put(instanceKind(), instances);
        }
        failure.ifPresent(found -> {
            fields.put("cause", found.cause.keyword());
            fields.put("reason", found.reason);
        });
        return fields;
    }

    /** Returns what there is to add to a truth value, such as "counterexample s" or a reason, or else the denotation. */
    public String detail() {
        if (failure.isPresent() || !isStatement()) {
            return failure.map(Failure::reason).orElseGet(() -> Words.cut(text(), 300));
        }
        String kind = instances.size() > 1 ? instanceKind() : text().equals("true") ? "witness" : "counterexample";
        return instances.isEmpty() ? "" : kind + " " + Words.cut(String.join(", ", instances), 200);
    }

    /** Returns one line for people, such as "false (counterexample s)". */
    public String summary() {
        if (!isStatement() && value.isPresent()) {
            return "denotes " + detail();
        }
        return text() + (detail().isEmpty() ? "" : " (" + detail() + ")");
    }
}
