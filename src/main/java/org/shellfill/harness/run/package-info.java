/** Running experiments: the cache, parallel points, progress, and result folders. */
@NullMarked
package org.shellfill.harness.run;

import org.jspecify.annotations.NullMarked;
