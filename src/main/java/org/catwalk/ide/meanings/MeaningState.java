package org.catwalk.ide.meanings;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.StringProperty;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.capability.Interpreted;
import org.catwalk.grammar.capability.Meaningful;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.Settings;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Job;
import org.catwalk.ide.model.Readings;
import org.catwalk.ide.model.Session;
import org.catwalk.lambda.Logic;
import org.catwalk.limit.Budget;
import org.catwalk.semantics.model.Model;
import org.catwalk.semantics.model.ModelReader;
import org.catwalk.semantics.truth.Evaluation;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.text.Words;

/** What the panes about meanings share: the grammar's logic, its model, and the notation. It knows no control. */
final class MeaningState {
    /** Truth is worked out as one types, so without a limit of the user's it gets this one. */
    private static final String USUAL_SECONDS = "3";

    private static final int TYPING_PAUSE = 25;

    final Session session;
    final Readings readings;

    /** Whether meanings are shown in logic notation. It starts as the file suggests. */
    final BooleanProperty signs = new SimpleBooleanProperty();

    private final ReadOnlyObjectWrapper<Optional<Logic>> logic = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<ModelReader.Read> model = new ReadOnlyObjectWrapper<>(ModelReader.read(""));

    MeaningState(Session session, Readings readings) {
        this.session = session;
        this.readings = readings;
        Job reading = new Job(session.background());
        Controls.follow(
                () -> {
                    String text = session.document().model().get();
                    reading.submit(TYPING_PAUSE, cancelled -> ModelReader.read(text), model::set);
                },
                session.document().model());
        Controls.follow(this::findLogic, session.grammar(), session.outcome());
        signs.addListener((value, old, now) -> restyle());
        Controls.follow(this::hint, model, session.settings());
    }

    /** It is absent unless the grammar gives meanings. */
    ReadOnlyObjectProperty<Optional<Logic>> logic() {
        return logic.getReadOnlyProperty();
    }

    /** A grammar without a model has an empty one here. */
    ReadOnlyObjectProperty<ModelReader.Read> model() {
        return model.getReadOnlyProperty();
    }

    /** Returns the model, unless there is none or it has errors. */
    Optional<Model> usableModel() {
        return Optional.of(model.get())
                .filter(read -> !read.hasErrors())
                .map(ModelReader.Read::model)
                .filter(read -> !read.values().isEmpty());
    }

    boolean reduces() {
        return logic.get().isPresent()
                && session.grammar()
                        .get()
                        .flatMap(grammar -> grammar.as(Interpreted.class))
                        .filter(Interpreted::reduces)
                        .isPresent();
    }

    /** Tells whether the file is about truth: it has a model, types or logic notation. */
    boolean isLogical() {
        return logic.get()
                .filter(found ->
                        found.signs() || !session.document().model().get().isBlank())
                .isPresent();
    }

    /** Returns what makes a budget for one evaluation, on any thread. */
    Function<BooleanSupplier, Budget> budgets() {
        Settings limits = Settings.DEFAULT.with(
                Option.TIMEOUT.name(),
                session.outcome()
                        .get()
                        .ifParsed()
                        .flatMap(parse -> parse.parser().settings().get(Option.TIMEOUT))
                        .orElse(USUAL_SECONDS));
        return limits::budget;
    }

    /** Adds lines at the end of the model. */
    void addToModel(String lines) {
        StringProperty text = session.document().model();
        text.set(Edit.appending(new SourceText("", text.get()), lines).applyTo(text.get()));
    }

    private void findLogic() {
        Settings settings = session.outcome()
                .get()
                .ifParsed()
                .map(parse -> parse.parser().settings())
                .orElse(Settings.DEFAULT);
        Optional<Logic> found = session.grammar()
                .get()
                .filter(Grammar::hasMeanings)
                .flatMap(grammar -> Interpreted.of(grammar, settings));
        boolean usual = found.filter(Logic::signs).isPresent();
        boolean changed = usual != logic.get().filter(Logic::signs).isPresent();
        logic.set(found);
        if (changed) {
            signs.set(usual);
            restyle();
        }
    }

    private void restyle() {
        boolean wanted = signs.get();
        if (wanted == logic.get().filter(Logic::signs).isPresent()) {
            readings.restyling().set(UnaryOperator.identity());
            return;
        }
        readings.restyling()
                .set(reading -> reading.as(Meaningful.class)
                        .flatMap(own -> own.composed()
                                .map(meaning -> own.under(meaning.logic().withSigns(wanted))))
                        .orElse(reading));
    }

    private void hint() {
        Optional<Model> current = usableModel();
        Function<BooleanSupplier, Budget> budgets = budgets();
        readings.nodeHint()
                .set(node -> current.flatMap(found -> node.meaning()
                                .filter(meaning -> !meaning.isOpen())
                                .map(meaning -> Words.capitalised(
                                        Evaluation.of(meaning, found, budgets.apply(Budget.governing()::isSpent))
                                                .summary())))
                        .orElse(""));
    }
}
