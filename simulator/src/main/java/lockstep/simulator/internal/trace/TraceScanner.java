package lockstep.simulator.internal.trace;

import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Runs through a trace on all cores, in bounded memory. Workers take turns to read a chunk, then
 * parse it side by side; the caller's thread delivers the chunks in file order.
 */
public final class TraceScanner {
  /** More would only queue up for the one stream. */
  private static final int MAX_WORKERS = 8;

  private static final int SLOTS_PER_WORKER = 4;
  private static final long CANCEL_CHECK_MILLIS = 50;

  private final TraceSource source;
  private final TraceText text;
  private final ChunkReader reader;
  private final BlockingQueue<Slot> free = new LinkedBlockingQueue<>();
  private final BlockingQueue<Slot> inOrder = new LinkedBlockingQueue<>();
  private final List<Thread> workers = new ArrayList<>();
  private boolean exhausted;
  private volatile boolean stopped;

  /** A chunk on its way, with the client's notes on it. */
  private static final class Slot {
    final Chunk chunk = new Chunk();
    final Batch batch;
    final Semaphore ready = new Semaphore(0);
    boolean filled;
    @Nullable Throwable failure;

    Slot(Batch batch) {
      this.batch = batch;
    }
  }

  TraceScanner(TraceSource source, TraceText text, long offset, TraceForm form) {
    this.source = source;
    this.text = text;
    this.reader = new ChunkReader(text, offset, form);
  }

  /**
   * Scans a whole trace, or until a batch says stop.
   *
   * @param batches called a few times, on this thread
   * @throws InputException if the trace cannot be read; the lines before the fault were delivered
   */
  public static ScanSummary scan(
      TraceSource source, Supplier<? extends Batch> batches, Progress progress) {
    try (TraceText text = source.open()) {
      return new TraceScanner(source, text, 0, TraceForm.UNKNOWN).run(1, batches, progress);
    }
  }

  ScanSummary run(long firstLine, Supplier<? extends Batch> batches, Progress progress) {
    var tally = new ScanSummary.Tally();
    long nextLine = firstLine;
    try {
      addWorker(batches);
      int cores = Math.min(MAX_WORKERS, Runtime.getRuntime().availableProcessors());
      while (true) {
        Slot slot = next(progress);
        if (slot == null) {
          break;
        }
        rethrow(slot.failure, nextLine);
        if (!slot.filled) {
          break;
        }
        slot.chunk.firstLine = nextLine;
        nextLine += slot.chunk.lineCount();
        tally.add(slot.chunk);
        if (!slot.batch.deliver(slot.chunk)) {
          break;
        }
        progress.report("Reading the trace", text.fractionRead());
        free.add(slot);
        if (workers.size() < cores) {
          addWorker(batches);
        }
      }
      return tally.summary();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      stopped = true;
      workers.forEach(Thread::interrupt);
    }
  }

  /** Workers join one by one, so that a short trace costs little. */
  private void addWorker(Supplier<? extends Batch> batches) {
    for (int i = 0; i < SLOTS_PER_WORKER; i++) {
      free.add(new Slot(batches.get()));
    }
    var worker = new Thread(this::work, "trace-scanner-" + workers.size());
    // One may be left waiting on a pipe that nobody writes to.
    worker.setDaemon(true);
    workers.add(worker);
    worker.start();
  }

  /** Null if the source was cut off while the workers waited for it. */
  private @Nullable Slot next(Progress progress) throws InterruptedException {
    do {
      progress.stopIfCancelled();
      Slot slot = inOrder.poll(CANCEL_CHECK_MILLIS, TimeUnit.MILLISECONDS);
      if (slot != null) {
        slot.ready.acquire();
        return slot;
      }
    } while (!source.isCutOff());
    return null;
  }

  private void rethrow(@Nullable Throwable failure, long line) {
    String name = source.name();
    if (failure instanceof EOFException) {
      throw new InputException(Location.of(name, line), "the compressed data is cut short");
    }
    if (failure instanceof IOException cause) {
      throw new InputException(
          Location.of(name, line), InputException.of(name, "read", cause).reason());
    }
    if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (failure instanceof Error error) {
      throw error;
    }
  }

  private void work() {
    try {
      while (!stopped) {
        Slot slot = free.take();
        if (!fill(slot)) {
          return;
        }
        try {
          if (slot.filled) {
            slot.chunk.parseInto(slot.batch);
          }
        } catch (RuntimeException | Error e) {
          slot.failure = e;
        }
        slot.ready.release();
      }
    } catch (InterruptedException e) {
      // The scan is over.
    }
  }

  /** Reads the next chunk, or the end, and queues it. False if another worker met the end. */
  private synchronized boolean fill(Slot slot) {
    if (exhausted || stopped) {
      return false;
    }
    slot.filled = false;
    try {
      slot.filled = !source.isCutOff() && reader.read(slot.chunk);
    } catch (IOException | RuntimeException | Error e) {
      slot.failure = e;
    }
    exhausted = !slot.filled;
    inOrder.add(slot);
    return true;
  }
}
