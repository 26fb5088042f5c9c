package lockstep.app.cli;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import lockstep.app.bundled.Bundled;
import lockstep.app.cli.support.Console;
import lockstep.app.cli.support.Exit;
import lockstep.model.internal.support.Failures;
import lockstep.model.internal.support.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Finds the command, runs it, and turns whatever goes wrong into a message and an exit code. */
public final class Cli {
  private static final List<String> COMMANDS =
      List.of(
          "check",
          "step",
          "replay",
          "convert",
          "compare",
          "monitor",
          "latency",
          "sched",
          "examples");

  private Cli() {}

  /** Whether the arguments are no command, but only files or examples to open, or none at all. */
  public static boolean asksForWindow(String... args) {
    return args.length == 0
        || (!COMMANDS.contains(args[0]) && Arrays.stream(args).allMatch(Cli::canBeOpened));
  }

  private static boolean canBeOpened(String argument) {
    return new File(argument).isFile()
        || Arrays.stream(Bundled.values()).anyMatch(shelf -> shelf.find(argument).isPresent());
  }

  public static int run(Console console, String... args) {
    try {
      return parser(console, args).execute(args);
    } catch (OutOfMemoryError | StackOverflowError e) {
      return fail(console, e);
    } finally {
      console.out().flush();
      console.err().flush();
    }
  }

  private static CommandLine parser(Console console, String... args) {
    var root =
        new CommandLine(CommandSpec.create().name("lockstep").mixinStandardHelpOptions(true));
    // Building a command's parser is slow, so only the one that was asked for is built.
    for (String name :
        args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS) {
      try {
        String type =
            "lockstep.app.cli."
                + name
                + "."
                + Character.toUpperCase(name.charAt(0))
                + name.substring(1)
                + "Command";
        root.addSubcommand(Class.forName(type).getConstructor(Console.class).newInstance(console));
      } catch (ReflectiveOperationException e) {
        if (args.length > 0 && args[0].equals(name)) {
          throw new InputException("no command is named " + name);
        }
      }
    }
    return root.setOut(console.out())
        .setErr(console.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler((failure, command, parsed) -> fail(console, failure));
  }

  private static int fail(Console console, Throwable failure) {
    boolean badInput = failure instanceof InputException;
    console
        .err()
        .println("lockstep: " + (badInput ? "" : "no answer: ") + Failures.reason(failure));
    return badInput ? Exit.BAD_INPUT : Exit.NO_ANSWER;
  }
}
