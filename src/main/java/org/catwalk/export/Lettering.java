package org.catwalk.export;

import static java.util.Objects.requireNonNull;

import java.awt.AWTError;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Face;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.drawing.Script;
import org.catwalk.figure.drawing.Shape;
import org.catwalk.limit.Lazy;

/** The letters of one export: from the bundled fonts where those will do, and otherwise from the system's. */
final class Lettering {
    private final Map<Face, TrueTypeFont> fonts = new EnumMap<>(Face.class);
    private final Set<Integer> missing = new TreeSet<>();
    private final Supplier<List<Font>> systemFonts = new Lazy<>(Lettering::systemFonts);

    TrueTypeFont font(Face face) throws IOException {
        if (!fonts.containsKey(face)) {
            try (InputStream in = face.open()) {
                TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
                // Layouts measure letter by letter, so there must be no ligatures.
                font.setEnableGsub(false);
                fonts.put(face, font);
            }
        }
        return requireNonNull(fonts.get(face));
    }

    /** Tells whether the bundled font has all of it, and it runs from left to right. */
    boolean isPlain(Caption caption) throws IOException {
        CmapLookup glyphs = font(caption.ink().face()).getUnicodeCmapLookup(false);
        return caption.text().codePoints().allMatch(c -> glyphs.getGlyphId(c) != 0)
                && !Script.hasRightToLeft(caption.text());
    }

    /** A character that no font has is drawn as an empty box, and noted. */
    Path2D outline(Shape.Text text) throws IOException {
        Optional<Path2D> shaped = isPlain(text.caption()) ? Optional.empty() : fromSystem(text);
        if (shaped.isPresent()) {
            return shaped.get();
        }
        TrueTypeFont font = font(text.caption().ink().face());
        double scale = text.caption().ink().size() / font.getUnitsPerEm();
        Path2D path = new Path2D.Double();
        double x = text.bounds().x();
        for (int c : text.caption().text().codePoints().toArray()) {
            int id = font.getUnicodeCmapLookup(false).getGlyphId(c);
            GlyphData glyph = font.getGlyph().getGlyph(id);
            if (id == 0) {
                missing.add(c);
            }
            if (glyph != null) {
                path.append(
                        glyph.getPath().getPathIterator(new AffineTransform(scale, 0, 0, -scale, x, text.baseline())),
                        false);
            }
            x += font.getAdvanceWidth(id) * scale;
        }
        return path;
    }

    List<String> warnings() {
        return missing.isEmpty()
                ? List.of()
                : List.of("boxes stand for " + Exported.naming(missing)
                        + ", as no one font here has the whole word; install one, or export SVG");
    }

    private Optional<Path2D> fromSystem(Shape.Text text) {
        Ink ink = text.caption().ink();
        return systemFonts.get().stream()
                .filter(font -> font.canDisplayUpTo(text.caption().text()) < 0)
                .findFirst()
                .map(font -> {
                    TextLayout layout = new TextLayout(
                            text.caption().shown(),
                            font.deriveFont(ink.face() == Face.BOLD ? Font.BOLD : Font.PLAIN, (float) ink.size()),
                            new FontRenderContext(null, true, true));
                    double squeeze = Math.min(1, text.bounds().width() / Math.max(1, layout.getAdvance()));
                    double left = text.bounds().centre() - layout.getAdvance() * squeeze / 2;
                    return new Path2D.Double(
                            layout.getOutline(new AffineTransform(squeeze, 0, 0, 1, left, text.baseline())));
                });
    }

    /** AWT fails in several ways on a machine with no fonts. */
    private static List<Font> systemFonts() {
        try {
            return Stream.concat(
                            Stream.of(new Font(Font.SANS_SERIF, Font.PLAIN, 1)),
                            Stream.of(GraphicsEnvironment.getLocalGraphicsEnvironment()
                                    .getAllFonts()))
                    .toList();
        } catch (RuntimeException | LinkageError | InternalError | AWTError none) {
            return List.of();
        }
    }
}
