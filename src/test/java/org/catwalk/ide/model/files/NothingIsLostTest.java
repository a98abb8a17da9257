package org.catwalk.ide.model.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * Random edits, saves, outside changes, full disks and kills, in random order among the threads. The model is a set of
 * unique lines for each file. A line leaves it only if somebody deletes it, chooses the other side of a conflict, or
 * the window is killed before the line could reach any disk.
 */
class NothingIsLostTest {
    private static final Map<Part, String> NAMES = new EnumMap<>(
            Map.of(Part.MAIN, "/work/g.pcg", Part.SUITE, "/work/g.sentences", Part.MODEL, "/work/g.model"));

    private final Map<String, Integer> events = new TreeMap<>();

    @Test
    void noLineThatWasTypedOrStoredIsEverGone() throws IOException {
        for (int seed = 0; seed < Integer.getInteger("rounds", 150); seed++) {
            try (Bench bench = new Bench()) {
                new Life(bench, seed).live();
            }
        }
        assertThat(events)
                .containsOnlyKeys(
                        "Conflict", "Done", "Failed", "draft failed", "recovered", "recovered in conflict", "resolved");
    }

    private final class Life {
        private final Bench bench;
        private final int seed;
        private final Random random;
        private final Set<String> owed = new HashSet<>();

        /** These were typed since the window last had the time and the room to write a draft. */
        private final Set<String> fresh = new HashSet<>();

        private FileSet files;
        private int next;
        private boolean full;

        Life(Bench bench, int seed) throws IOException {
            this.bench = bench;
            this.seed = seed;
            this.random = new Random(seed);
            Path grammar = bench.write(NAMES.get(Part.MAIN), line(Part.MAIN) + "\n");
            if (random.nextBoolean()) {
                Files.createLink(bench.path("/second-name.pcg"), grammar);
            }
            this.files = bench.open(NAMES.get(Part.MAIN));
        }

        void live() throws IOException {
            for (int step = 0; step < 120; step++) {
                Part part = List.of(Part.values()).get(random.nextInt(3));
                switch (random.nextInt(16)) {
                    case 0, 1, 2 -> type(part);
                    case 3 -> changeOutside(part);
                    case 4, 5 ->
                        bench.open.save(files, saved -> note(saved.getClass().getSimpleName()));
                    case 6 -> bench.open.refresh(files);
                    case 7 -> resolve();
                    case 8 -> changeRoom();
                    case 9 -> kill();
                    case 10 -> rest();
                    default -> takeSteps();
                }
                for (Part each : Part.values()) {
                    Set<String> kept = lines(text(each) + "\n" + bench.read(NAMES.get(each)));
                    assertThat(owed.stream().filter(line -> line.startsWith(each.name()) && !kept.contains(line)))
                            .as("lost at step %d of seed %d", step, seed)
                            .isEmpty();
                }
            }
            saveInTheEnd();
        }

        private void saveInTheEnd() throws IOException {
            bench.makeRoom();
            for (int round = 0; round < 2; round++) {
                files.parts().values().forEach(part -> part.resolve(StoredText.Keep.BOTH));
                bench.open.save(files, saved -> {});
                bench.settle();
            }
            bench.open.refresh(files);
            bench.settle();
            Set<String> stored = new HashSet<>();
            for (Part part : Part.values()) {
                assertThat(bench.read(NAMES.get(part))).as("seed %d", seed).isEqualTo(text(part));
                stored.addAll(lines(text(part)));
            }
            assertThat(stored).as("seed %d", seed).containsAll(owed);
            assertThat(text(Part.SUITE).lines()).as("seed %d", seed).doesNotHaveDuplicates();
            assertThat(bench.drafts()).isEmpty();
        }

        private void type(Part part) {
            files.part(part).text().set(edited(text(part), part));
            fresh.add(part.name() + (next - 1));
        }

        /** The other program reads the file and writes it in one step, or else deletes it. */
        private void changeOutside(Part part) throws IOException {
            String name = NAMES.get(part);
            if (!full && part != Part.MAIN && random.nextInt(8) == 0) {
                owed.removeAll(lines(bench.read(name)));
                Files.deleteIfExists(bench.path(name));
            } else if (!full) {
                bench.write(name, edited(bench.read(name), part));
            }
        }

        private String edited(String text, Part part) {
            List<String> lines = new ArrayList<>(text.lines().toList());
            if (!lines.isEmpty() && random.nextInt(4) == 0) {
                owed.remove(lines.remove(random.nextInt(lines.size())));
            }
            lines.add(random.nextInt(lines.size() + 1), line(part));
            return String.join("\n", lines) + "\n";
        }

        private void resolve() {
            files.conflict().ifPresent(part -> {
                Set<String> mine = lines(text(part));
                Set<String> theirs = lines(files.part(part).theirs().get().orElseThrow());
                StoredText.Keep keep = List.of(StoredText.Keep.values()).get(random.nextInt(3));
                if (keep != StoredText.Keep.BOTH) {
                    Set<String> kept = keep == StoredText.Keep.MINE ? mine : theirs;
                    owed.removeIf(line -> (mine.contains(line) || theirs.contains(line)) && !kept.contains(line));
                }
                files.part(part).resolve(keep);
                note("resolved");
            });
        }

        private void changeRoom() throws IOException {
            full = !full && random.nextBoolean();
            if (full) {
                bench.fill(random.nextInt(400));
            } else {
                bench.makeRoom();
            }
        }

        private void kill() throws IOException {
            List<FileSet> recovered = bench.killAndRestart();
            files = bench.open(NAMES.get(Part.MAIN));
            assertThat(bench.open.all()).containsExactly(files);
            recovered.forEach(draft -> note(draft.conflict().isPresent() ? "recovered in conflict" : "recovered"));
            owed.removeAll(fresh);
            fresh.clear();
        }

        /** Once all is quiet, the window has either made every line safe, or says that it could not. */
        private void rest() {
            bench.open.refresh(files);
            bench.settle();
            if (files.draftFault().get().isEmpty()) {
                fresh.clear();
            } else {
                note("draft failed");
            }
        }

        private void takeSteps() {
            if (!bench.workers.isEmpty() && random.nextBoolean()) {
                bench.workers.remove(random.nextInt(bench.workers.size())).run();
            } else if (!bench.owner.isEmpty()) {
                bench.owner.poll().run();
            }
        }

        private String line(Part part) {
            String line = part.name() + next++;
            owed.add(line);
            return line;
        }

        private String text(Part part) {
            return files.part(part).text().get();
        }
    }

    private void note(String event) {
        events.merge(event, 1, Integer::sum);
    }

    private static Set<String> lines(String text) {
        return text.lines().collect(Collectors.toSet());
    }
}
