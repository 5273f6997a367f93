/**
 * Scenes that the program draws itself, and the means to cache and show them. Drawing is plain
 * arithmetic, so a scene has the same bits on every JDK.
 */
@NullMarked
package org.shellfill.experiment.scene;

import org.jspecify.annotations.NullMarked;
