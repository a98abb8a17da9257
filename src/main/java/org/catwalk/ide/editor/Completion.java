package org.catwalk.ide.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import org.catwalk.source.Scanner;

/** Completes the name before the caret from those in the file, and {@code \alpha} and the like to their symbols. */
final class Completion {
    private static final String JOINERS = "-:.~";
    private static final int MOST = 12;
    private static final Map<String, String> SYMBOLS = new TreeMap<>(Map.ofEntries(
            Map.entry("\\alpha", "α"),
            Map.entry("\\beta", "β"),
            Map.entry("\\gamma", "γ"),
            Map.entry("\\delta", "δ"),
            Map.entry("\\epsilon", "ε"),
            Map.entry("\\lambda", "λ"),
            Map.entry("\\otimes", "⊗"),
            Map.entry("\\diamond", "⋄"),
            Map.entry("\\star", "⋆"),
            Map.entry("\\times", "×"),
            Map.entry("\\cdot", "·"),
            Map.entry("\\langle", "⟨"),
            Map.entry("\\rangle", "⟩"),
            Map.entry("\\swarrow", "↙"),
            Map.entry("\\nwarrow", "↖"),
            Map.entry("\\nearrow", "↗"),
            Map.entry("\\searrow", "↘"),
            Map.entry("\\multimap", "⊸"),
            Map.entry("\\wedge", "∧"),
            Map.entry("\\vee", "∨"),
            Map.entry("\\neg", "¬"),
            Map.entry("\\neq", "≠"),
            Map.entry("\\land", "∧"),
            Map.entry("\\lor", "∨"),
            Map.entry("\\iota", "ι"),
            Map.entry("\\to", "→"),
            Map.entry("\\leftrightarrow", "↔"),
            Map.entry("\\models", "⊨"),
            Map.entry("\\nvDash", "⊭"),
            Map.entry("\\forall", "∀"),
            Map.entry("\\exists", "∃")));

    private final CodeText area;
    private final Editable editable;
    private final ContextMenu menu = new ContextMenu();

    Completion(CodeText area, Editable editable) {
        this.area = area;
        this.editable = editable;
        area.caretPositionProperty().addListener((caret, old, now) -> menu.hide());
    }

    /** A lone candidate is put in at once. */
    void offer() {
        int caret = area.getCaretPosition();
        String line = area.getText(area.getCurrentParagraph()).substring(0, area.getCaretColumn());
        String prefix = prefix(line);
        List<MenuItem> items = new ArrayList<>();
        if (line.endsWith("\\" + prefix)) {
            SYMBOLS.forEach((name, symbol) -> {
                if (name.startsWith("\\" + prefix)) {
                    items.add(item(symbol + "   " + name, caret - prefix.length() - 1, symbol));
                }
            });
        }
        Stream.concat(editable.keywords().stream(), editable.checked().getValue().names(prefix).stream())
                .distinct()
                .filter(name -> name.startsWith(prefix) && !name.equals(prefix))
                .limit(MOST)
                .forEach(name -> items.add(item(name, caret - prefix.length(), name)));
        if (items.size() == 1) {
            items.get(0).fire();
        } else if (!items.isEmpty()) {
            menu.getItems().setAll(items);
            area.getCaretBounds().ifPresent(bounds -> menu.show(area, bounds.getMinX(), bounds.getMaxY()));
        }
    }

    private MenuItem item(String title, int start, String text) {
        MenuItem item = new MenuItem(title);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> area.replaceText(start, area.getCaretPosition(), text));
        return item;
    }

    /** A name such as {@code inf-obj} has a sign inside, so the prefix reaches over one if some name goes on from there. */
    private String prefix(String line) {
        int start = wordStart(line, line.length());
        for (int wider = start; wider > 0 && JOINERS.indexOf(line.charAt(wider - 1)) >= 0; ) {
            wider = wordStart(line, wider - 1);
            String longer = line.substring(wider);
            if (editable.checked().getValue().names(longer).stream().anyMatch(name -> !name.equals(longer))) {
                start = wider;
            }
        }
        return line.substring(start);
    }

    private static int wordStart(String line, int end) {
        int start = end;
        while (start > 0 && Scanner.isWordCharacter(line.charAt(start - 1))) {
            start--;
        }
        return start;
    }
}
