package lockstep.simulator.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.luben.zstd.Zstd;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class TraceScannerTest {
  private static final String LIST = "# a run\nstart\n\n  größe  # why\n\"two words\",,\nstop;\n";

  private static List<String> events(byte[] bytes) {
    return Scans.lines(bytes).stream()
        .filter(line -> line.kind() != TraceLine.Kind.COMMENT)
        .map(line -> line.number() + " " + line.name())
        .toList();
  }

  private static byte[] xz(byte[] bytes) throws IOException {
    var out = new ByteArrayOutputStream();
    try (var xz = new XZOutputStream(out, new LZMA2Options(0))) {
      xz.write(bytes);
    }
    return out.toByteArray();
  }

  @Test
  void readsAListHoweverItIsSavedOrPacked() throws IOException {
    byte[] plain = Bytes.of(LIST);
    for (byte[] bytes :
        List.of(
            plain,
            Bytes.of("\uFEFF" + LIST.strip()),
            Bytes.of(LIST.replace("\n", "\r\n")),
            Bytes.of(LIST.replace("\n", "\r")),
            LIST.getBytes(StandardCharsets.ISO_8859_1),
            LIST.getBytes(StandardCharsets.UTF_16),
            Scans.gzip(LIST.getBytes(StandardCharsets.UTF_16LE)),
            Zstd.compress(plain),
            xz(plain))) {
      assertThat(events(bytes)).containsExactly("2 start", "4 größe", "5 two words", "6 stop");
    }
  }

  @Test
  void keepsFileOrderAcrossChunks() {
    var next = new AtomicLong(1);
    ScanSummary summary =
        Scans.each(
            Scans.source(Scans.numbered(60_000)),
            line -> {
              long expected = next.getAndIncrement();
              assertThat(line.number() == expected && line.nanos() == expected * 1000).isTrue();
            });
    assertThat(summary.lines()).isEqualTo(60_000);
  }

  @Test
  void countsWhatItDoesNotUnderstandAndShowsTheFirstFew() {
    ScanSummary summary =
        Scans.each(
            Scans.source(Bytes.of("a-1 [000] 1.0: e:\n" + "\033[2J what\n".repeat(7))), line -> {});
    assertThat(summary.unparsed()).isEqualTo(7);
    assertThat(summary.unparsedWarning().orElseThrow().lines())
        .hasSize(6)
        .contains("  line 2: \uFFFD[2J what");
  }

  /** The writer goes on only once its line has been delivered, so any waiting would hang. */
  @Test
  @Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void deliversEachLineOfALivePipeAtOnce() {
    for (UnaryOperator<byte[]> packing :
        List.<UnaryOperator<byte[]>>of(bytes -> bytes, Scans::gzip, Zstd::compress)) {
      var delivered = new Semaphore(1);
      var pipe =
          new Recoding.BlockStream() {
            private int written;
            private ByteArrayInputStream ready = new ByteArrayInputStream(new byte[0]);

            @Override
            public int read(byte[] bytes, int offset, int length) {
              if (ready.available() == 0 && written++ < 3) {
                delivered.acquireUninterruptibly();
                ready = new ByteArrayInputStream(packing.apply(Bytes.of("a\n")));
              }
              return ready.read(bytes, offset, length);
            }
          };
      assertThat(Scans.each(TraceSource.of("pipe", pipe), line -> delivered.release()).lines())
          .isEqualTo(3);
    }
  }

  @Test
  void aFaultComesAfterTheLinesBeforeIt() {
    byte[] packed = Scans.gzip(Scans.numbered(20_000));
    var last = new AtomicLong();
    assertThatThrownBy(
            () ->
                Scans.each(
                    Scans.source(Arrays.copyOf(packed, packed.length / 2)),
                    line -> last.set(line.number())))
        .isInstanceOf(InputException.class)
        .hasMessage("t:" + (last.get() + 1) + ": the compressed data is cut short");
    assertThat(last.get()).isGreaterThan(5000);
  }

  @Test
  void refusesWhatIsNoTrace(@TempDir Path folder) {
    assertThatThrownBy(() -> Scans.lines("a\n" + "x".repeat(Chunk.CAPACITY)))
        .hasMessageContaining("t:2: ", "256 KiB");
    assertThatThrownBy(() -> Scans.lines(new byte[100])).hasMessageContaining("binary data");
    assertThatThrownBy(() -> Scans.each(TraceSource.of(folder), line -> {}))
        .hasMessageContaining("a folder");
    assertThatThrownBy(() -> Scans.each(TraceSource.of(folder.resolve("x")), line -> {}))
        .hasMessageContaining("no such file");
  }

  @Test
  void stopsWhenCancelled() {
    var cancelled =
        new Progress() {
          @Override
          public void report(String activity, double fraction) {}

          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    assertThatThrownBy(
            () ->
                TraceScanner.scan(
                    Scans.source(Scans.numbered(10)), Scans.visiting(line -> {}), cancelled))
        .isInstanceOf(CancellationException.class);
  }
}
