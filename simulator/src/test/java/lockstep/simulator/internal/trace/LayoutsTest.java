package lockstep.simulator.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LayoutsTest {
  private static final List<String> LINES =
      List.of(
          "            pong-47      [000] d..21    25.456126: sched_waking: comm=ping pid=46",
          "          <idle>-0       (     58) [011]     25.456126: e: x\r",
          "    lead-64        1d..21 18880356us!: sched_switch: x",
          "            lead    64 [001] 1899736162.000001:     sched:sched_switch: x");
  private static final byte[] EDITS = Bytes.of("019:?/ -.[]dhu(#é");

  private static List<Object> meaning(TraceLine line) {
    return List.of(
        line.kind(),
        line.task(),
        line.pid(),
        line.cpu(),
        Bytes.text(line.bytes, line.flagsStart, line.flagsEnd),
        line.nanos(),
        line.name(),
        line.payload());
  }

  @Property(seed = "1", tries = 200)
  void theShortCutGivesWhatTheGeneralParserDoes(@ForAll long seed) {
    var random = new Random(seed);
    byte[] original = Bytes.of(LINES.get(random.nextInt(LINES.size())) + "\n");
    int end = original.length - 1;
    var layouts = new Layouts();
    var quick = new TraceLine();
    var general = new TraceLine();
    for (int i = 0; i < 100; i++) {
      byte[] bytes = Arrays.copyOf(original, original.length + Bytes.SLACK);
      random
          .ints(random.nextInt(3), 0, end)
          .forEach(at -> bytes[at] = EDITS[random.nextInt(EDITS.length)]);
      layouts.parse(quick, bytes, 0, end, TraceForm.KERNEL);
      LineParser.parse(general, bytes, 0, end, TraceForm.KERNEL);
      assertThat(meaning(quick)).as(general.text()).isEqualTo(meaning(general));
    }
  }
}
