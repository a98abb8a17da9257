package org.catwalk.ide.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import org.catwalk.deduction.trace.Step;
import org.catwalk.source.Origin;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;

/** Where Continue stops: at the steps of some lines of the grammar, of some rules, in some cells, or with some text. */
public final class Breakpoints {
    private final ObservableSet<Integer> lines = FXCollections.observableSet(new TreeSet<>());
    private final ObservableSet<String> rules = FXCollections.observableSet(new TreeSet<>());
    private final ObservableSet<Origin> cells = FXCollections.observableSet(new LinkedHashSet<>());
    private final StringProperty text = new SimpleStringProperty("");
    private final BooleanBinding any = Bindings.isNotEmpty(lines)
            .or(Bindings.isNotEmpty(rules))
            .or(Bindings.isNotEmpty(cells))
            .or(text.isNotEmpty());

    /** Tells whether there is any breakpoint. */
    public BooleanBinding any() {
        return any;
    }

    public static <T> void toggle(Set<T> set, T member) {
        if (!set.remove(member)) {
            set.add(member);
        }
    }

    public ObservableSet<Integer> lines() {
        return lines;
    }

    public ObservableSet<String> rules() {
        return rules;
    }

    public ObservableSet<Origin> cells() {
        return cells;
    }

    public StringProperty text() {
        return text;
    }

    /** Copies the breakpoints as they are now, for use on another thread. */
    Predicate<Step> snapshot(SourceText source) {
        List<Span> statements = lines.stream()
                .filter(line -> line <= source.lineCount())
                .map(source::line)
                .toList();
        Set<String> titles = Set.copyOf(rules);
        List<Origin> spans = List.copyOf(cells);
        String sought = text.get().strip();
        return step -> {
            Origin origin = step.origin();
            Span used = origin.source();
            return (used != null
                            && statements.stream()
                                    .anyMatch(line -> line.start() < used.end() && used.start() < line.end()))
                    || spans.stream().anyMatch(origin::answersTo)
                    || (!titles.isEmpty() && titles.contains(step.explanation().rule()))
                    || (!sought.isEmpty() && step.text().contains(sought));
        };
    }
}
