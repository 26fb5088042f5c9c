package lockstep.app.ide.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import lockstep.app.convert.Converter;
import lockstep.app.testing.Ui;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.monitor.MonitorTarget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class ExportsTest {
  @RegisterExtension final Ui ui = new Ui();
  @TempDir Path folder;

  private void choose(String field, int index) {
    ui.run(
        () -> {
          ComboBox<?> box = ui.robot().lookup("#export-" + field).query();
          box.getSelectionModel().select(index);
        });
  }

  private boolean canExport() {
    return ui.get(() -> !ui.robot().lookup("Export…").queryButton().isDisabled());
  }

  @Test
  void everyFormatOfConvertIsOffered() {
    assertThat(Arrays.stream(ExportFormat.values()).map(ExportFormat::extension))
        .containsExactlyInAnyOrderElementsOf(
            Converter.extensions().stream().filter(each -> !each.equals("gv")).toList());
  }

  @Test
  void lossesAndRefusalsAreSaidBeforeAFileIsAskedFor() {
    ui.open("stall");
    ui.act("Export C table…");
    assertThat(ui.text("#export-notes")).contains("rvgen");
    assertThat(canExport()).isFalse();
    choose("format", ExportFormat.DOT.ordinal());
    assertThat(ui.text("#export-notes")).contains("will not keep", "binding");
    ui.willPick(folder.resolve("stall.dot"));
    ui.click("Export…");
    assertThat(folder.resolve("stall.dot")).content().contains("reset(clk)");
  }

  @Test
  void picturesShowOneAutomatonOrAll() {
    ui.open("washer-dryer");
    List<String> names = ui.model().automata().stream().map(Automaton::name).toList();
    ui.act("Export as SVG…");
    choose("automata", 0);
    ui.willPick(folder.resolve("all.svg"));
    ui.click("Export…");
    assertThat(folder.resolve("all.svg")).content().contains(names);

    ui.act("Export as PNG…");
    choose("automata", 1);
    assertThat(ui.text("#export-notes")).contains("1 automaton");
    ui.willPick(folder.resolve("one.png"));
    ui.click("Export…");
    assertThat(folder.resolve("one.png"))
        .content(StandardCharsets.ISO_8859_1)
        .startsWith("\u0089PNG");
  }

  @Test
  void aMonitorIsPreviewedAndThenWritten() {
    ui.open("wwnr");
    ui.act("Export kernel monitor…");
    assertThat(ui.text("#monitor-preview")).contains("wwnr.c", "Makefile", "on_sched_switch");
    assertThat(ui.text("#export-notes")).contains("no C to write");
    choose("target", MonitorTarget.LINUX_6_12.ordinal());
    assertThat(ui.text("#monitor-preview")).contains("Kconfig", "da_handle_event_wwnr");
    TextField name = ui.get(() -> ui.robot().lookup("#export-name").query());
    ui.run(() -> name.setText("no good"));
    assertThat(canExport()).isFalse();
    ui.run(() -> name.setText("mine"));
    ui.willPick(folder);
    ui.click("Export…");
    assertThat(folder.resolve("mine/mine.c")).content().contains("DECLARE_DA_MON_PER_TASK(mine");
  }
}
