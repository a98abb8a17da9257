package org.catwalk.semantics.countermodel;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.catwalk.lambda.TermPrinter;
import org.catwalk.limit.Budget;
import org.catwalk.semantics.model.Datum;
import org.catwalk.semantics.model.Model;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * What came of looking for a countermodel.
 *
 * @param size that of the countermodel, or else the largest that was searched in full
 * @param limit what cut the search short, if anything did
 */
public record Finding(Argument argument, int size, Optional<Model> countermodel, Optional<String> limit) {
    /** Returns "countermodel", "none" or "undecided". */
    public String verdict() {
        return countermodel.isPresent() ? "countermodel" : limit.isPresent() ? "undecided" : "none";
    }

    /** Finding no countermodel proves nothing, so this never says that the conclusion follows. */
    public String summary() {
        String none = "no countermodel with up to " + Words.count(size, "individual");
        if (countermodel.isPresent()) {
            return "a countermodel with " + Words.count(size, "individual");
        }
        return limit.map(reason -> "undecided: " + reason + (size > 0 ? " (there is " + none + ")" : ""))
                .orElse(none);
    }

    /**
     * A smallest countermodel often has no farmers at all, so that “every farmer” holds for no good reason. If this one
     * has an empty predicate, this looks for one that has none.
     */
    public Optional<Model> fuller(int maxSize, Budget budget) {
        return countermodel
                .filter(model -> model.values().containsValue(new Datum.Members(List.of())))
                .flatMap(model -> argument.inhabited(maxSize, budget));
    }

    public Map<String, @Nullable Object> fields() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put(
                "premises",
                argument.premises().stream().map(TermPrinter::formula).toList());
        fields.put("conclusion", TermPrinter.formula(argument.conclusion()));
        fields.put("verdict", verdict());
        fields.put("size", size);
        countermodel.ifPresent(model -> fields.put("model", model.text()));
        limit.ifPresent(reason -> fields.put("limit", reason));
        return fields;
    }
}
