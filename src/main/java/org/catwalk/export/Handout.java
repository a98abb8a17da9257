package org.catwalk.export;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.trace.Place;
import org.catwalk.deduction.trace.Step;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.catwalk.source.Resources;
import org.catwalk.source.SourceText;
import org.catwalk.text.Words;

/** One HTML file that needs nothing else: the grammar, the readings, and the parse to step through. */
public final class Handout {
    private static final int MOST_READINGS = 20;
    private static final int MOST_STEPS = 5000;

    private Handout() {}

    /** The readings are drawn in this view. */
    public static Exported write(SourceText source, Parse parse, String view, boolean terms, Budget budget) {
        List<Step> steps = new ArrayList<>();
        Budget enough = Budget.until(() -> steps.size() > MOST_STEPS || budget.isSpent());
        parse.parser().parse(parse.sentence().typed(), enough, Trace.to(steps::add, false));
        boolean cut = steps.size() > MOST_STEPS || budget.isSpent();
        Map<String, String> parts = Map.of(
                "sentence", SvgWriter.escaped(Words.join(parse.words())),
                "name", SvgWriter.escaped(source.name().replaceFirst(".*[/\\\\]", "")),
                "verdict", SvgWriter.escaped(Words.capitalised(parse.verdict().word()) + ": " + parse.tally()),
                "grammar", SvgWriter.escaped(source.text()),
                "readings", readings(parse, view, terms, budget),
                "algorithm",
                        SvgWriter.escaped(
                                parse.parser().algorithm().reason() + (cut ? " Only its first steps are here." : "")),
                "data", json(parse, steps.subList(0, Math.min(MOST_STEPS, steps.size()))));
        return Exported.of(Pattern.compile("\\{\\{(\\w+)}}")
                .matcher(Resources.text("handout.html"))
                .replaceAll(gap -> Matcher.quoteReplacement(requireNonNull(parts.get(gap.group(1))))));
    }

    private static String readings(Parse parse, String view, boolean terms, Budget budget) {
        List<String> blocks = new ArrayList<>();
        parse.list(
                MOST_READINGS,
                budget,
                reading -> blocks.add("<figure>" + SvgWriter.write(FigureFormat.page(reading.figure(view, terms)))
                        + "<figcaption><b>" + (blocks.size() + 1) + ".</b> " + SvgWriter.escaped(reading.headline())
                        + "</figcaption></figure>"));
        if (parse.count().exceeds(BigInteger.valueOf(blocks.size()))) {
            blocks.add("<p>These are the first " + blocks.size() + ".</p>");
        }
        parse.explanation().forEach(line -> blocks.add("<p>" + SvgWriter.escaped(line.toString()) + "</p>"));
        return String.join("\n", blocks);
    }

    /** With each {@code <} escaped, no word can end the script that holds it. */
    private static String json(Parse parse, List<Step> steps) {
        ObjectNode all = JsonNodeFactory.instance.objectNode();
        parse.words().forEach(all.putArray("words")::add);
        ArrayNode list = all.putArray("steps");
        for (Step step : steps) {
            Explanation explanation = step.explanation();
            ObjectNode json = list.addObject()
                    .put("rule", explanation.rule())
                    .put("text", step.text())
                    .put("label", step.label())
                    .put(
                            "says",
                            explanation.sentence()
                                    + (explanation.substitution().isEmpty()
                                            ? ""
                                            : " Here " + explanation.substitution() + "."))
                    .put("first", step.first().number())
                    .put("failed", step.fate() == Step.Fate.FAILED)
                    .put("queuedBy", step.queuedBy())
                    .put("sweep", step.sweep());
            step.grounds().stream().map(Step::number).forEach(json.putArray("premises")::add);
            parse.parser().algorithm().display().inference().apply(step).root().premises().stream()
                    .map(ProofNode::oneLine)
                    .forEach(json.putArray("above")::add);
            if (step.place() instanceof Place.Cell cell
                    && parse.parser().algorithm().display().hasChart()) {
                json.put("from", cell.from()).put("to", cell.to()).put("complete", cell.role() == Place.Role.COMPLETE);
            }
        }
        return all.toString().replace("<", "\\u003c");
    }
}
