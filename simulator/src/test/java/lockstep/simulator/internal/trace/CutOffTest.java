package lockstep.simulator.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class CutOffTest {
  @Test
  void aScanThatWaitsForAQuietPipeEndsWithTheLinesSoFar() throws IOException {
    try (var writer = new PipedOutputStream();
        var pipe = new PipedInputStream(writer)) {
      writer.write(Scans.numbered(3));
      writer.write('\n');
      TraceSource source = TraceSource.of("pipe", pipe);
      var seen = new AtomicInteger();
      ScanSummary summary =
          Scans.each(
              source,
              line -> {
                if (seen.incrementAndGet() == 3) {
                  assertThat(source.cutOff()).isTrue();
                }
              });
      assertThat(summary.lines()).isEqualTo(3);
    }
  }

  @Test
  void thereIsNothingToWaitForBeforeTheFirstLine() {
    assertThat(Scans.source(Scans.numbered(3)).cutOff()).isFalse();
  }
}
