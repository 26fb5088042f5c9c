package lockstep.app.latency;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import lockstep.model.internal.support.AtomicFiles;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Source;
import lockstep.simulator.internal.latency.LatencyCsv;
import lockstep.simulator.internal.latency.LatencyReport;

/** The files that a latency report can be written as. */
public enum LatencyExport {
  CSV,
  SVG;

  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The one that a file's extension asks for. */
  public static LatencyExport forFile(Path file) {
    return Arrays.stream(values())
        .filter(each -> each.extension().equals(Source.of(file).extension()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    Location.of(file.toString()), "the name must end in .csv or .svg"));
  }

  public void write(LatencyReport report, String trace, Path file) {
    AtomicFiles.write(
        file, this == CSV ? LatencyCsv.of(report) : LatencySheet.of(report, trace).svg());
  }
}
