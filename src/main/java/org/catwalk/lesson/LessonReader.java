package org.catwalk.lesson;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.analysis.ModelSource;
import org.catwalk.analysis.Suite;
import org.catwalk.formalism.Formalisms;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.option.Named;
import org.catwalk.source.FileException;
import org.catwalk.source.Resources;
import org.catwalk.source.Sibling;
import org.catwalk.source.SourceText;
import org.catwalk.source.TextFile;
import org.catwalk.text.Words;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** Reads the format that {@code docs/teaching.md} describes. */
final class LessonReader {
    private static final int FORMAT = 1;
    private static final List<String> SHOWN = Arrays.stream(Lesson.Pane.values())
            .map(pane -> pane.name().toLowerCase(Locale.ROOT))
            .toList();
    private static final List<String> FRAMED =
            List.of("editor", "sentence", "reading", "chart", "agenda", "inference", "inset", "forest", "generated");

    private final SourceText source;
    private final Path file;
    private Optional<Material> grammar = Optional.empty();

    LessonReader(SourceText source, Path file) {
        this.source = source;
        this.file = file;
    }

    static int lineOf(Node block) {
        return block.getSourceSpans().get(0).getLineIndex() + 1;
    }

    Lesson read(String key) throws FileException {
        // A no-break space after # would turn a heading into plain text.
        Node document = Parser.builder()
                .includeSourceSpans(IncludeSourceSpans.BLOCKS)
                .build()
                .parse(source.text().replace('\u00A0', ' '));
        List<List<Node>> sections = new ArrayList<>(List.of(new ArrayList<>()));
        for (Node block = document.getFirstChild(); block != null; block = block.getNext()) {
            if (block instanceof Heading heading && heading.getLevel() == 2) {
                sections.add(new ArrayList<>());
            }
            sections.get(sections.size() - 1).add(block);
        }
        Fields header = fields(sections.get(0), "lesson", List.of("format", "summary", "next"));
        Fields.Field format = header.first("format")
                .orElseThrow(() -> fault(
                        1, "this is no lesson: it must begin with a ```lesson block that says format: " + FORMAT));
        if (!format.value().equals(Integer.toString(FORMAT))) {
            throw header.fault(format, "this Catwalk reads lessons of format " + FORMAT + ", not " + format.value());
        }
        if (sections.size() < 2) {
            throw fault(source.lineCount(), "the lesson has no pages; start each with a ## heading");
        }
        List<Lesson.Page> pages = new ArrayList<>();
        for (List<Node> section : sections.subList(1, sections.size())) {
            pages.add(page(section));
        }
        String title = sections.get(0).stream()
                .filter(Heading.class::isInstance)
                .map(LessonReader::plain)
                .findFirst()
                .orElse(String.valueOf(file.getFileName()));
        return new Lesson(key, title, header.text("summary"), pages, sequel(header));
    }

    private Optional<Path> sequel(Fields header) throws FileException {
        Optional<Fields.Field> next = header.first("next");
        try {
            return next.map(field -> file.resolveSibling(field.value()));
        } catch (InvalidPathException e) {
            throw header.fault(next.orElseThrow(), "this is not a file name");
        }
    }

