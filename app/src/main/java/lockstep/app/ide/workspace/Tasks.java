package lockstep.app.ide.workspace;

import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import lockstep.model.internal.support.Progress;
import org.jspecify.annotations.Nullable;

/** Runs long work off the JavaFX thread, with progress and Cancel in the status bar. */
public final class Tasks {
  private final ObservableList<Job> running = FXCollections.observableArrayList();
  private final Notices notices;

  Tasks(Notices notices) {
    this.notices = notices;
  }

  /** The jobs whose threads have not ended, oldest first. */
  public ObservableList<Job> running() {
    return running;
  }

  /** Starts work. Its result comes on the JavaFX thread; a failure becomes a notice. */
  public <T> Job run(String title, Function<Progress, T> work, Consumer<T> done) {
    return run(title, work, done, notices::failed);
  }

  /**
   * Starts work. Unless {@link Job#cancel} is called, just one of the two callbacks follows on the
   * JavaFX thread; the user's own Cancel comes to {@code failed} as a CancellationException.
   */
  public <T> Job run(
      String title, Function<Progress, T> work, Consumer<T> done, Consumer<Throwable> failed) {
    var job = new Job(title, failed);
    running.add(job);
    var thread =
        new Thread(
            () -> {
              Runnable outcome = outcome(job, work, done, failed);
              Platform.runLater(
                  () -> {
                    try {
                      if (!job.isCancelled()) {
                        job.cancel();
                        notices.attempt(outcome);
                      }
                    } finally {
                      running.remove(job);
                    }
                  });
            },
            title);
    thread.setDaemon(true);
    thread.start();
    return job;
  }

  private static <T> Runnable outcome(
      Job job, Function<Progress, T> work, Consumer<T> done, Consumer<Throwable> failed) {
    try {
      T result = work.apply(job);
      return () -> done.accept(result);
    } catch (RuntimeException | Error failure) {
      return () -> failed.accept(failure);
    }
  }

  /** A place for one job at a time, such as the check of the latest edit. */
  public Slot slot() {
    return new Slot();
  }

  /** Starting a job here cancels the one before it. */
  public final class Slot {
    private @Nullable Job job;

    private Slot() {}

    public <T> void run(String title, Function<Progress, T> work, Consumer<T> done) {
      run(title, work, done, notices::failed);
    }

    public <T> void run(
        String title, Function<Progress, T> work, Consumer<T> done, Consumer<Throwable> failed) {
      cancel();
      job = Tasks.this.run(title, work, done, failed);
    }

    public void cancel() {
      if (job != null) {
        job.cancel();
      }
    }
  }
}
