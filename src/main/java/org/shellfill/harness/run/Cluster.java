package org.shellfill.harness.run;

import java.util.List;
import org.shellfill.harness.slurm.Slurm;

/**
 * Where to send a run's points.
 *
 * @param taskCommand starts a JVM that plans the same run; given the path of a share's file as one
 *     more argument, it calls {@link Share#measure}
 */
public record Cluster(Slurm slurm, List<String> taskCommand) {}
