package lockstep.model.internal.support;

/** A place in an input. Lines and columns count from 1; 0 means unknown. */
public record Location(String file, long line, int column) {
  public static Location of(String file) {
    return new Location(file, 0, 0);
  }

  public static Location of(String file, long line) {
    return new Location(file, line, 0);
  }

  @Override
  public String toString() {
    return file + (line > 0 ? ":" + line : "") + (line > 0 && column > 0 ? ":" + column : "");
  }
}
