package org.catwalk.ide;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.Hyperlink;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.stage.Stage;
import javax.imageio.ImageIO;
import org.catwalk.ide.gallery.Sample;
import org.catwalk.ide.model.Preferences;
import org.testfx.util.WaitForAsyncUtils;

/** Makes the manual's pictures of the window, without a display. Its one argument is the folder to write them to. */
public final class WindowPictures {
    private static final int WIDTH = 1360;
    private static final int HEIGHT = 760;
    private static final int STILL_SECONDS = 2;

    private final Path folder;
    private final Stage stage = fx(Stage::new);
    private final WindowTest.Answers answers = new WindowTest.Answers();
    private final Workbench workbench;

    private WindowPictures(Path folder, Path nowhere) {
        this.folder = folder;
        this.workbench = fx(() -> new Workbench(stage, answers, new Preferences(nowhere.resolve("settings.json"))));
        act(() -> {
            stage.setWidth(WIDTH);
            stage.setHeight(HEIGHT);
            stage.show();
        });
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Map.of(
                        "glass.platform",
                        "Monocle",
                        "monocle.platform",
                        "Headless",
                        "headless.geometry",
                        "1600x1000-32",
                        "prism.order",
                        "sw",
                        "java.awt.headless",
                        "true")
                .forEach(System::setProperty);
        CountDownLatch started = new CountDownLatch(1);
        Platform.startup(started::countDown);
        started.await();
        Path nowhere = Files.createTempDirectory("catwalk");
        try {
            new WindowPictures(Path.of(args[0]), nowhere).takeAll();
        } finally {
            Platform.exit();
            Files.deleteIfExists(nowhere.resolve("settings.json"));
            nowhere.toFile().deleteOnExit();
        }
    }

    private void takeAll() throws IOException {
        take("window", "first.pcg", "Alice feeds the hungry cat", tab -> tab.grammar.checks.showSuite());
        take(
                "window-stepper",
                "first.pcg",
                "Alice feeds the hungry cat",
                tab -> tab.results.show("Steps"),
                tab -> tab.results.stepper.goTo(12));
        take("window-why-not", "first.pcg", "Bob quietly runs");
        take("window-truth", "farm.lambek", "every farmer feeds a dog", tab -> tab.results.show("Truth"));
        take("window-meaning", "farm.lambek", "every farmer feeds a dog", tab -> tab.results.show("Meaning"));
        act(() -> ((Hyperlink) stage.getScene().lookup(".contents .hyperlink")).fire());
        save("window-gallery");
    }

    @SafeVarargs
    private void take(String name, String sample, String sentence, Consumer<GrammarTab>... steps) throws IOException {
        GrammarTab tab =
                fx(() -> workbench.add(Sample.named(sample).orElseThrow().copy()));
        act(() -> tab.session.sentence().set(sentence));
        for (Consumer<GrammarTab> step : steps) {
            settled();
            act(() -> step.accept(tab));
        }
        save(name);
        act(() -> workbench.tabs.close(tab));
    }

    private void save(String name) throws IOException {
        BufferedImage picture = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        picture.setRGB(0, 0, WIDTH, HEIGHT, settled(), 0, WIDTH);
        if (!answers.errors.isEmpty()) {
            throw new IllegalStateException(answers.errors.toString());
        }
        ImageIO.write(picture, "png", folder.resolve(name + ".png").toFile());
    }

    /** The panes fill in the background, so this waits until the window has stopped changing. */
    private int[] settled() {
        int[] before;
        int[] now = pixels();
        int tries = 0;
        do {
            before = now;
            WaitForAsyncUtils.sleep(STILL_SECONDS, TimeUnit.SECONDS);
            now = pixels();
        } while (!Arrays.equals(before, now) && ++tries < 15);
        return now;
    }

    private int[] pixels() {
        Image image = fx(() -> {
            stage.getScene().getRoot().requestFocus();
            return stage.getScene().snapshot(null);
        });
        int[] pixels = new int[WIDTH * HEIGHT];
        image.getPixelReader().getPixels(0, 0, WIDTH, HEIGHT, PixelFormat.getIntArgbInstance(), pixels, 0, WIDTH);
        return pixels;
    }

    private static <T> T fx(Callable<T> question) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, question);
    }

    private static void act(Runnable action) {
        WaitForAsyncUtils.waitForAsyncFx(60_000, action);
    }
}
