package org.catwalk.ide.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import org.catwalk.deduction.Lazy;
import org.catwalk.source.Encoding;
import org.catwalk.source.TextFile;

/**
 * Unsaved text, kept in a folder so that it outlives a crash. Each draft is one JSON file with a format version, named
 * for the process that wrote it.
 */
public final class Drafts {
    private static final int VERSION = 1;
    private static final int PAUSE = 300;

    private final Path folder;
    private final Background background;
    private final Map<Document, Path> files = new ConcurrentHashMap<>();
    private final Supplier<ObjectMapper> mapper = new Lazy<>(ObjectMapper::new);

    public Drafts(Path folder, Background background) {
        this.folder = folder;
        this.background = background;
    }

    /** From now on a draft of the document exists exactly while it has unsaved changes. */
    public void keep(Document document) {
        files.computeIfAbsent(document, unseen -> freshFile());
        Job writing = new Job(background);
        InvalidationListener update = changed -> {
            Optional<Document.Draft> draft = document.draft();
            writing.submit(draft.isPresent() ? PAUSE : 0, cancelled -> store(document, draft, cancelled), stored -> {});
        };
        document.text().addListener((text, old, now) -> update.invalidated(text));
        document.suiteText().addListener((text, old, now) -> update.invalidated(text));
        document.modified().addListener((modified, old, now) -> update.invalidated(modified));
    }

    /** The document is being closed, and its changes are saved or given up. */
    public synchronized void forget(Document document) {
        store(document, Optional.empty(), () -> false);
        files.remove(document);
    }

    /** The drafts of processes that have ended, which are this one's from now on. One that cannot be read is left as it is. */
    public List<Document> recover() {
        Set<String> living = ProcessHandle.allProcesses().map(Drafts::owner).collect(Collectors.toSet());
        try (Stream<Path> all = Files.list(folder)) {
            return all.filter(file -> String.valueOf(file.getFileName()).matches("[0-9]+\\.[0-9]+-.*\\.json"))
                    .filter(file ->
                            !living.contains(String.valueOf(file.getFileName()).replaceFirst("-.*", "")))
                    .sorted()
                    .flatMap(file -> adopt(file).stream())
                    .toList();
        } catch (IOException noFolder) {
            return List.of();
        }
    }

    private Optional<Document> adopt(Path file) {
        try {
            JsonNode json = mapper.get().readTree(file.toFile());
            if (!json.path("text").isTextual()) {
                return Optional.empty();
            }
            Document document = Document.recovered(new Document.Draft(
                    json.path("name").asText(),
                    Optional.ofNullable(json.path("path").textValue()).map(Path::of),
                    json.path("text").asText(),
                    json.path("suite").asText()));
            files.put(document, Files.move(file, freshFile()));
            return Optional.of(document);
        } catch (IOException | InvalidPathException unreadable) {
            return Optional.empty();
        }
    }

    /** Whether it worked. A draft is a second copy, so a full or read-only disk is no reason to interrupt the user. */
    private synchronized boolean store(Document document, Optional<Document.Draft> draft, BooleanSupplier superseded) {
        Path file = files.get(document);
        if (file == null || superseded.getAsBoolean()) {
            return false;
        }
        try {
            if (draft.isEmpty()) {
                return Files.deleteIfExists(file);
            }
            ObjectNode json = JsonNodeFactory.instance
                    .objectNode()
                    .put("version", VERSION)
                    .put("name", draft.get().name())
                    .put("text", draft.get().text())
                    .put("suite", draft.get().suite());
            draft.get().path().ifPresent(path -> json.put("path", path.toString()));
            Files.createDirectories(folder);
            TextFile.write(file, json.toString(), Encoding.DEFAULT);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private Path freshFile() {
        return folder.resolve(owner(ProcessHandle.current()) + "-" + UUID.randomUUID() + ".json");
    }

    /** Process numbers are used again, so the start time goes with it. */
    private static String owner(ProcessHandle process) {
        return process.pid() + "."
                + process.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
    }
}
