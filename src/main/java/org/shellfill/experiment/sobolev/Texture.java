package org.shellfill.experiment.sobolev;

import static org.shellfill.experiment.scene.Ripples.noise;
import static org.shellfill.experiment.scene.Ripples.wave;

import org.shellfill.harness.Names;

/** Endless textures that almost repeat: a pattern, warped by a pixel or so, under uneven light. */
enum Texture {
  WEAVE,
  BRICKS,
  DOTS,
  GRAIN;

  /** The grey level. No period is a whole number of pixels. */
  double at(double x, double y) {
    double u = x + 1.2 * noise(x / 23, y / 23);
    double v = y + 1.2 * noise(x / 23 + 50, y / 23);
    return 128 + 70 * pattern(u, v) + 10 * noise(x / 31, y / 31 + 50) + 6 * noise(x, y);
  }

  private double pattern(double u, double v) {
    return switch (this) {
      case WEAVE -> wave(u / 8.6) * wave(v / 10.4);
      case BRICKS -> bricks(u / 13.4, v / 7.3);
      case DOTS -> (wave(u / 9.3) + wave(u / 18.6 + v / 10.7) + wave(u / 18.6 - v / 10.7)) / -2.5;
      case GRAIN -> 0.8 * wave((u + 0.4 * v) / 7.7) + 0.3 * noise((u + 0.4 * v) / 2, v / 12);
    };
  }

  /** Bricks of different shades in running bond, with pale joints at whole coordinates. */
  private static double bricks(double along, double up) {
    double course = Math.floor(up);
    double shifted = along + course / 2;
    double joint = Math.max(0, Math.max(-4 * wave(shifted) - 3, -2 * wave(up) - 1));
    double brick = -0.6 + 0.25 * noise(Math.floor(shifted), course);
    return brick + joint * (1 - brick);
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
