package lockstep.model.internal.support;

/** No answer within a limit, which the message states. The command line exits 3. */
public class LimitException extends RuntimeException {
  public LimitException(String message) {
    super(message);
  }
}
