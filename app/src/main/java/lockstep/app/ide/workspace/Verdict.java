package lockstep.app.ide.workspace;

import java.util.List;
import lockstep.model.internal.check.CheckReport;
import lockstep.model.internal.check.Finding;

/** What is known of the model as it now is. */
public sealed interface Verdict {
  /** What to mark and list. While checking, they may name things that an edit has removed. */
  List<Finding> findings();

  /** The check is running; the findings are those from before the edit. */
  record Pending(List<Finding> findings) implements Verdict {}

  record Complete(CheckReport report) implements Verdict {
    @Override
    public List<Finding> findings() {
      return report.findings();
    }
  }

  /** The check was cancelled or met a limit. Its findings are true, but may not be all. */
  record Stopped(String reason, List<Finding> findings) implements Verdict {}
}
