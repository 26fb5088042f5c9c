package lockstep.app;

import lockstep.app.cli.Cli;
import lockstep.app.cli.support.Console;
import lockstep.app.ide.Ide;

/** Runs a command, or opens the window. It is no JavaFX application, so commands load no JavaFX. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(Cli.asksForWindow(args) ? Ide.run(args) : Cli.run(Console.system(), args));
  }
}
