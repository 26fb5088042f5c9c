package lockstep.model.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lockstep.model.internal.support.Source;

/** The reference data of the conformance suite. Tag its users {@code @Tag(SharedData.TAG)}. */
public final class SharedData {
  public static final String TAG = "conformance";

  private SharedData() {}

  /** A file or folder of the data. Fails, rather than skips, if it is not there. */
  public static Path path(String relative) {
    Path path = Path.of(System.getProperty("lockstep.shared")).resolve(relative).normalize();
    assertThat(path).as("reference data").exists();
    return path;
  }

  /** The rows of a tab-separated file, keyed by the names in its first line. */
  public static List<Map<String, String>> rows(String relative) {
    List<String> lines = Source.of(path(relative)).text().lines().toList();
    String[] header = lines.get(0).split("\t");
    List<Map<String, String>> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t", -1);
      Map<String, String> row = new LinkedHashMap<>();
      for (int i = 0; i < header.length; i++) {
        row.put(header[i], i < cells.length ? cells[i] : "");
      }
      rows.add(row);
    }
    return rows;
  }
}
