package lockstep.app.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.Source;
import lockstep.model.testing.TestModels;
import lockstep.simulator.internal.replay.Replay;
import lockstep.simulator.internal.replay.ReplayOptions;
import lockstep.simulator.internal.replay.Violation;
import lockstep.simulator.internal.trace.TraceSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ViolationReportTest {
  private static final String HOSTILE = "<script>x</script> *a* _b_ [c](d) &amp; ``` # 1. \\";

  @TempDir Path folder;

  private static ViolationReport report() {
    Model model = TestModels.bundled("wip");
    model = model.replacing("wip", model.automatonNamed("wip").withNote("- " + HOSTILE));
    Violation violation =
        Replay.run(
                model,
                TraceSource.of(
                    Source.ofText("t", "preempt_disable\npreempt_enable\nsched_waking\n")),
                ReplayOptions.DEFAULT)
            .violations()
            .get(0);
    return new ViolationReport(
        model, "wip.lks", HOSTILE, violation, new TreeMap<>(Map.of(2L, "```\n" + HOSTILE)));
  }

  @Test
  void usersTextStaysText() {
    String escaped = HOSTILE.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    assertThat(report().html())
        .contains(
            "<p>- " + escaped + "</p>", "</strong> " + escaped + "</li>", "  2  ``` " + escaped)
        .doesNotContain("<script");
  }

  @Test
  void holdsTheExplanationAndItsOwnPictures() throws IOException {
    report().write(folder.resolve("a.md"));
    report().write(folder.resolve("a.HTML"));
    assertThat(folder.resolve("a.md"))
        .content()
        .startsWith("# wip refuses sched_waking")
        .contains("> 3  sched_waking", "since line 2");
    String html = Files.readString(folder.resolve("a.HTML"));
    Matcher picture = Pattern.compile("src=\"data:image/svg\\+xml;base64,([^\"]+)\"").matcher(html);
    assertThat(picture.find()).isTrue();
    assertThat(new String(Base64.getDecoder().decode(picture.group(1)), StandardCharsets.UTF_8))
        .contains("<svg", "non_preemptive");
    assertThat(html).doesNotContain("http");
    assertThatThrownBy(() -> report().write(folder.resolve("a.pdf")))
        .hasMessageContaining(".html or .md");
  }
}
