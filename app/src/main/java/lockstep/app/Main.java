package lockstep.app;

import lockstep.app.cli.Cli;
import lockstep.app.cli.support.Console;

/** Runs a command, or opens the window. It is no JavaFX application, so commands load no JavaFX. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(Cli.run(Console.system(), args));
  }
}
