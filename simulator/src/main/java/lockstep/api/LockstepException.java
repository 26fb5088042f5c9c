package lockstep.api;

import java.util.function.Supplier;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.LimitException;

/** Bad input, or no answer within a limit. The message is fit to show to a user. */
public final class LockstepException extends RuntimeException {
  private LockstepException(RuntimeException cause) {
    super(cause.getMessage(), cause);
  }

  /** True if time, memory or size ran out; false if the input is at fault. */
  public boolean isLimit() {
    return getCause() instanceof LimitException;
  }

  static <T> T translating(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException | LimitException e) {
      throw new LockstepException(e);
    }
  }
}
