package org.catwalk.figure.drawing;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** The bundled fonts. Text is measured from their files, so a layout is the same on every screen and in every export. */
public enum Face {
    REGULAR("DejaVuSans"),
    BOLD("DejaVuSans-Bold"),
    OBLIQUE("DejaVuSans-Oblique"),
    MONO("DejaVuSansMono");

    private static final Map<Face, Advances> LOADED = new ConcurrentHashMap<>();

    private record Advances(CmapLookup glyphs, HorizontalMetricsTable widths, int unitsPerEm) {}

    private final String file;

    Face(String file) {
        this.file = file;
    }

    public InputStream open() {
        return requireNonNull(Face.class.getResourceAsStream("/org/catwalk/fonts/" + file + ".ttf"));
    }

    /** Measures the text in ems. A character that the font lacks will come from a system font, and is given a whole em. */
    double width(String text) {
        Advances font = LOADED.computeIfAbsent(this, Face::load);
        return text.codePoints()
                .map(font.glyphs::getGlyphId)
                .mapToDouble(glyph -> glyph == 0 ? 1 : (double) font.widths.getAdvanceWidth(glyph) / font.unitsPerEm)
                .sum();
    }

    private Advances load() {
        try (InputStream in = open();
                TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in))) {
            return new Advances(font.getUnicodeCmapLookup(false), font.getHorizontalMetrics(), font.getUnitsPerEm());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
