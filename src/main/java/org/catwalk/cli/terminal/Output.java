package org.catwalk.cli.terminal;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A writer in UTF-8 that remembers why it failed, which a plain {@link PrintWriter} hides. */
final class Output extends PrintWriter {
    private final Watched stream;

    Output(OutputStream stream) {
        this(new Watched(stream));
    }

    private Output(Watched stream) {
        super(stream, false, StandardCharsets.UTF_8);
        this.stream = stream;
    }

    /** Returns what kept text from being written. A reader that has seen enough, as {@code head} does, is no fault. */
    Optional<IOException> fault() {
        flush();
        return Optional.ofNullable(stream.failure).filter(failure -> !isBrokenPipe(failure));
    }

    /** Java has only the system's message to tell this by, in the user's language, so we break a pipe to learn it. */
    private static boolean isBrokenPipe(IOException failure) {
        String message = String.valueOf(failure.getMessage());
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
        } catch (IOException broken) {
            if (message.equals(broken.getMessage())) {
                return true;
            }
        }
        return message.toLowerCase(Locale.ROOT).contains("pipe");
    }

    private static final class Watched extends FilterOutputStream {
        private volatile @Nullable IOException failure;

        Watched(OutputStream stream) {
            super(stream);
        }

        @Override
        public void write(byte[] bytes, int start, int length) throws IOException {
            try {
                out.write(bytes, start, length);
            } catch (IOException e) {
                failure = e;
                throw e;
            }
        }
    }
}
