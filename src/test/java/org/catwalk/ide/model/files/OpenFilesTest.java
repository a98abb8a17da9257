package org.catwalk.ide.model.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class OpenFilesTest {
    private final Bench bench = new Bench();
    private final List<FileSet.Saved> saved = new ArrayList<>();

    @AfterEach
    void close() throws IOException {
        bench.close();
    }

    @Test
    void aFileIsOpenOnceByAnyOfItsNames() throws IOException {
        Path file = bench.write("/work/real/g.pcg", "a :: s");
        bench.write("/work/real/g.sentences", "a");
        Files.createSymbolicLink(bench.path("/work/soft.pcg"), file);
        Files.createSymbolicLink(bench.path("/folder"), file.getParent());
        Files.createLink(bench.path("/work/hard.pcg"), file);
        List<Part> parts = new ArrayList<>();
        for (String name :
                List.of("real/g.pcg", "soft.pcg", "hard.pcg", "/folder/../real/./g.pcg", "real/g.sentences")) {
            bench.open.open(
                    bench.path(name),
                    opened -> parts.add(opened.part()),
                    why -> assertThat(why).isEmpty());
        }
        bench.settle();
        assertThat(bench.open.all()).hasSize(1);
        assertThat(parts).containsExactly(Part.MAIN, Part.MAIN, Part.MAIN, Part.MAIN, Part.SUITE);
    }

    @Test
    void theOwnersThreadNeverTouchesTheDisk() throws IOException {
        bench.write("/work/g.pcg", "a :: s");
        FileSet files = bench.open("g.pcg");
        Path other = bench.path("/work/h.pcg");
        // Any use of a closed disk throws.
        bench.close();
        files.part(Part.MAIN).text().set("b :: s");
        bench.open.recover(draft -> {});
        bench.open.open(other, opened -> {}, why -> {});
        bench.open.refresh(files);
        bench.open.save(files, saved::add);
        bench.open.saveAs(files, other, saved::add);
        bench.open.close(files);
        assertThat(bench.workers).isNotEmpty();
        assertThat(saved).isEmpty();
    }

    @Test
    void aChangeMadeAfterACrashIsShownAndNotOverwritten() throws IOException {
        bench.write("/work/g.pcg", "a :: s\nb :: s\n");
        bench.write("/work/g.sentences", "a\n");
        FileSet before = bench.open("g.pcg");
        before.part(Part.MAIN).text().set("mine :: s\na :: s\nb :: s\n");
        before.part(Part.SUITE).text().set("a\nmine\n");
        bench.settle();
        bench.write("/work/g.pcg", "a :: s\ntheirs :: s\n");
        bench.write("/work/g.sentences", "theirs\na\n");
        FileSet files = bench.killAndRestart().get(0);
        bench.open.save(files, saved::add);
        bench.settle();
        assertThat(saved).containsExactly(new FileSet.Saved.Conflict());
        assertThat(bench.read("g.pcg")).isEqualTo("a :: s\ntheirs :: s\n");
        files.part(Part.MAIN).resolve(StoredText.Keep.BOTH);
        bench.open.save(files, saved::add);
        bench.settle();
        assertThat(bench.read("g.pcg")).isEqualTo("mine :: s\na :: s\ntheirs :: s\n");
        assertThat(bench.read("g.sentences")).isEqualTo("theirs\na\nmine\n");
    }

    @Test
    void aDraftOfVersionOneOpensWithoutDoublingItsSuite() throws IOException {
        bench.write("/work/g.pcg", "a :: s\n");
        bench.write("/work/g.sentences", "a\nc\n");
        bench.write(
                "/drafts/v1",
                "{\"version\":1,\"name\":\"g.pcg\",\"path\":\"/work/g.pcg\",\"text\":\"b :: s\",\"suite\":\"a\\nb\\n\"}");
        FileSet files = bench.killAndRestart().get(0);
        assertThat(files.part(Part.MAIN).text().get()).isEqualTo("b :: s");
        assertThat(files.part(Part.MAIN).theirs().get()).contains("a :: s\n");
        assertThat(files.part(Part.SUITE).text().get()).isEqualTo("a\nc\nb\n");
    }

    @Test
    void suitesWithDifferentOptionsAreNotMergedUnasked() throws IOException {
        bench.write("/work/g.pcg", "a :: s\n");
        FileSet files = bench.open("g.pcg");
        files.part(Part.SUITE).text().set("a\n");
        bench.write("/work/g.sentences", "--goal np\nb\n");
        bench.open.refresh(files);
        bench.settle();
        assertThat(files.conflict()).contains(Part.SUITE);
    }

    @Test
    void aDeletedFileCountsAsUnsavedAndAnUnreadableOneIsNotReplaced() throws IOException {
        Path file = bench.write("/work/g.pcg", "a :: s\n");
        bench.write("/work/g.sentences", "\0\0");
        FileSet files = bench.open("g.pcg");
        Files.delete(file);
        bench.open.refresh(files);
        bench.settle();
        assertThat(files.modified().get()).isTrue();
        files.part(Part.SUITE).text().set("a\n");
        bench.open.save(files, saved::add);
        bench.settle();
        assertThat(saved).singleElement().asString().contains("binary file");
        assertThat(bench.read("g.pcg")).isEqualTo("a :: s\n");
        assertThat(bench.read("g.sentences")).isEqualTo("\0\0");
    }

    @Test
    void saveAsKeepsASuiteThatIsThereAndSparesAnOpenFile() throws IOException {
        bench.write("/work/open.pcg", "o :: s");
        bench.write("/work/g.sentences", "old\n");
        bench.open("open.pcg");
        FileSet files = FileSet.unsaved("first.pcg", Map.of(Part.MAIN, "a :: s", Part.SUITE, "a\n", Part.MODEL, "m"));
        bench.open.add(files);
        files.part(Part.SUITE).text().set("a\nnew\n");
        bench.open.saveAs(files, bench.path("open.pcg"), saved::add);
        bench.open.saveAs(files, bench.path("g.pcg"), saved::add);
        bench.settle();
        assertThat(saved.toString()).contains("open in another tab").endsWith("Done[]]");
        assertThat(List.of(
                        bench.read("open.pcg"), bench.read("g.pcg"), bench.read("g.sentences"), bench.read("g.model")))
                .containsExactly("o :: s", "a :: s", "old\nnew\n", "m");
    }

    @Test
    void noTwoTabsShareATitle() throws IOException {
        for (String name : List.of("/x/ann/g.pcg", "/y/ann/g.pcg", "/x/bob/g.pcg", "/g.pcg", "/x/h.pcg")) {
            bench.write(name, "");
            bench.open(name);
        }
        bench.open.add(FileSet.unsaved("g.pcg", Map.of()));
        bench.open.add(FileSet.unsaved("g.pcg", Map.of()));
        assertThat(bench.open.all())
                .map(files -> TabTitles.of(files, bench.open.all()))
                .containsExactly("x/ann/g.pcg", "y/ann/g.pcg", "bob/g.pcg", "/g.pcg", "h.pcg", "g.pcg", "g.pcg (2)");
    }

    @Test
    void aMergeWithAnUnchangedSideIsTheOtherSide() {
        Random random = new Random(1);
        Supplier<String> text = () ->
                random.ints(random.nextInt(12), 0, 5).mapToObj(n -> n + "\n").collect(Collectors.joining());
        for (int round = 0; round < 2000; round++) {
            String base = text.get();
            String changed = text.get();
            assertThat(LineDiff.merge(base, changed, base)).isEqualTo(changed);
            assertThat(LineDiff.merge(base, base, changed)).isEqualTo(changed);
            assertThat(LineDiff.merge(base, changed, changed)).isEqualTo(changed);
        }
    }
}
