package org.catwalk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.catwalk.cli.terminal.Meter;
import org.catwalk.cli.terminal.Terminal;
import org.junit.jupiter.api.Test;

class StreamsTest {
    private static final String[] PARSE = {"parse", "sample-grammars/pcg/english.pcg", "John sleeps"};

    @Test
    void aFullDiskIsAnError() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        assertThat(Cli.run(Terminal.of(InputStream.nullInputStream(), full, err), PARSE))
                .isEqualTo(2);
        assertThat(err.toString(StandardCharsets.UTF_8))
                .isEqualTo("catwalk: standard output: no space left on device\n");
    }

    @Test
    void aReaderThatHasSeenEnoughIsNoError() throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        try (OutputStream closed = Channels.newOutputStream(pipe.sink())) {
            assertThat(Cli.run(Terminal.of(InputStream.nullInputStream(), closed, err), PARSE))
                    .isZero();
        }
        assertThat(err.size()).isZero();
    }

    @Test
    void progressShowsOnlyAfterTwoSecondsAndIsWipedAtTheEnd() {
        StringWriter err = new StringWriter();
        long[] now = {0};
        try (Meter meter = new Meter(new PrintWriter(err), true, () -> now[0])) {
            now[0] = 1900;
            meter.accept(0.1);
            assertThat(err.toString()).isEmpty();
            now[0] = 5000;
            meter.accept(0.25);
            assertThat(err.toString()).isEqualTo("\r25% done, about 15 s left");
        }
        assertThat(err.toString()).endsWith("\r" + " ".repeat(25) + "\r");
    }

    @Test
    void aBatchOnAllCoresAnswersAsOneSentenceAtATimeDoes() throws IOException {
        List<String> sentences = IntStream.range(0, 40)
                .mapToObj(n -> "John saw a man" + " with a telescope".repeat(n % 7) + (n % 5 == 4 ? " saw" : ""))
                .toList();
        Run batch = Run.withInput(String.join("\n", sentences), PARSE[0], PARSE[1], "--input", "-", "--format", "json");
        assertThat(batch.status()).isEqualTo(1);
        assertThat(batch.json()).hasSameSizeAs(sentences);
        for (int i = 0; i < 10; i++) {
            assertThat(batch.json().get(i).get("readings"))
                    .isEqualTo(Run.of(PARSE[0], PARSE[1], sentences.get(i), "--format", "json")
                            .json()
                            .get(0)
                            .get("readings"));
        }
    }

    @Test
    void anUnreadableLineCostsTheOthersNothing() throws IOException {
        Run run = Run.withInput("a => a\n\n((\nb => b\n", "parse", "--sequent", "--input", "-", "--format", "json");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("standard input:3: ");
        assertThat(run.json()).map(json -> json.get("verdict").asText()).containsExactly("accepted", "accepted");
    }

    @Test
    void anEmptyListNamesTheLengthLimit() {
        assertThat(Run.of("generate", PARSE[1], "--max-length", "1").err()).contains("--max-length");
    }
}
