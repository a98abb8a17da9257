package org.catwalk.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import org.catwalk.Examples;
import org.catwalk.ide.editor.CodeText;
import org.catwalk.ide.model.Stepper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.testfx.util.WaitForAsyncUtils;

/** Prints how long the window takes to answer. It runs only when named: {@code mvn test -Dtest=WindowBenchmark}. */
class WindowBenchmark extends WindowTest {
    private static final String PHRASE = " with a telescope";

    private static void report(String what, List<Double> millis) {
        List<Double> sorted = millis.stream().sorted().toList();
        assertThat(sorted).isNotEmpty();
        System.out.printf(
                Locale.ROOT,
                "%-52s median %6.1f ms, 95th percentile %6.1f ms%n",
                what,
                sorted.get(sorted.size() / 2),
                sorted.get(sorted.size() * 95 / 100));
    }

    /** The action, and the next pulse's styling, layout and canvas painting. Rasterising is another thread's work. */
    private double busy(Runnable action) {
        CompletableFuture<Long> spent = new CompletableFuture<>();
        AtomicLong nanos = new AtomicLong();
        Runnable before = () -> nanos.addAndGet(-System.nanoTime());
        Runnable after = () -> spent.complete(nanos.addAndGet(System.nanoTime()));
        Platform.runLater(() -> {
            before.run();
            action.run();
            nanos.addAndGet(System.nanoTime());
            stage.getScene().addPreLayoutPulseListener(before);
            stage.getScene().addPostLayoutPulseListener(after);
            Platform.requestNextPulse();
        });
        double millis = spent.join() / 1e6;
        Platform.runLater(() -> {
            stage.getScene().removePreLayoutPulseListener(before);
            stage.getScene().removePostLayoutPulseListener(after);
        });
        return millis;
    }

    /** From a keystroke until the value has changed. */
    private double keystroke(ObservableValue<?> value, List<Double> busy) {
        CompletableFuture<Long> changed = new CompletableFuture<>();
        robot.interact(() -> value.addListener((any, old, now) -> changed.complete(System.nanoTime())));
        CodeText area = fx(() -> tab().editor.area());
        long start = System.nanoTime();
        busy.add(busy(() -> area.insertText(area.getParagraphLength(0), " ")));
        return (changed.join() - start) / 1e6;
    }

    private List<Double> scrub(int times, boolean atRandom) {
        Stepper stepper = fx(() -> tab().results.stepper);
        robot.interact(() -> tab().results.steps());
        await(() -> stepper.tape().get().taken(), taken -> taken > 0);
        robot.interact(stepper::goToEnd);
        await(() -> stepper.tape().get().finished(), finished -> finished);
        int steps = fx(() -> stepper.tape().get().taken());
        Random random = new Random(1);
        return IntStream.range(0, times)
                .mapToObj(i -> {
                    WaitForAsyncUtils.sleep(20, TimeUnit.MILLISECONDS);
                    return busy(() -> stepper.goTo(1 + (atRandom ? random.nextInt(steps) : i % steps)));
                })
                .toList();
    }

    @Test
    void samples() {
        List<Double> keys = new ArrayList<>();
        List<Double> steps = new ArrayList<>();
        for (String name : Examples.samples().toList()) {
            openSample(name);
            IntStream.range(0, 4).forEach(i -> keys.add(keystroke(tab().session.outcome(), new ArrayList<>())));
            steps.addAll(scrub(12, false));
            robot.interact(() -> workbench.tabs.close(tab()));
        }
        report("A keystroke, until diagnostics and parse are new", keys);
        report("A step", steps);
    }

    @ParameterizedTest
    @ValueSource(ints = {10_000, 50_000})
    void aLongLexicon(int lines) {
        openText(
                "pcg",
                IntStream.range(0, lines)
                        .mapToObj(i -> "w" + i + " :: (s/s)/(s\\s) : λf y. and(f(y), y)\n")
                        .collect(Collectors.joining()),
                "w1");
        awaitText("#verdict", "Rejected");
        List<Double> busy = new ArrayList<>();
        report(
                lines + " lines: until the diagnostics are new",
                IntStream.range(0, 40)
                        .mapToObj(i -> keystroke(tab().session.checked(), busy))
                        .toList());
        report(lines + " lines: a keystroke", busy);
    }

    @ParameterizedTest
    @ValueSource(ints = {32, 175})
    void aLongTrace(int phrases) {
        openText("pcg", Examples.sampleText("english.pcg"), "John saw a man" + PHRASE.repeat(phrases));
        await(() -> text("#verdict"), verdict -> verdict.contains("readings"));
        List<Double> jumps = scrub(60, true);
        report(
                "A jump among " + fx(() -> tab().results.stepper.tape().get().taken()) + " steps over "
                        + (4 + 3 * phrases) + " words",
                jumps);
    }
}
