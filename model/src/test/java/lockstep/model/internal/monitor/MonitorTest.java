package lockstep.model.internal.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lockstep.model.internal.automata.Binding.Instances;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Progress;
import lockstep.model.testing.TestModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MonitorTest {
  private static final String TOGGLE =
      """
      event up
      event down
      spec toggle
        state low initial marked
        state high
        low -> high: up
        high -> low: down
      """;

  private static Monitor generate(Model model, Instances type, MonitorTarget target) {
    return Monitor.generate(model, new MonitorOptions("m", type, target), Progress.NONE);
  }

  private static Monitor perCpuModule(String... rules) {
    return generate(bound("per_cpu", rules), Instances.PER_CPU, MonitorTarget.MODULE);
  }

  private static Model bound(String type, String... rules) {
    return TestModels.lks(TOGGLE + "binding " + type + "\n  " + String.join("\n  ", rules) + "\n");
  }

  private static String source(Monitor monitor) {
    return monitor.files().get("m.c").replaceAll("\\s+", " ");
  }

  @ParameterizedTest
  @EnumSource(MonitorTarget.class)
  void knownTracepointsLeaveNothingToWrite(MonitorTarget target) {
    for (Instances type : Instances.values()) {
      for (String name : List.of("wip", "wwnr")) {
        Monitor monitor = generate(TestModels.bundled(name), type, target);
        assertThat(monitor.blanks()).isEmpty();
        assertThat(String.join("", monitor.files().values())).doesNotContainPattern("TODO|@\\w+@");
      }
    }
  }

  @Test
  void anInTreeMonitorHasItsHandlersAndAdditions() {
    Monitor monitor =
        generate(TestModels.bundled("wwnr"), Instances.PER_TASK, MonitorTarget.LINUX_6_12);
    assertThat(source(monitor))
        .contains("DECLARE_DA_MON_PER_TASK(m, unsigned char);")
        .contains(
            "\"S\")) da_handle_start_event_m(prev, switch_out_m);"
                + " else da_handle_event_m(prev, switch_out_m); da_handle_event_m(next, switch_in_m);")
        .contains("rv_attach_trace_probe(\"m\", sched_wakeup, on_sched_wakeup);");
    assertThat(monitor.files().get("Kconfig")).contains("config RV_MON_M", "DA_MON_EVENTS_ID");
    assertThat(monitor.files().get("Makefile")).contains("obj-$(CONFIG_RV_MON_M) += m.o");
    assertThat(monitor.files().get("m_trace.h")).contains("error_da_monitor_id, error_m");
  }

  @Test
  void onlyWhatIsUnknownIsLeftBlank() {
    Monitor monitor =
        perCpuModule(
            "on softirq_entry emit up",
            "on softirq_exti emit up",
            "on irq_handler_exit if iqr == 3 emit up",
            "on sched_waking emit up key pid");
    assertThat(monitor.blanks())
        .containsExactly(
            "the tracepoint softirq_exti is unknown; did you mean 'softirq_exit'?",
            "the field iqr of irq_handler_exit is unknown; did you mean 'irq'?",
            "the key pid of sched_waking names no CPU",
            "no rule of the binding emits down");
    assertThat(source(monitor)).contains("if (false /* TODO: iqr == 3 */)", "if (unfinished)");
  }

  @Test
  void withoutStartRulesTheEventsThatShowTheInitialStateStartIt() {
    assertThat(source(perCpuModule("on softirq_entry emit up", "on softirq_exit emit down")))
        .contains("START_RUN, up_m)", "START, down_m)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "target_cpu >= 010 # task_cpu(task) >= 10)",
        "pid == $pid # task->pid == thread_of_interest)",
        "irq_off == true # irqs_disabled() == 1)",
        "comm !~ \"[x*\" # !glob_match(\"\\\\[x*\", task->comm))",
        "comm == \"\\\");é??/\" # strcmp(task->comm, \"\\\");\\303\\251?\\?/\"))"
      })
  void conditionsKeepTheirMeaning(String condition, String expected) {
    assertThat(source(perCpuModule("on sched_waking if " + condition + " emit up")))
        .contains(expected);
  }

  @Test
  void textCannotLeaveItsComment() {
    assertThat(source(perCpuModule("on x if \"*/ boom(); /*\" == 1 emit up")))
        .contains("boom")
        .doesNotContain("*/ boom");
  }

  @ParameterizedTest
  @CsvSource({"prio == high, is a number", "comm < 3, has no order", "prio ~ 1, no pattern"})
  void senselessConditionsAreRefused(String condition, String reason) {
    assertThatThrownBy(() -> perCpuModule("on sched_waking if " + condition + " emit up"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void onlyAModuleCanStepAnotherCpu() {
    Model model = bound("per_cpu", "on sched_waking emit up key target_cpu");
    assertThat(source(generate(model, Instances.PER_CPU, MonitorTarget.MODULE)))
        .contains("emit(task_cpu(task), ");
    assertThatThrownBy(() -> generate(model, Instances.PER_CPU, MonitorTarget.LINUX_6_1))
        .hasMessageContaining("another CPU");
  }

  @ParameterizedTest
  @CsvSource({"rv, m, LINUX_6_1", "da_mon, m, LINUX_6_12", "stop, monitor, MODULE"})
  void namesThatClashWithTheMonitorsOwnAreRefused(String state, String name, MonitorTarget target) {
    Model model = TestModels.lks(TOGGLE.replace("high", state));
    var options = new MonitorOptions(name, Instances.GLOBAL, target);
    assertThatThrownBy(() -> Monitor.generate(model, options, Progress.NONE))
        .hasMessageContaining("the monitor's own " + state + "_" + name);
  }

  @Test
  void filesThatWereEditedAreKept(@TempDir Path folder) throws IOException {
    Monitor monitor = perCpuModule("on x emit up");
    assertThat(monitor.writeTo(folder)).isEmpty();
    assertThat(perCpuModule("on y emit up").writeTo(folder)).isEmpty();
    String edited = Files.readString(folder.resolve("m.c")).replace("= true", "= false");
    Files.writeString(folder.resolve("m.c"), edited);
    Files.writeString(folder.resolve("Makefile"), "all:\n");
    assertThat(monitor.writeTo(folder)).hasSize(2);
    assertThat(folder.resolve("m.c.orig")).hasContent(edited);
    assertThat(folder.resolve("Makefile.orig")).hasContent("all:\n");
    assertThat(folder.resolve("m.c")).hasContent(monitor.files().get("m.c"));
  }
}
