package org.catwalk.ide.readings;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.catwalk.analysis.advice.Advice;
import org.catwalk.analysis.advice.Counsel;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Folding;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.drawing.Script;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.figure.proof.Underlining;
import org.catwalk.grammar.advice.Fragment;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.FigureView;
import org.catwalk.ide.control.Linking;
import org.catwalk.ide.control.ProseView;
import org.catwalk.ide.control.Toolbar;
import org.catwalk.ide.model.Advising;
import org.catwalk.ide.model.Outcome;
import org.catwalk.ide.model.Readings;
import org.catwalk.ide.model.Session;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Verdict;
import org.catwalk.source.Origin;
import org.catwalk.text.Prose;

/** Why a sentence has the wrong verdict: the reason, the phrases that were found, and the advice. */
public final class WhyNotPane extends ScrollPane {
    private static final int MOST_CATEGORIES = 3;
    private static final int MOST_WORDS_DRAWN = 200;
    private static final double MARGINS = 30;

    private final Session session;
    private final Readings readings;
    private final Advising advising;
    private final ProseView reason = Controls.styled(new ProseView(), "reason");
    private final ProseView details = Controls.styled(new ProseView(), "details");
    private final VBox explanation = Controls.styled(new VBox(), "advice-body");
    private final FigureView phrases;
    private final Toolbar offers = Controls.styled(new Toolbar(), "offers");
    private final VBox cards = Controls.styled(new VBox(), "advice-cards");
    private final Label heading = Controls.paragraph("", "muted");
    private final Label status = Controls.paragraph("", "advice");
    private boolean askedAnyway;

    public WhyNotPane(Session session, Readings readings, Advising advising) {
        this.session = session;
        this.readings = readings;
        this.advising = advising;
        this.phrases = Controls.styled(
                new FigureView("The phrases that were found", session.selection(), new Linking(session, part -> {})),
                "small-figure");
        phrases.setId("phrases");
        phrases.fitBetween(0.75, 1);
        explanation.setId("explanation");
        explanation.getChildren().addAll(reason, phrases);
        status.setId("advice-status");
        Controls.follow(() -> Controls.show(status, !status.getText().isEmpty()), status.textProperty());
        setContent(Controls.styled(new VBox(explanation, offers, heading, cards, status, details), "why-not"));
        setFitToWidth(true);
        Controls.follow(this::drawPhrases, session.outcome());
        Controls.follow(
                this::update,
                session.outcome(),
                session.advising(),
                session.unwanted(),
                session.broken(),
                advising.counsel(),
                advising.searching(),
                advising.wrongReading(),
                readings.index());
    }

    private void update() {
        offers.getChildren().clear();

        status.setText("");
        heading.setText("");
        if (!(session.outcome().get() instanceof Outcome.Parsed parsed)
                || parsed.parse().verdict() == Verdict.UNDECIDED) {
            say(session.told());
        } else if (parsed.parse().verdict() == Verdict.REJECTED) {
            explainRejection(parsed);
        } else if (advising.isObjecting()) {
            say(List.of(advising.counsel().get().map(Counsel::reason).orElse(Prose.of("The sentence is accepted."))));
            offers.getChildren().add(Controls.button("withdraw", "Never mind", advising::withdraw));
            advise(parsed, advising.wrongReading().get().isPresent() ? "To lose this reading" : "To reject it");
        } else {
            say(
                    List.of(
                            Prose.of(
                                    "The sentence is accepted. If that is wrong, say what you expected, and Catwalk will look for the cause.")));
            offers.getChildren()
                    .add(Controls.button("should-be-rejected", "This should be rejected", advising::objectToSentence));
            if (parsed.parse().count().exceeds(BigInteger.ONE)) {
                offers.getChildren()
                        .add(Controls.button(
                                "reading-is-wrong",
                                "This reading is wrong (number "
                                        + readings.index().get().add(BigInteger.ONE) + ")",
                                advising::objectToReading));
            }
        }
        offers.setDisable(session.broken().get());
        Controls.show(offers, !offers.getChildren().isEmpty());
        if (heading.getText().isEmpty()) {
            cards.getChildren().clear();
        }
        Stream.of(heading, cards)
                .forEach(node -> Controls.show(node, !heading.getText().isEmpty()));
    }

    private void explainRejection(Outcome.Parsed parsed) {
        Parse parse = parsed.parse();
        Optional<Prose> cause = advising.counsel().get().map(Counsel::reason);
        boolean expected = advising.isMeantToFail(parse);
        List<Prose> first =
                new ArrayList<>(expected ? List.of(Prose.of("The sentence is rejected, as it should be.")) : List.of());
        cause.ifPresent(first::add);
        if (!parse.unknownWords().isEmpty()) {
            say(cause.isPresent() ? first : parsed.explanation(), List.of());
        } else {
            say(
                    first.isEmpty() ? List.of(Prose.of("The sentence is rejected.")) : first,
                    session.advising().get() ? detailsOf(parse) : List.of());
        }
        if (expected && !askedAnyway && session.advising().get()) {
            offers.getChildren().add(Controls.button("advise-anyway", "Show what would let it in", () -> {
                askedAnyway = true;
                update();
            }));
        } else {
            advise(parsed, "To accept it");
        }
    }

