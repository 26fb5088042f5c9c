package lockstep.app.cli;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import lockstep.app.bundled.Bundled;
import lockstep.app.bundled.Version;
import lockstep.app.cli.check.CheckCommand;
import lockstep.app.cli.compare.CompareCommand;
import lockstep.app.cli.convert.ConvertCommand;
import lockstep.app.cli.examples.ExamplesCommand;
import lockstep.app.cli.latency.LatencyCommand;
import lockstep.app.cli.monitor.MonitorCommand;
import lockstep.app.cli.replay.ReplayCommand;
import lockstep.app.cli.sched.SchedCommand;
import lockstep.app.cli.step.StepCommand;
import lockstep.app.cli.support.Console;
import lockstep.app.cli.support.Exit;
import lockstep.model.internal.support.Failures;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Wording;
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
      if (args.length > 0 && !args[0].startsWith("-") && !COMMANDS.contains(args[0])) {
        throw unknown(args);
      }
      return console.finish(parser(console, args).execute(args));
    } catch (RuntimeException | Error e) {
      return console.finish(fail(console, e));
    }
  }

  private static InputException unknown(String... args) {
    String word =
        Arrays.stream(args).filter(each -> !canBeOpened(each)).findFirst().orElse(args[0]);
    String hint =
        Wording.didYouMean(
            word,
            Stream.concat(COMMANDS.stream(), Bundled.names().stream())
                .filter(name -> !name.equals(word))
                .toList());
    return new InputException(
        COMMANDS.contains(word)
            ? "the command comes first, as in 'lockstep " + word + " " + args[0] + "'"
            : "'"
                + word
                + "' is no command, file or example"
                + (hint.isEmpty() ? "; see 'lockstep --help'" : hint));
  }

  private static CommandLine parser(Console console, String... args) {
    CommandSpec spec = CommandSpec.create().name("lockstep").mixinStandardHelpOptions(true);
    spec.usageMessage()
        .customSynopsis(
            "lockstep [FILE | EXAMPLE]...     open the window",
            "       lockstep COMMAND [ARGUMENT]...   see lockstep COMMAND --help")
        .description("Draw, check and replay modular automata models.")
        .footer("%nExit: 0 the property holds, 1 it does not, 2 bad usage or input, 3 no answer.");
    var root = new CommandLine(spec);
    // Building a command's parser is slow, so only the one that was asked for is built.
    for (String name :
        args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS) {
      root.addSubcommand(command(name, console));
    }
    spec.version(Version.line());
    root.getSubcommands()
        .values()
        .forEach(command -> command.getCommandSpec().version(Version.line()));
    return root.setOut(console.out())
        .setParameterExceptionHandler((failure, unused) -> fail(console, misuse(failure)))
        .setErr(console.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler((failure, command, parsed) -> fail(console, failure));
  }

  private static Object command(String name, Console console) {
    return switch (name) {
      case "check" -> new CheckCommand(console);
      case "step" -> new StepCommand(console);
      case "replay" -> new ReplayCommand(console);
      case "convert" -> new ConvertCommand(console);
      case "compare" -> new CompareCommand(console);
      case "monitor" -> new MonitorCommand(console);
      case "latency" -> new LatencyCommand(console);
      case "sched" -> new SchedCommand(console);
      case "examples" -> new ExamplesCommand(console);
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static InputException misuse(CommandLine.ParameterException failure) {
    CommandSpec command = failure.getCommandLine().getCommandSpec();
    String hint =
        failure instanceof CommandLine.UnmatchedArgumentException unmatched
                && unmatched.isUnknownOption()
            ? Wording.didYouMean(unmatched.getUnmatched().get(0), command.optionsMap().keySet())
            : "";
    return new InputException(
        failure.getMessage() + hint + "\nSee '" + command.qualifiedName() + " --help'.");
  }

  private static int fail(Console console, Throwable failure) {
    boolean badInput = failure instanceof InputException;
    console
        .err()
        .println("lockstep: " + (badInput ? "" : "no answer: ") + Failures.reason(failure));
    return badInput ? Exit.BAD_INPUT : Exit.NO_ANSWER;
  }
}
