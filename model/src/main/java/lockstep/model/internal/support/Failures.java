package lockstep.model.internal.support;

/** Words whatever was thrown for the user, who never sees a stack trace unasked. */
public final class Failures {
  private Failures() {}

  /** The cause, in lower case, to follow a colon. */
  public static String reason(Throwable failure) {
    if (failure instanceof InputException || failure instanceof LimitException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof OutOfMemoryError) {
      return "out of memory; allow more with JAVA_OPTS=-Xmx8g";
    }
    if (Boolean.getBoolean("lockstep.debug")) {
      failure.printStackTrace(System.err);
    }
    return "a fault in Lockstep: " + failure;
  }

  /** The cause, to stand alone. */
  public static String describe(Throwable failure) {
    boolean startsWithFile =
        failure instanceof InputException input && input.location().isPresent();
    return startsWithFile ? reason(failure) : Wording.capitalised(reason(failure));
  }
}
