package org.catwalk.ide.model.files;

import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.catwalk.source.Encoding;
import org.catwalk.source.FileException;
import org.catwalk.source.TextFile;

/**
 * Unsaved text, kept in a folder so that it outlives a crash. Each draft is one JSON file with a format version, named
 * for the process that wrote it. It records each text with its base, so that a later change on disk is noticed.
 */
final class Drafts {
    private static final int VERSION = 2;
    private static final int PAUSE = 300;
    private static final Pattern NAME = Pattern.compile("(([0-9]{1,18})\\.[0-9]+)-.*\\.json");

    /** A draft that this process has taken over. */
    record Recovered(Path draft, String name, Optional<Path> path, JsonNode json) {
        /** Version 1 has no base, so any difference from the file counts as a conflict. */
        FileSet toFiles(Optional<Path> place) {
            JsonNode bases = json.path(place.equals(path) ? "base" : "");
            return new FileSet(
                    name,
                    place,
                    part -> json.path(part.field).asText(),
                    part -> bases.path(part.field).asText());
        }
    }

    private final Path folder;
    private final Dispatcher dispatcher;
    private final Lane lane;
    private final Map<FileSet, Path> places = new HashMap<>();
    private final Set<FileSet> due = new HashSet<>();

    Drafts(Path folder, Dispatcher dispatcher) {
        this.folder = folder;
        this.dispatcher = dispatcher;
        this.lane = new Lane(dispatcher);
    }

    /** From now on a draft of these files exists exactly while they have unsaved changes. */
    void keep(FileSet files, Optional<Path> recovered) {
        places.put(files, recovered.orElseGet(this::freshPlace));
        for (StoredText part : files.parts().values()) {
            part.text().addListener((text, old, now) -> update(files));
            part.base().addListener((text, old, now) -> update(files));
        }
        files.path().addListener((path, old, now) -> update(files));
        files.modified().addListener((modified, old, now) -> update(files));
        if (recovered.isPresent()) {
            update(files);
        }
    }

    /** Typing does not put the draft off, so no more than the last moment can be lost. */
    void update(FileSet files) {
        if (due.add(files)) {
            dispatcher.run(PAUSE, () -> dispatcher.back(() -> lane.add(() -> store(files))), () -> {});
        }
    }

    /** The files are being closed, and their changes are saved or given up. */
    void forget(FileSet files) {
        Optional.ofNullable(places.remove(files))
                .ifPresent(place -> lane.add(() -> trip(files, place, Optional.empty())));
    }

    void afterWriting(Runnable action) {
        lane.then(action);
    }

    /** Takes over the drafts of processes that have ended. One that cannot be read is left as it is. */
    List<Recovered> recover() {
        try (Stream<Path> all = Files.list(folder)) {
            ObjectMapper mapper = new ObjectMapper();
            mapper.getFactory()
                    .setStreamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(Integer.MAX_VALUE)
                            .build());
            return all.filter(Drafts::isOrphan).sorted().toList().stream()
                    .flatMap(draft -> adopt(draft, mapper).stream())
                    .toList();
        } catch (IOException noFolder) {
            return List.of();
        }
    }

    private Optional<Recovered> adopt(Path draft, ObjectMapper mapper) {
        try {
            JsonNode json = mapper.readTree(Files.readAllBytes(draft));
            String name = json.path("name").asText();
            if (!json.path("text").isTextual() || !OpenFiles.canOpen(name)) {
                return Optional.empty();
            }
            Optional<Path> path =
                    Optional.ofNullable(json.path("path").textValue()).map(folder.getFileSystem()::getPath);
            return Optional.of(new Recovered(Files.move(draft, freshPlace()), name, path, json));
        } catch (IOException | InvalidPathException unreadable) {
            return Optional.empty();
        }
    }

    private Lane.Trip store(FileSet files) {
        due.remove(files);
        Path place = places.get(files);
        if (place == null) {
            return () -> () -> {};
        }
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("version", VERSION)
                .put("name", files.name().get());
        files.path().get().ifPresent(path -> json.put("path", path.toString()));
        ObjectNode bases = json.putObject("base");
        files.parts().forEach((part, stored) -> {
            json.put(part.field, stored.text().get());
            bases.put(part.field, stored.base().get());
        });
        return trip(files, place, files.modified().get() ? Optional.of(json) : Optional.empty());
    }

    private Lane.Trip trip(FileSet files, Path place, Optional<ObjectNode> draft) {
        return () -> {
            try {
                if (draft.isEmpty()) {
                    Files.deleteIfExists(place);
                } else {
                    Files.createDirectories(folder);
                    TextFile.write(place, draft.get().toString(), Encoding.DEFAULT);
                }
                return () -> files.noteDraftFault("");
            } catch (IOException e) {
                IOException cause = e.getCause() instanceof IOException inner ? inner : e;
                return () -> files.noteDraftFault(new FileException(folder.toString(), cause).getMessage());
            }
        };
    }

    private Path freshPlace() {
        return folder.resolve(owner(ProcessHandle.current()) + "-" + UUID.randomUUID() + ".json");
    }

    private static boolean isOrphan(Path draft) {
        Matcher name = NAME.matcher(String.valueOf(draft.getFileName()));
        return name.matches()
                && ProcessHandle.of(Long.parseLong(name.group(2)))
                        .map(Drafts::owner)
                        .filter(name.group(1)::equals)
                        .isEmpty();
    }

    /** Process numbers are used again, so the start time goes with the number. */
    private static String owner(ProcessHandle process) {
        return process.pid() + "."
                + process.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
    }
}
