package lockstep.simulator.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lockstep.simulator.internal.trace.TraceLine.Kind;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceLineTest {
  private static String columns(TraceLine line) {
    return String.join(
        ",",
        line.task(),
        "" + line.pid(),
        "" + line.cpu(),
        Bytes.text(line.bytes, line.flagsStart, line.flagsEnd),
        "" + line.nanos(),
        line.name(),
        line.payload());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      ignoreLeadingAndTrailingWhitespace = false,
      textBlock =
          """
                      pong-47      [000] d..21    25.456126: e: x|pong,47,0,d..21,25456126000,e,x
                    <idle>-0       (-------) [012] d..1.    1.5: e: x|<idle>,0,12,d..1.,1500000000,e,x
                     <...>-9     [001] d.h.  1.000000001: e:|<...>,9,1,d.h.,1000000001,e,
            #hash 1.-69        1d..1. 18881440us+: e: x|#hash 1.,69,1,d..1.,18881440000,e,x
          sh-5 [001] dN.h212 123456789012: e: x|sh,5,1,dN.h212,123456789012,e,x
          sh-5 3...1.    7us : e: x|sh,5,3,...1.,7000,e,x
          instance:               sh-5     [001]     2.0: e: x|instance:               sh,5,1,,2000000000,e,x
          a b 10/12 [001] 2.0: s:e: x|a b,12,1,,2000000000,e,x
          sh 12 2.0: s:e: x|sh,12,-1,,2000000000,e,x
          sh 12 [001] 2.0:          1 s:e: x|sh,12,1,,2000000000,e,x
          sh 12 [-01] 2.0: s:e: x|sh,12,-1,,2000000000,e,x
                       :-1    -1 [001] 2.0: s:e: x|:-1,-1,1,,2000000000,e,x
          sh 12 s:e: x|sh,12,-1,,-1,e,x
          [001] 2.0: s:e: x|,-1,1,,2000000000,e,x
              2.0: e: x|,-1,-1,,2000000000,e,x
            s:e: x|,-1,-1,,-1,e,x
          e: caller=x|,-1,-1,,-1,e,caller=x
          sh-5 [001] 2.0: print: a-1 [002] 3.0: e: x|sh,5,1,,2000000000,print,a-1 [002] 3.0: e: x
          7: . T 8 436.912532 [002] preempt_enable -> q0 safe|,8,2,,436912532000,preempt_enable,-> q0 safe
          """)
  void readsWhateverColumnsThereAre(String text, String expected) {
    assertThat(columns(Scans.parse(text))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sched_switch: prev_comm=a prev_pid=1 prev_prio=-1 prev_state=0x100 next_comm=b next_pid=2 next_prio=3|prev_state|R+
          sched_switch: prev_comm=a prev_pid=1 prev_prio=9 prev_state=2048 next_comm=b next_pid=2 next_prio=3|prev_state|R+
          sched_switch: a:1 [-1] W ==> b:2 [3]|prev_state|I
          sched_switch: a:1 [-1] D ==> b:2 [3]|prev_prio|-1
          sched_wakeup: comm=a pid=7 prio=1 success=1 target_cpu=002|target_cpu|002
          sched_wakeup: a:b:7 [120] success=1 CPU:002|pid|7
          sched_wakeup: a:7 [120]<CANT FIND FIELD success> CPU:002|prio|120
          sched_waking: comm=ARRAY[74, c3, a2, 00, 00, 00] pid=7|comm|tâ
          sched_process_fork: comm=a b pid=1 child_comm=c pid=9 child_pid=2|child_comm|c pid=9
          softirq_entry: vec=1 [action=TIMER]|action|TIMER
          irq_handler_entry: irq=9 name=PCIe PME|name|PCIe PME
          event_wwnr: 62: running x switch_out -> not_running (final)|id|62
          event_wip: preemptive x preempt_disable -> non_preemptive|next_state|non_preemptive
          error_wwnr: 62: event wakeup not expected in the state running|state|running
          rwlock_block: write 0xffff f+0x60|word2|0xffff
          e: xpid=1|pid|''
          """)
  void findsFieldsInEveryPayload(String event, String field, String expected) {
    FieldValue value = Scans.parse("a-1 [000] 1.0: " + event).field(Field.named(field));
    assertThat(value.toString()).isEqualTo(expected);
    assertThat(value.isPresent()).isEqualTo(!expected.isEmpty());
  }

  @Property(seed = "1", tries = 3000)
  void noTaskNameIsMistakenForAColumnOrAField(@ForAll long seed) {
    var random = new Random(seed);
    String prev = awkwardName(random);
    String next = awkwardName(random);
    String named =
        "prev_comm=%s prev_pid=61 prev_prio=120 prev_state=S ==> next_comm=%s next_pid=14 next_prio=9"
            .formatted(prev, next);
    String positional = "%s:61 [120] S ==> %s:14 [9]".formatted(prev.strip(), next);
    for (String text :
        List.of(
            "%16s-61      [003] d..2.    30.207063: sched_switch: %s".formatted(prev, named),
            "%16s-61    [003]    30.207063: sched_switch:   %s".formatted(prev, positional),
            "%8.8s-61        3d..2. 30207063us+: sched_switch: %s".formatted(prev, named),
            "%16s    61 [003]    30.207063:   sched:sched_switch: %s".formatted(prev, named))) {
      TraceLine line = Scans.parse(text);
      assertThat(List.<Object>of(line.pid(), line.cpu(), line.nanos(), line.name()))
          .as(text)
          .containsExactly(61, 3, 30207063000L, "sched_switch");
      assertThat(
              Stream.of("prev_pid", "prev_state", "next_comm", "next_pid")
                  .map(field -> line.field(Field.named(field)).toString()))
          .as(text)
          .containsExactly("61", "S", next, "14");
    }
  }

  private static String awkwardName(Random random) {
    List<String> parts =
        List.of(
            "a",
            "-1",
            " ",
            " [2]",
            ":",
            " 1.5: ",
            "#",
            " prev_pid=1",
            " next_pid=2",
            " ==> ",
            "=",
            "comm=",
            ":3 [4] R",
            "(",
            " 7");
    String name =
        random.ints(6, 0, parts.size()).mapToObj(parts::get).collect(Collectors.joining());
    return name.substring(0, Math.min(name.length(), 1 + random.nextInt(15)));
  }

  @Test
  void readsFlagsOfEveryWidth() {
    for (String column : List.of("dNh2", "dNh21", "dN.h21", "dN.h213", "DnH2.")) {
      int flags = Scans.parse("a-1 [000] " + column + " 1.0: e:").flags();
      assertThat(
              List.of(
                  Flags.irqsOff(flags),
                  Flags.needResched(flags),
                  Flags.hardIrq(flags),
                  Flags.nmi(flags)))
          .as(column)
          .containsExactly(true, true, true, false);
      assertThat(Flags.preemptDepth(flags)).as(column).isEqualTo(2);
    }
    assertThat(Flags.needResched(Scans.parse("a-1 [000] .l... 1.0: e:").flags())).isFalse();
  }

  @Test
  void tellsLossesAndCommentsFromWhatItDoesNotUnderstand() {
    List<TraceLine> lines =
        Scans.lines(
            """
            cpus=2
            a 1 [000] 1.0: s:e:
            \tffffffff8100 schedule+0x1 ([kernel.kallsyms])

            a-1 [000] ..... 1.0: <stack trace>
             => schedule
            a-1 [000] ..... 1.0: preempt_enable <-schedule
            a-1 [000] ..... 1.0: sys_read(fd: 3)
            CPU:1 [LOST 363 EVENTS]
            CPU:0 [1127 EVENTS DROPPED]
            CPU:1 [EVENTS DROPPED]
                       timer   203 [002]    84.408146: PERF_RECORD_LOST lost 6205
            ##### CPU 3 buffer started ####
            Warning: something
            word
            a-1 [000] ..... 1.0: sched_wak
            """);
    assertThat(
            lines.stream()
                .map(line -> line.kind().name().substring(0, 1))
                .collect(Collectors.joining()))
        .isEqualTo("CTCCCCCCLLLLBUUU");
    assertThat(
            lines.stream()
                .filter(line -> line.kind() == Kind.LOSS)
                .map(line -> line.cpu() + ":" + line.lostEvents()))
        .containsExactly("1:363", "0:1127", "1:-1", "2:6205");
  }

  @Test
  void readsThePapersToolsOutput() {
    List<TraceLine> lines =
        Scans.lines(
            """
            Reference model: thread.dot
            +----> +=thread of interest - .=other threads
            | |   TID |  timestamp  | cpu | event | state | safe?
            + T  1840 436.912537 [000]   schedule_exit -> q21033,q7
            . I   419 436.912538 [000]   sched_waking
            436.912538 event sched_waking is not expected in state q0
            """);
    assertThat(lines.stream().map(TraceLine::kind))
        .containsExactly(
            Kind.COMMENT, Kind.COMMENT, Kind.COMMENT, Kind.EVENT, Kind.EVENT, Kind.LOSS);
  }

  @Test
  void looksNamesUpWhateverTheirLength() {
    List<String> names =
        List.of(
            "a", "abcdefgh", "abcdefghi", "abcdefgh_1_ijklmnop", "abcdefgh_2_ijklmnop", "größe");
    var table = new NameTable(names);
    assertThat(names.stream().map(name -> table.indexOf(Scans.parse(name))))
        .containsExactly(0, 1, 2, 3, 4, 5);
    assertThat(table.indexOf(Scans.parse("abcdefgh_3_ijklmnop"))).isEqualTo(TraceLine.ABSENT);
    assertThat(table.indexOf(Scans.lines("größe".getBytes(StandardCharsets.ISO_8859_1)).get(0)))
        .isEqualTo(5);
  }
}
