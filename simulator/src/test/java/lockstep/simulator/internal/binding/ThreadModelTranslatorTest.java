package lockstep.simulator.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.Progress;
import lockstep.model.internal.support.Source;
import lockstep.model.testing.TestModels;
import lockstep.simulator.internal.replay.Replay;
import lockstep.simulator.internal.replay.ReplayOptions;
import lockstep.simulator.internal.trace.TraceSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThreadModelTranslatorTest {
  private static final Model MODEL =
      TestModels.bundled("preempt-rt").only(List.of("S13_nmi_blocks_all_events"));
  private static final String ENTER = "irq_disable: caller=irqentry_enter+0x20/0x40 parent=0x0";
  private static final String LEAVE = "irq_enable: caller=irqentry_exit+0x3c/0x70 parent=0x0";

  @Test
  void anEntryIsAnInterruptOnlyIfAHandlerFollows() {
    assertThat(
            events(
                line(0, "d....", ENTER),
                line(0, "d.h..", "preempt_disable: caller=irq_enter_rcu parent=0x0 sched=0"),
                line(0, "d..1.", LEAVE),
                line(0, "d....", ENTER),
                line(0, "d....", LEAVE)))
        .containsExactly(
            "hw_local_irq_disable",
            "preempt_disable",
            "hw_local_irq_enable",
            "local_irq_disable",
            "local_irq_enable");
  }

  @ParameterizedTest
  @ValueSource(strings = {"caller=0x31747a parent=0x0", "caller_offs=3241082 parent_offs=0"})
  void withoutFlagsOrSymbolsTheHandlersOwnTracepointTells(String payload) {
    assertThat(
            events(
                line(0, "", "irq_disable: " + payload),
                line(0, "", "irq_handler_entry: irq=10 name=virtio0"),
                line(0, "", LEAVE)))
        .containsExactly("hw_local_irq_disable", "hw_local_irq_enable");
  }

  @Test
  void aHandlerOnAnotherCpuOrAnNmiIsNoSign() {
    assertThat(
            events(
                line(0, "d....", ENTER),
                line(1, "d.h..", "local_timer_entry: vector=236"),
                line(0, "d.Z1.", "irq_disable: caller=irqentry_nmi_enter+0x5c/0x70 parent=0x0"),
                line(0, "d.Z1.", "nmi_entry: vector=2"),
                line(0, "d.Z1.", "nmi_exit: vector=2"),
                line(0, "d....", LEAVE)))
        .containsExactly("local_irq_disable", "nmi_entry", "nmi_exit", "local_irq_enable");
  }

  @Test
  void aSleepIsBlockingOnlyWhileALockMakesTheThreadWait() {
    assertThat(
            events(
                line(0, ".....", "rwlock_block: read 0xffff mmap+0x60/0x150"),
                switchOut("R+"),
                switchOut("D"),
                line(0, ".....", "rwlock_abandon: read 0xffff mmap+0x60/0x150"),
                switchOut("D")))
        .filteredOn(event -> !event.equals("sched_switch_in_o"))
        .containsExactly(
            "read_blocked",
            "sched_switch_preempt",
            "sched_switch_blocking",
            "read_abandon",
            "sched_switch_suspend");
  }

  private static String switchOut(String state) {
    return line(
        0,
        "d..2.",
        "sched_switch: prev_comm=a prev_pid=7 prev_prio=1 prev_state="
            + state
            + " ==> next_comm=b next_pid=8 next_prio=1");
  }

  private static String line(int cpu, String flags, String rest) {
    return "  a-7 [00" + cpu + "] " + flags + " 1.000000: " + rest;
  }

  private static List<String> events(String... lines) {
    var replay = new Replay(MODEL, ReplayOptions.DEFAULT.withPid(7));
    List<String> events = new ArrayList<>();
    replay.observe(step -> events.add(replay.tables().eventName(step.event())));
    replay.run(TraceSource.of(Source.ofText("trace", String.join("\n", lines))), Progress.NONE);
    return events;
  }
}