    private static List<Prose> detailsOf(Parse parse) {
        List<Prose> lines = new ArrayList<>(parse.details(() -> false));
        if (Script.isRightToLeft(parse.words())) {
            lines.add(
                    0,
                    Prose.of(
                            "Here “right” means later in the sentence and “left” earlier, whichever way it is written."));
        }
        return lines;
    }

    /** The first lines stand over the figure of the phrases. The others come after the advice, unless they say the same. */
    private void say(List<Prose> first, List<Prose> others) {
        List<String> said = first.stream().map(Prose::toString).toList();
        List<Prose> rest =
                others.stream().filter(line -> !said.contains(line.toString())).toList();
        reason.show(first);
        details.show(rest);
        Controls.show(details, !rest.isEmpty());
        explanation.setAccessibleText(Stream.concat(first.stream(), rest.stream())
                .map(Prose::toString)
                .collect(Collectors.joining("\n")));
    }

    private void say(List<Prose> lines) {
        say(lines, List.of());
    }

    private void advise(Outcome.Parsed parsed, String aim) {
        Optional<Counsel> counsel = advising.counsel().get();
        List<Advice> advice = counsel.map(Counsel::advice).orElse(List.of());
        heading.setText(
                advice.isEmpty()
                        ? ""
                        : aim + (advice.size() > 1 ? ", do one of these. The likeliest comes first." : ":"));
        // Cards that stay as they are must not be made again, or a click on one would be lost while the search goes on.
        List<Node> shown = cards.getChildren();
        int kept = 0;
        while (kept < Math.min(shown.size(), advice.size())
                && advice.get(kept).equals(shown.get(kept).getUserData())) {
            kept++;
        }
        shown.subList(kept, shown.size()).clear();
        for (int i = kept; i < advice.size(); i++) {
            shown.add(new AdviceCard(i, advice.get(i), parsed.source(), session, advising));
        }
        status.setText(
                !session.advising().get()
                        ? "Advice is off during this task. Press Hint in the lesson to see it."
                        : session.broken().get()
                                ? "Mend the errors in the grammar to get advice."
                                : counsel.map(answer -> switch (answer.state()) {
                                            case SEARCHING -> "Still looking…";
                                            case CUT_SHORT ->
                                                "The search was cut short, so there may be "
                                                        + (advice.isEmpty()
                                                                ? "advice that it did not find."
                                                                : "better advice.");
                                            case FINISHED ->
                                                advice.isEmpty()
                                                        ? "No small change to the grammar, the sentence or an option was found that helps."
                                                        : "";
                                        })
                                        .orElse(advising.searching().get() ? "Looking for the mistake…" : ""));
    }

    private void drawPhrases() {
        askedAnyway = false;
        Optional<Figure> figure = session.outcome()
                .get()
                .ifParsed()
                .filter(parse ->
                        parse.verdict() == Verdict.REJECTED && parse.tokens().equals(parse.words()))
                .filter(parse -> !parse.words().isEmpty() && parse.words().size() <= MOST_WORDS_DRAWN)
                .map(WhyNotPane::phrasesOf);
        Drawing drawing = figure.map(found -> found.draw(Folding.NOTHING)).orElse(Drawing.EMPTY);
        phrases.standsFor(() -> figure);
        phrases.showAfresh(drawing);
        phrases.setStyle(String.format(Locale.ROOT, "-fx-pref-height: %.1fem;", (drawing.height() + MARGINS) / 13));
        Controls.show(phrases, figure.isPresent());
    }

    /** Draws the words with a line under each of the fewest phrases that cover them. */
    private static Figure phrasesOf(Parse parse) {
        List<String> words = parse.words();
        List<ProofNode> nodes = new ArrayList<>();
        for (Fragment fragment : parse.diagnosis().apply(() -> false).fragments()) {
            List<Caption> lines = new ArrayList<>(fragment.categories().stream()
                    .limit(MOST_CATEGORIES)
                    .map(category -> new Caption(category, Ink.FORMULA))
                    .toList());
            if (fragment.categories().size() > MOST_CATEGORIES) {
                lines.add(new Caption("and " + (fragment.categories().size() - MOST_CATEGORIES) + " more", Ink.NOTE));
            }
            nodes.add(over(words, fragment.from(), fragment.to(), lines));
        }
        IntStream.range(0, words.size())
                .filter(i -> parse.unknownWords().contains(words.get(i)))
                .forEach(i -> nodes.add(over(words, i, i + 1, List.of(new Caption("no entry", Ink.FAULT)))));
        return new Underlining(new ProofNode(List::of, "", nodes, Origin.NONE), words);
    }

    private static ProofNode over(List<String> words, int from, int to, List<Caption> lines) {
        Origin origin = Origin.ofWords(from, to);
        return new ProofNode(() -> lines, "", List.of(ProofNode.word(words.subList(from, to), origin)), origin);
    }
}
