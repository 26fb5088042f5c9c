package lockstep.model.internal.check.explicit;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;

/** Shares numbered jobs among threads. */
final class Team {
  /** One of the jobs. No two run at once with the same {@code thread}. */
  interface Job {
    void run(int thread, int number);
  }

  private Team() {}

  /** Returns once no job is running. After a failure it starts no more, and throws that. */
  static void share(int threads, int jobs, Job job) {
    if (threads == 1) {
      for (int number = 0; number < jobs; number++) {
        job.run(0, number);
      }
      return;
    }
    var next = new AtomicInteger();
    var failure = new AtomicReference<Throwable>();
    IntStream.range(0, threads)
        .parallel()
        .forEach(
            thread -> {
              try {
                for (int n = next.getAndIncrement(); n < jobs; n = next.getAndIncrement()) {
                  job.run(thread, n);
                }
              } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
                next.set(jobs);
              }
            });
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    }
    if (failure.get() instanceof Error e) {
      throw e;
    }
  }
}
