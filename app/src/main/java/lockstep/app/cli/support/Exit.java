package lockstep.app.cli.support;

/** The exit codes that scripts rely on. */
public final class Exit {
  public static final int HOLDS = 0;
  public static final int FAILS = 1;
  public static final int BAD_INPUT = 2;
  public static final int NO_ANSWER = 3;

  private Exit() {}
}
