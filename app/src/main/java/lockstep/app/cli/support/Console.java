package lockstep.app.cli.support;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/**
 * A command's streams. Results go to {@code out}, which is buffered; all else goes to {@code err}.
 *
 * @param interactive whether a person is watching, and so wants to see progress
 */
public record Console(
    InputStream in,
    PrintWriter out,
    PrintWriter err,
    boolean interactive,
    Interruption interruption) {
  public Console(InputStream in, PrintWriter out, PrintWriter err, boolean interactive) {
    this(in, out, err, interactive, new Interruption());
  }

  public static Console system() {
    return new Console(
        System.in,
        new PrintWriter(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8),
        new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
        // Java cannot tell whether standard error is a terminal; the launcher can.
        Boolean.getBoolean("lockstep.terminal"));
  }

  public void warn(String message) {
    err.println("lockstep: warning: " + message);
  }

  /** Ends a command that chose this exit code, and gives the final one. */
  public int finish(int exit) {
    boolean unwritten = out.checkError();
    if (unwritten) {
      err.println("lockstep: standard output could not be written in full");
    }
    err.flush();
    interruption.finish();
    return unwritten && exit == Exit.HOLDS ? Exit.BAD_INPUT : exit;
  }

  /** Shows progress on a terminal only. Close it before printing results. */
  public ProgressLine progress() {
    return new ProgressLine(err, interactive);
  }
}