    private Lesson.Page page(List<Node> section) throws FileException {
        Fields setup = fields(
                section, "setup", List.of("sample", "file", "sentence", "options", "show", "view", "terms", "look"));
        load(setup, fenced(section, "grammar"));
        List<String> views = grammar.stream()
                .flatMap(material -> material.formalism().views().stream())
                .map(Named::name)
                .toList();
        Suite options = Suite.read(new SourceText("", setup.text("options") + "\n" + Words.EMPTY));
        if (!options.diagnostics().isEmpty() || options.expectations().size() > 1) {
            throw setup.fault(setup.first("options").orElseThrow(), "expected options of parse, such as --goal np");
        }
        Optional<FencedCodeBlock> task = fenced(section, "task");
        String shown = setup.among("show", SHOWN);
        String terms = setup.among("terms", List.of("on", "off"));
        return new Lesson.Page(
                plain(section.get(0)),
                section.stream()
                        .skip(1)
                        .filter(block -> !List.of("setup", "task", "grammar").contains(role(block)))
                        .toList(),
                new Lesson.Setup(
                        grammar,
                        setup.text("sentence"),
                        options.expectations().get(0).settings(),
                        shown.isEmpty() ? Lesson.Pane.READINGS : Lesson.Pane.valueOf(shown.toUpperCase(Locale.ROOT)),
                        setup.among("view", views),
                        terms.isEmpty() ? Optional.empty() : Optional.of(terms.equals("on")),
                        setup.among("look", FRAMED)),
                task.isPresent() ? Optional.of(TaskReader.read(source.name(), task.get())) : Optional.empty());
    }

    /** A page that names no grammar goes on with the one before. */
    private void load(Fields setup, Optional<FencedCodeBlock> inline) throws FileException {
        for (Fields.Field field : setup.all("sample", "file")) {
            try {
                grammar = Optional.of(field.key().equals("sample") ? sample(field.value()) : beside(field.value()));
            } catch (FileException | InvalidPathException e) {
                throw setup.fault(field, String.valueOf(e.getMessage()));
            }
        }
        if (inline.isPresent()) {
            String name = inline.get().getInfo().replaceFirst("\\S+\\s*", "");
            try {
                grammar = Optional.of(
                        new Material(Formalisms.of(name), name, inline.get().getLiteral(), "", ""));
            } catch (FileException e) {
                throw fault(lineOf(inline.get()), "expected a file name after 'grammar', as in ```grammar tiny.pcg");
            }
        }
    }

    private static Material sample(String name) throws FileException {
        Formalism formalism = Formalisms.of(name);
        String resource = "samples/" + formalism.extension() + "/" + name;
        String text = Resources.find(resource).orElseThrow(() -> new FileException(name, "there is no such sample"));
        return new Material(
                formalism,
                name,
                text,
                Resources.text(Suite.nameBeside(resource)),
                Resources.find(Sibling.name(resource, ModelSource.EXTENSION)).orElse(""));
    }

    private Material beside(String name) throws FileException {
        Path path = file.resolveSibling(name);
        Formalism formalism = Formalisms.of(name);

        return new Material(
                formalism,
                String.valueOf(path.getFileName()),
                TextFile.read(path).source().text(),
                textIfThere(Suite.beside(path)),
                textIfThere(Sibling.of(path, ModelSource.EXTENSION)));
    }

    private static String textIfThere(Path path) throws FileException {
        return Files.exists(path) ? TextFile.read(path).source().text() : "";
    }

    private Fields fields(List<Node> section, String role, List<String> keys) throws FileException {
        Optional<FencedCodeBlock> block = fenced(section, role);
        return block.isPresent() ? new Fields(source.name(), block.get(), keys) : new Fields(source.name());
    }

    private Optional<FencedCodeBlock> fenced(List<Node> section, String role) throws FileException {
        List<Node> found =
                section.stream().filter(block -> role(block).equals(role)).toList();
        if (found.size() > 1) {
            throw fault(lineOf(found.get(1)), "a page has only one " + role + " block");
        }
        return found.stream().findFirst().map(FencedCodeBlock.class::cast);
    }

    private static String role(Node block) {
        return block instanceof FencedCodeBlock code
                ? code.getInfo().replaceFirst("\\s.*", "").toLowerCase(Locale.ROOT)
                : "";
    }

    private static String plain(Node node) {
        return node instanceof Text text
                ? text.getLiteral()
                : node instanceof Code code
                        ? code.getLiteral()
                        : Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext)
                                .map(LessonReader::plain)
                                .collect(Collectors.joining());
    }

    private FileException fault(int line, String message) {
        return new FileException(source.name() + ":" + line, message);
    }
}
