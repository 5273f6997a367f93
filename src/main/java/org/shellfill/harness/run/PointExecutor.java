package org.shellfill.harness.run;

import java.util.List;
import org.shellfill.harness.Progress;

/** Where points are measured. */
interface PointExecutor {
  /** Starts the tasks in the order given, and returns when the listener knows the fate of each. */
  void execute(List<Task> tasks, Listener listener) throws InterruptedException;

  /** Called from any thread. */
  interface Listener {
    Progress progressOf(Task task);

    void measured(Task task, Reading reading);

    void failed(Task task, Throwable cause);
  }
}
