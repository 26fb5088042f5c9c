package lockstep.app.bundled;

import static java.util.Objects.requireNonNullElse;

/** The release, as the jar's manifest gives it. */
public final class Version {
  private Version() {}

  /** "Lockstep 1.0.0". */
  public static String line() {
    return "Lockstep "
        + requireNonNullElse(
            Version.class.getPackage().getImplementationVersion(), "(not packaged)");
  }
}
