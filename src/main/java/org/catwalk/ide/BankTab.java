package org.catwalk.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Tab;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import org.catwalk.analysis.bank.Bank;
import org.catwalk.ide.bank.BankPane;
import org.catwalk.ide.bank.SampleBank;
import org.catwalk.ide.model.Document;
import org.catwalk.ide.model.Session;
import org.catwalk.ide.model.bank.Corpus;
import org.catwalk.ide.model.bank.Desk;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The read-only tab of a treebank, or of several that were opened together. */
final class BankTab extends Tab implements Desk {
    private final Tabs tabs;
    final List<Path> files;

    private BankTab(String title, List<Path> files, Corpus.Reader reader, Tabs tabs, Frame frame) {
        super(title);
        this.tabs = tabs;
        this.files = files;
        BorderPane whole = new BorderPane();
        ExportBar export = new ExportBar(
                frame.background(), frame.dialogs(), () -> title.replaceFirst("(?i)\\.gz$", ""), () -> files);
        BankPane pane = new BankPane(reader, frame.background(), this, () -> export.open(whole));
        whole.setCenter(pane);
        whole.setBottom(export);
        setContent(whole);
        setGraphic(new FontIcon(Feather.DATABASE));
        setTooltip(new Tooltip(
                files.isEmpty()
                        ? "A sample"
                        : files.stream().map(Path::toString).collect(Collectors.joining("\n"))));
        selectedProperty().addListener((selected, old, now) -> pane.refresh());
        tabPaneProperty().addListener((row, old, now) -> {
            if (now == null) {
                pane.close();
            }
        });
    }

    /** Opens those of the files that are treebanks, in one tab, and returns the others. */
    static List<Path> openAmong(List<Path> files, Tabs tabs, Frame frame) {
        List<Path> banks = files.stream()
                .filter(file -> Bank.isBank(file.toString()))
                .map(Path::toAbsolutePath)
                .toList();
        if (!banks.isEmpty()) {
            String title =
                    banks.get(0).getFileName() + (banks.size() > 1 ? " and " + (banks.size() - 1) + " more" : "");
            banks.forEach(frame.memory()::noteOpened);
            show(title, banks.stream().map(Path::normalize).toList(), Corpus.Reader.of(banks), tabs, frame);
        }
        return files.stream().filter(file -> !Bank.isBank(file.toString())).toList();
    }

    static void open(SampleBank sample, Tabs tabs, Frame frame) {
        show(sample.name(), List.of(), sample.reader(), tabs, frame);
    }

    private static void show(String title, List<Path> files, Corpus.Reader reader, Tabs tabs, Frame frame) {
        tabs.getTabs().stream()
                .filter(tab -> tab instanceof BankTab bank && bank.files.equals(files) && title.equals(bank.getText()))
                .findFirst()
                .ifPresentOrElse(
                        tabs.getSelectionModel()::select,
                        () -> tabs.show(new BankTab(title, files, reader, tabs, frame)));
    }

    @Override
    public List<Session> grammars() {
        return grammarTabs().map(tab -> tab.session).toList();
    }

    @Override
    public Session open(Document document) {
        return tabs.show(document).session;
    }

    @Override
    public void turnTo(Session grammar) {
        grammarTabs().filter(tab -> tab.session.equals(grammar)).forEach(tabs.getSelectionModel()::select);
    }

    private Stream<GrammarTab> grammarTabs() {
        return tabs.fileTabs().stream().filter(GrammarTab.class::isInstance).map(GrammarTab.class::cast);
    }
}
