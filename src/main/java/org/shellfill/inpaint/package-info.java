/** Inpainters for any mask on any image. */
@NullMarked
package org.shellfill.inpaint;

import org.jspecify.annotations.NullMarked;
