package lockstep.app.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import lockstep.app.cli.Cli;
import lockstep.app.cli.support.Console;

/** What a command did when run in this process. */
public record CliRun(int exit, String out, String err) {
  /** Arguments may be paths or numbers too. */
  public static CliRun of(Object... args) {
    return withInput(new byte[0], args);
  }

  public static CliRun withInput(byte[] input, Object... args) {
    var out = new StringWriter();
    var err = new StringWriter();
    var console =
        new Console(
            new ByteArrayInputStream(input), new PrintWriter(out), new PrintWriter(err), false);
    int exit = Cli.run(console, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new CliRun(exit, out.toString(), err.toString());
  }

  public JsonNode json() {
    try {
      assertThat(out).as("standard output, with errors: %s", err).isNotBlank();
      return new ObjectMapper().readTree(out);
    } catch (JsonProcessingException e) {
      throw new AssertionError("not JSON: " + out, e);
    }
  }
}
