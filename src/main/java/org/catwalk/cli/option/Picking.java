package org.catwalk.cli.option;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.catwalk.deduction.trace.Step;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.export.FigureFormat;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Folding;
import org.catwalk.figure.Still;
import org.catwalk.figure.chart.ChartLayout;
import org.catwalk.figure.chart.GoalTree;
import org.catwalk.figure.chart.PackedForest;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.option.Named;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The options that pick one figure of a parse. */
public final class Picking {
    private static final Named PACKED = new Named("packed", "The packed forest");
    private static final Named CHART = new Named("chart", "The chart at a step");
    private static final Named STEP = new Named("step", "One step as an inference");

    @CommandLine.Option(
            names = "--view",
            paramLabel = "NAME",
            description = "A view of a reading, as for parse; or packed, chart, step or model.")
    @Nullable
    public String view;

    @CommandLine.Option(names = "--reading", paramLabel = "N", description = "Which reading (default 1).")
    BigInteger reading = BigInteger.ONE;

    @CommandLine.Option(
            names = "--step",
            paramLabel = "N",
            description = "For chart and step: which step (default the last).")
    int step = Integer.MAX_VALUE;

    @CommandLine.Option(names = "--terms", description = "Show the meaning at each node.")
    public boolean terms;

    public String readingView(Parser parser) {
        List<Named> views = parser.grammar().formalism().views();
        return view == null
                ? views.get(0).name()
                : Named.pick(views, view, "view").name();
    }

    /** Returns nothing if it needs a reading and there is none. With no view given, it is the first that suits the format. */
    public Optional<Figure> figure(Parse parse, FigureFormat format, Budget budget) {
        List<Named> own = parse.parser().grammar().formalism().views();
        List<Named> views = view == null
                ? own
                : List.of(Named.pick(
                        Stream.concat(own.stream(), Stream.of(PACKED, CHART, STEP))
                                .toList(),
                        view,
                        "view"));
        if (views.contains(CHART) || views.contains(STEP)) {
            return ofStep(parse, views.contains(CHART), budget);
        }
        if (!parse.count().exceeds(BigInteger.ZERO)) {
            return Optional.empty();
        }
        if (views.contains(PACKED)) {
            return parse.readings().packing().map(packing -> PackedForest.of(packing, parse.words(), budget));
        }
        if (reading.signum() <= 0 || !parse.count().exceeds(reading.subtract(BigInteger.ONE))) {
            throw new OptionException("there is no reading " + reading + "; the sentence has " + parse.tally());
        }
        Reading chosen = parse.reading(reading.subtract(BigInteger.ONE), budget);
        return views.stream()
                .map(named -> chosen.figure(named.name(), terms))
                .filter(figure -> view != null || format.suits(figure))
                .findFirst();
    }

    private Optional<Figure> ofStep(Parse parse, boolean chart, Budget budget) {
        List<Step> steps = new ArrayList<>();
        parse.parser()
                .parse(
                        parse.sentence().typed(),
                        Budget.until(() -> steps.size() >= step || budget.isSpent()),
                        Trace.to(steps::add, false));
        budget.check();
        if (steps.isEmpty()) {
            return Optional.empty();
        }
        if (step < 1 || (step > steps.size() && step != Integer.MAX_VALUE)) {
            throw new OptionException(
                    "there is no step " + step + "; the parse has " + Words.count(steps.size(), "step"));
        }
        List<Step> taken = steps.subList(0, Math.min(step, steps.size()));
        Step last = taken.get(taken.size() - 1);
        if (!chart) {
            return Optional.of(parse.parser().algorithm().display().inference().apply(last));
        }
        if (!parse.parser().algorithm().display().hasChart()) {
            return Optional.of(GoalTree.of(taken, last));
        }
        List<Step> sweep = taken.stream()
                .filter(earlier -> earlier.sweep().equals(last.sweep()))
                .toList();
        return Optional.of(new Still(new ChartLayout(parse.words(), sweep, Folding.NOTHING)
                .at(last, null, false)
                .drawing()));
    }
}
