/** Slurm's commands, job arrays and job states. */
@NullMarked
package org.shellfill.harness.slurm;

import org.jspecify.annotations.NullMarked;
