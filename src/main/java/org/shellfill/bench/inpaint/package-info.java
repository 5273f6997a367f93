/** Times the shell methods on whole frames, beside OpenCV's Telea. */
@NullMarked
package org.shellfill.bench.inpaint;

import org.jspecify.annotations.NullMarked;
