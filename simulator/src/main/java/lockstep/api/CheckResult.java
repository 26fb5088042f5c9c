package lockstep.api;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** The verdicts on a model. */
public interface CheckResult {
  /** Whether there is no finding of error level. */
  boolean holds();

  /** The number of reachable states. */
  BigInteger states();

  /** The number of reachable transitions, self-loops included. */
  BigInteger transitions();

  /** Errors first, then warnings. */
  List<Problem> problems();

  /** One finding. */
  interface Problem {
    /** As in the JSON of {@code lockstep check}: "blocking", "dead-event" and so on. */
    String kind();

    String message();

    /** A shortest trace that shows it, where there is one. */
    Optional<List<String>> trace();
  }
}
