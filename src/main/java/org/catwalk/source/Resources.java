package org.catwalk.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** The texts that are packed into the application. */
public final class Resources {
    private Resources() {}

    public static Optional<String> find(String name) {
        try (InputStream in = Resources.class.getResourceAsStream("/org/catwalk/" + name)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(String name) {
        return find(name).orElseThrow(() -> new IllegalStateException("the application lacks " + name));
    }
}
