package org.catwalk.ide.readings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.catwalk.grammar.option.Named;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.Settings;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Session;
import org.catwalk.text.Words;

/** The controls for a formalism's options. */
final class OptionFields {
    private static final String DEFAULT = "default";
    private static final String AS_IN_THE_FILE = "as in the file";
    private static final String NO_SWITCH = "sentence";

    private final Session session;

    OptionFields(Session session) {
        this.session = session;
    }

    /** Returns the lists from which a user picks a lexicon, a set of rules or a kind of input. They always show. */
    List<Node> lists() {
        List<Node> nodes =
                new ArrayList<>(inputs().isEmpty() ? List.of() : List.of(labelled("input", switches(inputs()))));
        mainList().ifPresent(option -> nodes.add(control(option)));
        return nodes;
    }

    /** Returns the options that a beginner has no use for. */
    List<Option> advanced() {
        return Stream.concat(
                        options()
                                .filter(option ->
                                        !mainList().equals(Optional.of(option)) && !inputs().contains(option)),
                        Stream.of(Option.TOKENIZE, Option.TIMEOUT, Option.MAX_ITEMS))
                .toList();
    }

    Node control(Option option) {
        if (!option.isSwitch()) {
            return labelled(title(option), isList(option) ? list(option) : field(option));
        }
        CheckBox box = Controls.rigid(new CheckBox(title(option)));
        box.setId(option.name());
        box.setTooltip(tip(option));
        Controls.follow(() -> box.setSelected(session.settings().get().isOn(option)), session.settings());
        box.setOnAction(event -> set(option, box.isSelected() ? "true" : ""));
        return box;
    }

    static Node labelled(String name, Control control) {
        Label label = Controls.rigid(Controls.label(name, "muted"));
        label.setLabelFor(control);
        return Controls.styled(new HBox(label, control), "labelled");
    }

    private Stream<Option> options() {
        return session.document().formalism().options().stream();
    }

    /** Where a formalism has several switches, they name kinds of input and exclude each other. */
    private List<Option> inputs() {
        List<Option> switches = options().filter(Option::isSwitch).toList();
        return switches.size() > 1 ? switches : List.of();
    }

    private Optional<Option> mainList() {
        return options().filter(OptionFields::isList).findFirst();
    }

    private static boolean isList(Option option) {
        return option.valueLabel().equals("NAME");
    }

    private static Tooltip tip(Option option) {
        return new Tooltip(String.join("\n", Words.wrapped(option.description(), 70)));
    }

    private static String title(Option option) {
        return option.name().replace('-', ' ');
    }

    TextField field(Option option) {
        TextField field = Controls.rigid(new TextField());
        field.setId(option.name());
        field.setPrefColumnCount(option.valueLabel().length() > 1 ? 4 : 2);
        field.setTooltip(tip(option));
        Controls.follow(
                () -> {
                    String value = session.settings().get().get(option).orElse("");
                    if (!value.strip().equals(field.getText().strip())) {
                        field.setText(value);
                    }
                },
                session.settings());
        field.textProperty().addListener((text, old, now) -> set(option, now));
        return field;
    }

    ChoiceBox<String> algorithm() {
        List<Named> all = session.document().formalism().algorithms();
        ChoiceBox<String> choice = choice(
                Option.ALGORITHM.name(),
                () -> all.stream().map(Named::name).toList(),
                Option.ALGORITHM,
                all.get(0).name());
        choice.setAccessibleText("Algorithm");
        choice.setTooltip(new Tooltip(all.stream()
                .map(named -> named.name() + ": " + named.title())
                .collect(Collectors.joining("\n", "Algorithm\n", ""))));
        return choice;
    }

    private ChoiceBox<String> list(Option option) {
        String usual = mainList().equals(Optional.of(option)) ? AS_IN_THE_FILE : DEFAULT;
        Supplier<List<String>> names = () -> Stream.of(
                        Stream.of(usual),
                        session.grammar().get().stream().flatMap(grammar -> grammar.choices(option).stream()),
                        session.settings().get().get(option).stream())
                .flatMap(some -> some)
                .distinct()
                .toList();
        ChoiceBox<String> list = choice(option.name(), names, option, usual);
        list.setTooltip(tip(option));
        return list;
    }

    private ChoiceBox<String> choice(String id, Supplier<List<String>> names, Option option, String usual) {
        return choice(
                id,
                names,
                () -> session.settings().get().get(option).orElse(usual),
                name -> set(option, name.equals(usual) ? "" : name));
    }

    private ChoiceBox<String> switches(List<Option> switches) {
        return choice(
                "input",
                () -> Stream.concat(Stream.of(NO_SWITCH), switches.stream().map(Option::name))
                        .toList(),
                () -> switches.stream()
                        .filter(option -> session.settings().get().get(option).isPresent())
                        .map(Option::name)
                        .findFirst()
                        .orElse(NO_SWITCH),
                name -> {
                    Settings settings = session.settings().get();
                    for (Option option : switches) {
                        settings = settings.with(option.name(), option.name().equals(name) ? "true" : "");
                    }
                    session.settings().set(settings);
                });
    }

    private ChoiceBox<String> choice(
            String id, Supplier<List<String>> names, Supplier<String> current, Consumer<String> choose) {
        ChoiceBox<String> choice = Controls.rigid(new ChoiceBox<>());
        choice.setId(id);
        Controls.follow(
                () -> {
                    if (!choice.getItems().equals(names.get())) {
                        choice.getItems().setAll(names.get());
                    }
                    choice.setValue(current.get());
                },
                session.settings(),
                session.grammar());
        choice.valueProperty().addListener((value, old, now) -> {
            if (now != null && !now.equals(current.get())) {
                choose.accept(now);
            }
        });
        return choice;
    }

    private void set(Option option, String value) {
        session.settings().set(session.settings().get().with(option.name(), value));
    }
}
