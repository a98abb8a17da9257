package org.catwalk.ide.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.catwalk.limit.Lazy;
import org.catwalk.source.Encoding;
import org.catwalk.source.FileException;
import org.catwalk.source.TextFile;

/**
 * What the window remembers, as JSON with a format version. Fields that this version does not know are kept, and a file
 * that cannot be read only means that nothing is remembered.
 */
public final class Preferences {
    private static final int VERSION = 1;

    private final Path file;
    private final Supplier<ObjectMapper> mapper = new Lazy<>(ObjectMapper::new);

    private volatile ObjectNode known;

    /** Reads the file, so that no later question touches the disk. Each change does, and belongs in a job. */
    public Preferences(Path file) {
        this.file = file;
        this.known = read();
    }

    /** Returns those in the platform's usual place. */
    public static Preferences ofUser() {
        String system = System.getProperty("os.name", "");
        String home = System.getProperty("user.home", "");
        String chosen =
                requireNonNullElse(System.getenv(system.startsWith("Windows") ? "APPDATA" : "XDG_CONFIG_HOME"), "");
        Path usual =
                system.startsWith("Mac") ? Path.of(home, "Library", "Application Support") : Path.of(home, ".config");
        return new Preferences(
                (chosen.isEmpty() ? usual : Path.of(chosen)).resolve("catwalk").resolve("settings.json"));
    }

    /** The drafts lie beside the settings. */
    public Path draftsFolder() {
        return file.resolveSibling("drafts");
    }

    /** Returns the files that are read before this grammar. */
    public List<Path> loadedBefore(Path grammar) {
        return paths(known.path("load").path(grammar.toString()));
    }

    public void rememberLoadedBefore(Path grammar, List<Path> files) throws FileException {
        write(all -> fill(
                (all.get("load") instanceof ObjectNode old ? old : all.putObject("load")).putArray(grammar.toString()),
                files));
    }

    /** How the window looked when it was last used. */
    public record Look(
            boolean dark,
            int textSize,
            boolean wrap,
            boolean detailed,
            List<Path> recent,
            Map<String, Double> layout,
            List<OpenTab> tabs) {}

    /** A tab to bring back. It has a file, or else it is the sample of that name. */
    public record OpenTab(String name, Optional<Path> path, String sentence, boolean selected) {}

    public Look look(int usualTextSize) {
        ObjectNode all = known;
        Map<String, Double> layout = new TreeMap<>();
        all.path("layout").properties().stream()
                .filter(field -> field.getValue().isNumber())
                .forEach(field -> layout.put(field.getKey(), field.getValue().asDouble()));
        return new Look(
                all.path("dark").asBoolean(),
                all.path("textSize").asInt(usualTextSize),
                all.path("wrap").asBoolean(true),
                all.path("details").asBoolean(),
                paths(all.path("recent")),
                layout,
                all.path("tabs")
                        .valueStream()
                        .map(tab -> new OpenTab(
                                tab.path("name").asText(),
                                path(tab.path("path")),
                                tab.path("sentence").asText(),
                                tab.path("selected").asBoolean()))
                        .toList());
    }

    /** Returns whether that worked. */
    public boolean remember(Look look) {
        return tryToWrite(all -> {
            fill(all.put("dark", look.dark).put("textSize", look.textSize).putArray("recent"), look.recent);
            look.layout.forEach(
                    all.put("wrap", look.wrap).put("details", look.detailed).putObject("layout")::put);
            ArrayNode tabs = all.putArray("tabs");
            for (OpenTab tab : look.tabs) {
                ObjectNode entry = tabs.addObject()
                        .put("name", tab.name)
                        .put("sentence", tab.sentence)
                        .put("selected", tab.selected);
                tab.path.ifPresent(path -> entry.put("path", path.toString()));
            }
        });
    }

    /** Returns for each lesson the titles of the pages that are done. */
    Map<String, List<String>> lessons() {
        return known.path("lessons").properties().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        lesson -> lesson.getValue()
                                .valueStream()
                                .map(JsonNode::asText)
                                .toList()));
    }

    void rememberDone(String lesson, String page) {
        tryToWrite(all -> {
            ObjectNode lessons = all.get("lessons") instanceof ObjectNode old ? old : all.putObject("lessons");
            (lessons.get(lesson) instanceof ArrayNode old ? old : lessons.putArray(lesson)).add(page);
        });
    }

    /** A setting that cannot be stored is not worth an interruption. */
    private boolean tryToWrite(Consumer<ObjectNode> change) {
        try {
            write(change);
            return true;
        } catch (FileException e) {
            return false;
        }
    }

    private static List<Path> paths(JsonNode names) {
        return names.valueStream().flatMap(name -> path(name).stream()).toList();
    }

    private static Optional<Path> path(JsonNode name) {
        try {
            return Optional.ofNullable(name.textValue()).map(Path::of);
        } catch (InvalidPathException damaged) {
            return Optional.empty();
        }
    }

    private static void fill(ArrayNode names, List<Path> files) {
        files.forEach(other -> names.add(other.toAbsolutePath().toString()));
    }

    private synchronized void write(Consumer<ObjectNode> change) throws FileException {
        ObjectNode all = read();
        change.accept(all.put("version", Math.max(VERSION, all.path("version").asInt())));
        known = all;
        try {
            Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
        } catch (IOException e) {
            throw new FileException(file.toString(), e);
        }
        TextFile.write(file, all.toPrettyString() + "\n", Encoding.DEFAULT);
    }

    private ObjectNode read() {
        try {
            JsonNode read = Files.exists(file)
                    ? mapper.get().readTree(TextFile.read(file).source().text())
                    : null;
            return read instanceof ObjectNode all ? all : JsonNodeFactory.instance.objectNode();
        } catch (IOException damaged) {
            return JsonNodeFactory.instance.objectNode();
        }
    }
}
