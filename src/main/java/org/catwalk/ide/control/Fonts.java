package org.catwalk.ide.control;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import javafx.scene.text.Font;
import org.catwalk.figure.drawing.Face;
import org.catwalk.figure.drawing.Ink;

/** The bundled fonts, so that the screen sets text as the layouts measured it. */
public final class Fonts {
    private static final Map<Face, String> NAMES = new EnumMap<>(Face.class);
    private static final Map<Ink, Font> FONTS = new EnumMap<>(Ink.class);

    private Fonts() {}

    /** After this the style sheet can name them too. */
    public static void load() {
        Arrays.stream(Face.values()).forEach(Fonts::nameOf);
    }

    static Font of(Ink ink) {
        return FONTS.computeIfAbsent(ink, unseen -> new Font(nameOf(ink.face()), ink.size()));
    }

    private static String nameOf(Face face) {
        return NAMES.computeIfAbsent(face, unseen -> {
            try (InputStream in = face.open()) {
                return requireNonNullElse(Font.loadFont(in, 12), Font.getDefault())
                        .getName();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
