package org.catwalk.ide.meanings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.catwalk.ide.control.Controls;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.TermPrinter;
import org.catwalk.lambda.reduction.Redex;
import org.catwalk.lambda.reduction.Rule;
import org.catwalk.lambda.reduction.Step;

/** A term's text, cut into runs by the part that each plays in a step. */
record MarkedTerm(List<Run> runs) {
    private static final int LARGEST_MARKED = 1500;
    private static final int LONGEST_BOXED = 44;

    /** A later mark lies over an earlier one. */
    enum Mark {
        NONE,
        FUNCTION,
        VARIABLE,
        ARGUMENT
    }

    record Run(String text, Mark mark) {}

    static MarkedTerm plain(Term term) {
        return of(term, (printed, marks) -> {});
    }

    /** Marks the redex's function, the variable that will be replaced, and the argument. */
    static MarkedTerm before(Step step) {
        Redex redex = step.redex();
        return of(step.before(), (printed, marks) -> {
            mark(printed, List.of(redex.position() + redex.subterm().arguments().size()), Mark.FUNCTION, marks);
            mark(printed, List.of(redex.argumentPosition()), Mark.ARGUMENT, marks);
            if (step.rule() == Rule.ALPHA) {
                step.renamed().forEach(change -> markBinder(printed, change.position(), change.from(), marks));
            } else {
                mark(printed, redex.variablePositions(), Mark.VARIABLE, marks);
            }
        });
    }

    /** Marks where the argument has landed, or the new names. */
    static MarkedTerm after(Step step) {
        return of(step.after(), (printed, marks) -> {
            if (step.rule() == Rule.ALPHA) {
                step.renamed().forEach(change -> markBinder(printed, change.position(), change.to(), marks));
            } else {
                mark(printed, step.redex().landings(), Mark.ARGUMENT, marks);
            }
        });
    }

    private static MarkedTerm of(Term term, BiConsumer<TermPrinter.Printed, Mark[]> marker) {
        if (term.size() > LARGEST_MARKED) {
            return new MarkedTerm(List.of(new Run(TermPrinter.display(term, true), Mark.NONE)));
        }
        TermPrinter.Printed printed = TermPrinter.placed(term);
        Mark[] marks = new Mark[printed.text().length()];
        Arrays.fill(marks, Mark.NONE);
        marker.accept(printed, marks);
        List<Run> runs = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= marks.length; end++) {
            if (end == marks.length || marks[end] != marks[start]) {
                runs.add(new Run(printed.text().substring(start, end), marks[start]));
                start = end;
            }
        }
        return new MarkedTerm(runs);
    }

    private static void mark(TermPrinter.Printed printed, List<Integer> positions, Mark mark, Mark[] marks) {
        positions.forEach(position ->
                printed.place(position).ifPresent(place -> Arrays.fill(marks, place.start(), place.end(), mark)));
    }

    private static void markBinder(TermPrinter.Printed printed, int position, String name, Mark[] marks) {
        printed.place(position)
                .ifPresent(place ->
                        Arrays.fill(marks, place.start() + 1, place.start() + 1 + name.length(), Mark.VARIABLE));
    }

    /** A short marked run gets a box. A long one only gets a colour, so that it can wrap. */
    TextFlow node() {
        TextFlow flow = Controls.styled(new TextFlow(), "lambda-term");
        for (Run run : runs) {
            boolean boxed = run.mark.compareTo(Mark.VARIABLE) >= 0 && run.text.length() <= LONGEST_BOXED;
            Node node = boxed ? Controls.label(run.text) : new Text(run.text);
            flow.getChildren().add(Controls.styled(node, "run", run.mark.name().toLowerCase(Locale.ROOT)));
        }
        flow.setAccessibleText(runs.stream().map(Run::text).collect(Collectors.joining()));
        flow.setPrefWidth(100);
        HBox.setHgrow(flow, Priority.ALWAYS);
        return flow;
    }
}
