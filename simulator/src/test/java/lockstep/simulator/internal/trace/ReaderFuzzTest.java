package lockstep.simulator.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import lockstep.model.internal.files.ModelFiles;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.LimitException;
import lockstep.model.internal.support.Progress;
import lockstep.model.internal.support.Source;
import lockstep.simulator.internal.latency.LatencyAnalysis;
import lockstep.simulator.internal.latency.LatencyCsv;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Damaged input gives a result or a clear error, never any other exception. */
class ReaderFuzzTest {
  private static final List<String> TRACES =
      List.of(
          """
                     x-1 y-61      (     58) [000] d..2.    30.207063: sched_switch: prev_comm=x prev_pid=61 prev_prio=120 prev_state=256 ==> next_comm=ARRAY[74, c3, a2, 00] next_pid=14 next_prio=120
              lead-64      1dNh21 18880356us!: sched_switch: lead:64 [39] D ==> k ==> v:65 [39]
          a 1/2 [001] 2.5: 1 sched:sched_wakeup: a:7 [120] success=1 CPU:002
          a 1 [000] 2.6: PERF_RECORD_LOST lost 6
          CPU:1 [LOST 363 EVENTS]
          a-1 [000] 2.7: event_wwnr: 62: running x switch_out -> not_running (final)
          a-1 [000] 2.8: error_wip: event sched_waking not expected in the state preemptive
          a-1 [000] 2.9: irq_handler_entry: irq=1 name=a b [action=X]
          """,
          """
          a-1 [000] ...1. 1.01: preempt_disable: caller=f sched=1
          a-1 [000] d..1. 1.02: irq_disable: caller=f
          a-1 [000] d.h1. 1.03: local_timer_entry: vector=236
          a-1 [000] d.Z1. 1.04: nmi_entry: vector=2
          a-1 [000] d.Z1. 1.05: nmi_exit: vector=2
          a-1 [000] d.h1. 1.06: sched_waking: comm=b pid=2 prio=1 target_cpu=000
          a-1 [000] dN.1. 1.07: irq_enable: caller=f
          a-1 [000] d..2. 1.08: sched_switch: a:1 [1] S ==> b:2 [1]
          b-2 [000] ...1. 1.09: preempt_enable: caller=f sched=1
          """,
          """
          a 1 [000] 1.0: rtsl:max_poid: 20000
          a 1 [000] 1.0: rtsl:irq_execution: IRQ 236: start 1000000 duration 10000
          a 1 [000] 1.0: rtsl:irq_execution: IRQ 236: start 1045000 duration 4000
          a 1 [000] 1.0: rtsl:nmi_execution: NMI: start 1200000 duration 1000
          """,
          "Reference model: t.dot\n7: . T 8 436.912532 [000] preempt_enable -> q0 safe\n",
          "# list\na\n\"b c\",\nd # e\n");
  private static final List<Field> FIELDS =
      Stream.of(
              "prev_comm",
              "prev_pid",
              "prev_state",
              "next_comm",
              "next_prio",
              "comm",
              "pid",
              "prio",
              "target_cpu",
              "id",
              "state",
              "event",
              "next_state",
              "name",
              "action",
              "word3")
          .map(Field::named)
          .toList();
  private static final List<String> SPLINTERS =
      List.of(
          "\n",
          "\r",
          " ",
          "\t",
          "-",
          ":",
          "=",
          "[",
          "]",
          "(",
          "\"",
          "\\",
          "#",
          ".",
          ",",
          "->",
          "&&",
          "0",
          "999999999",
          "99999999999999999999",
          "é",
          "\0");

  private static byte[] damage(byte[] original, Random random) {
    byte[] bytes = original;
    for (int round = random.nextInt(6); round >= 0 && bytes.length > 0; round--) {
      int from = random.nextInt(bytes.length);
      int to = Math.min(bytes.length, from + random.nextInt(random.nextBoolean() ? 2 : 40));
      int other = random.nextInt(bytes.length);
      var out = new ByteArrayOutputStream();
      out.write(bytes, 0, from);
      switch (random.nextInt(4)) {
        case 0 -> out.write(random.nextInt(256));
        case 1 ->
            out.writeBytes(
                SPLINTERS.get(random.nextInt(SPLINTERS.size())).getBytes(StandardCharsets.UTF_8));
        case 2 -> out.write(bytes, other, Math.min(bytes.length - other, random.nextInt(80)));
        default -> {}
      }
      out.write(bytes, to, random.nextInt(20) == 0 ? 0 : bytes.length - to);
      bytes = out.toByteArray();
    }
    return bytes;
  }

  private static byte[] anyTrace(Random random) {
    return TRACES.get(random.nextInt(TRACES.size())).getBytes(StandardCharsets.UTF_8);
  }

  private static void assertClean(Runnable reading) {
    try {
      reading.run();
    } catch (InputException e) {
      assertThat(e.location()).as(e.getMessage()).isPresent();
      assertThat(e.reason()).isNotBlank().doesNotContain("Exception");
    } catch (LimitException e) {
      assertThat(e.getMessage()).isNotBlank();
    }
  }

  @Property(seed = "1", tries = 5000)
  void traceLines(@ForAll long seed) {
    var random = new Random(seed);
    for (String text :
        new String(damage(anyTrace(random), random), StandardCharsets.UTF_8).lines().toList()) {
      TraceLine line = Scans.parse(text).copy();
      assertThat(text).contains(line.task(), line.timestamp(), line.payload());
      assertThat(
              line.pid() >= TraceLine.ABSENT
                  && line.cpu() >= TraceLine.ABSENT
                  && line.nanos() >= TraceLine.ABSENT)
          .as(text)
          .isTrue();
      assertThat(Flags.preemptDepth(line.flags()) + line.name().length()).isNotNegative();
      assertThat(
              FIELDS.stream()
                  .allMatch(field -> line.field(field).toString().length() <= text.length()))
          .isTrue();
    }
  }

  @Property(seed = "1", tries = 1000)
  void wholeTracesThroughLatency(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    var out = new ByteArrayOutputStream();
    try (OutputStream packing =
        switch (random.nextInt(12)) {
          case 0 -> new java.util.zip.GZIPOutputStream(out);
          case 1 -> new com.github.luben.zstd.ZstdOutputStream(out);
          case 2 -> new org.tukaani.xz.XZOutputStream(out, new org.tukaani.xz.LZMA2Options(0));
          default -> out;
        }) {
      packing.write(anyTrace(random));
    }
    TraceSource source =
        TraceSource.of("t", new ByteArrayInputStream(damage(out.toByteArray(), random)));
    assertClean(() -> LatencyCsv.of(LatencyAnalysis.of(source, OptionalInt.of(2), Progress.NONE)));
  }

  @Property(seed = "1", tries = 2000)
  void models(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    List<String> names = List.of("wip", "wwnr", "swa", "washer-dryer");
    try (InputStream in =
        getClass()
            .getResourceAsStream(
                "/lockstep/bundled/models/" + names.get(random.nextInt(names.size())) + ".lks")) {
      String text = new String(damage(in.readAllBytes(), random), StandardCharsets.UTF_8);
      assertClean(() -> Tables.of(ModelFiles.read(Source.ofText("m.lks", text)).model()));
    }
  }
}
