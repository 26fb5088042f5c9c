package lockstep.app.cli.support;

import lockstep.app.bundled.Bundled;
import lockstep.simulator.internal.trace.TraceSource;

/** What a command's TRACE argument means. */
public final class TraceArgument {
  public static final String HELP =
      "A trace file in any form, - for standard input, or a bundled example.";

  private TraceArgument() {}

  public static TraceSource source(String argument, Console console) {
    return argument.equals("-")
        ? TraceSource.of("standard input", console.in())
        : TraceSource.of(Bundled.TRACES.resolve(argument));
  }
}
