package lockstep.app.cli.support;

import lockstep.app.bundled.Bundled;
import lockstep.simulator.internal.trace.TraceSource;

/** What a command's TRACE argument means. */
public final class TraceArgument {
  public static final String HELP =
      "A trace file in any form, - for standard input, or a bundled example.";

  private TraceArgument() {}

  /** A live trace has no end of its own, so Ctrl+C ends it. */
  public static TraceSource source(String argument, Console console) {
    TraceSource trace =
        argument.equals("-")
            ? TraceSource.of("standard input", console.in())
            : TraceSource.of(Bundled.TRACES.resolve(argument));
    if (isLive(argument, trace)) {
      console.interruption().handleBy(trace::cutOff);
    }
    return trace;
  }

  /** Named pipes and the files of tracefs claim to be empty. */
  public static boolean isLive(String argument, TraceSource trace) {
    return argument.equals("-")
        || trace.path().filter(path -> path.toFile().length() == 0).isPresent();
  }
}
