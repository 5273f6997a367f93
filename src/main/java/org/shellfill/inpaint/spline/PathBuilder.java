package org.shellfill.inpaint.spline;

import org.apache.batik.parser.AWTPathProducer;

/**
 * Batik's path builder with one correction: a smooth curve mirrors the last control point only
 * after a curve of its own degree (SVG 1.1, sections 8.3.6 and 8.3.7).
 */
final class PathBuilder extends AWTPathProducer {

  private static final int QUADRATIC = 2;
  private static final int CUBIC = 3;

  private int lastDegree;

  @Override
  public void curvetoCubicRel(float x1, float y1, float x2, float y2, float x, float y) {
    begin(CUBIC);
    super.curvetoCubicRel(x1, y1, x2, y2, x, y);
  }

  @Override
  public void curvetoCubicAbs(float x1, float y1, float x2, float y2, float x, float y) {
    begin(CUBIC);
    super.curvetoCubicAbs(x1, y1, x2, y2, x, y);
  }

  @Override
  public void curvetoCubicSmoothRel(float x2, float y2, float x, float y) {
    begin(CUBIC);
    super.curvetoCubicSmoothRel(x2, y2, x, y);
  }

  @Override
  public void curvetoCubicSmoothAbs(float x2, float y2, float x, float y) {
    begin(CUBIC);
    super.curvetoCubicSmoothAbs(x2, y2, x, y);
  }

  @Override
  public void curvetoQuadraticRel(float x1, float y1, float x, float y) {
    begin(QUADRATIC);
    super.curvetoQuadraticRel(x1, y1, x, y);
  }

  @Override
  public void curvetoQuadraticAbs(float x1, float y1, float x, float y) {
    begin(QUADRATIC);
    super.curvetoQuadraticAbs(x1, y1, x, y);
  }

  @Override
  public void curvetoQuadraticSmoothRel(float x, float y) {
    begin(QUADRATIC);
    super.curvetoQuadraticSmoothRel(x, y);
  }

  @Override
  public void curvetoQuadraticSmoothAbs(float x, float y) {
    begin(QUADRATIC);
    super.curvetoQuadraticSmoothAbs(x, y);
  }

  private void begin(int degree) {
    if (degree != lastDegree) {
      xCenter = currentX;
      yCenter = currentY;
    }
    lastDegree = degree;
  }
}
