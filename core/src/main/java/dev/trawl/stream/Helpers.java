package dev.trawl.stream;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RecursiveAction;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;

/**
 * Asks an executor for help with a queue of jobs, which the caller would otherwise do itself. The
 * executor gets only tasks that point at the queue, so once that is emptied it holds none of them.
 */
final class Helpers {
  private final Executor executor;
  private final int most;
  private final Queue<Runnable> jobs = new ConcurrentLinkedQueue<>();

  /** The tasks that have been handed over and have not ended. */
  private final Deque<Task> tasks = new ArrayDeque<>();

  Helpers(Executor executor, int most) {
    this.executor = executor;
    this.most = most;
  }

  void offer(Runnable job) {
    jobs.add(job);
    tasks.removeIf(Task::isDone);
    if (tasks.size() < most) {
      Task task = new Task(jobs);
      tasks.push(task);
      try {
        executor.execute(task);
      } catch (RejectedExecutionException e) {
        tasks.pop(); // A full executor is no reason to fail, since the caller searches too.
      }
    }
  }

  void withdraw(Runnable job) {
    jobs.remove(job);
  }

  /** Drops the jobs, and takes the tasks back where the executor allows it. */
  void dismiss() {
    jobs.clear();
    for (Task task : tasks) {
      if (executor instanceof ThreadPoolExecutor pool) {
        pool.remove(task);
      } else if (executor instanceof ForkJoinPool) {
        task.tryUnfork();
      }
    }
  }

  @SuppressWarnings("serial") // Never serialized.
  private static final class Task extends RecursiveAction implements Runnable {
    private final Queue<Runnable> jobs;

    Task(Queue<Runnable> jobs) {
      this.jobs = jobs;
    }

    @Override
    public void run() {
      quietlyInvoke();
    }

    @Override
    protected void compute() {
      for (Runnable job = jobs.poll(); job != null; job = jobs.poll()) {
        job.run();
      }
    }
  }
}
