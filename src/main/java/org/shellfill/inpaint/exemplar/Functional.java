package org.shellfill.inpaint.exemplar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shellfill.image.Size;
import org.shellfill.inpaint.exemplar.Difference.Tap;

/**
 * The energy E_T of SB 2022, eqs. 2 and 3, as a table of terms: one for each difference and
 * channel.
 *
 * <p>As in Algorithm 1, each order's part lies between 0 and 1: R_k is the number of valid
 * differences, which is the paper's 56 for a whole 3×3 patch.
 */
final class Functional {

  /** The weights of one order add up to this, but for rounding to whole numbers. */
  private static final double UNIT = 0x1p28;

  private record Term(Difference difference, int channel, int multiplicity) {}

  final Patch patch;
  final int[] firstTaps;
  final int[] offsets;
  final int[] coefficients;

  private final int[] orders;
  private final int[] multiplicities;

  /** Where each tap lies in the square that the patch reaches, in raster order. */
  private final int[] places;

  Functional(Patch patch, Size size, int channels) {
    this.patch = patch;
    List<Term> terms = new ArrayList<>();
    Difference.allIn(patch)
        .forEach(
            (difference, multiplicity) -> {
              for (int channel = 0; channel < channels; channel++) {
                terms.add(new Term(difference, channel, multiplicity));
              }
            });
    orders = terms.stream().mapToInt(term -> term.difference.order()).toArray();
    multiplicities = terms.stream().mapToInt(Term::multiplicity).toArray();
    int taps = terms.stream().mapToInt(term -> term.difference.taps().size()).sum();
    firstTaps = new int[terms.size() + 1];
    offsets = new int[taps];
    coefficients = new int[taps];
    places = new int[taps];
    int reach = patch.reach();
    int next = 0;
    for (int index = 0; index < terms.size(); index++) {
      Term term = terms.get(index);
      for (Tap tap : term.difference.taps()) {
        offsets[next] = term.channel * size.pixels() + tap.dy() * size.width() + tap.dx();
        coefficients[next] = tap.coefficient();
        places[next++] = (tap.dy() + reach) * (2 * reach + 1) + tap.dx() + reach;
      }
      firstTaps[index + 1] = next;
    }
  }

  int response(int term, float[] levels, int pixel) {
    int tap = firstTaps[term];
    if (orders[term] <= 1) {
      float first = levels[pixel + offsets[tap]];
      return (int) (orders[term] == 0 ? first : first - levels[pixel + offsets[tap + 1]]);
    }
    int sum = 0;
    for (; tap < firstTaps[term + 1]; tap++) {
      sum += coefficients[tap] * (int) levels[pixel + offsets[tap]];
    }
    return sum;
  }

  /** The causal patch of a pixel: only terms that read nothing unknown count (section 4). */
  Target target(Sheet sheet, int pixel, int hint, boolean allTies) {
    boolean[] readable = sheet.readableAround(pixel, patch.reach());
    int[] terms = new int[orders.length];
    int[] valid = new int[patch.order() + 1];
    int count = 0;
    for (int term = 0; term < orders.length; term++) {
      if (isValid(term, readable)) {
        terms[count++] = term;
        valid[orders[term]] += multiplicities[term];
      }
    }
    long[] orderWeights = new long[valid.length];
    Arrays.setAll(orderWeights, k -> Math.round(UNIT / valid[k] / power(Difference.scale(k))));
    int[] expected = new int[count];
    long[] weights = new long[count];
    for (int i = 0; i < count; i++) {
      expected[i] = response(terms[i], sheet.levels(), pixel);
      weights[i] = multiplicities[terms[i]] * orderWeights[orders[terms[i]]];
    }
    Box window = sheet.candidates().window(pixel);
    int width = sheet.size().width();
    boolean usable =
        sheet.candidates().contains(hint) && window.contains(hint % width, hint / width);
    return new Target(
        Arrays.copyOf(terms, count),
        expected,
        weights,
        valid[0],
        window,
        usable ? hint : -1,
        allTies);
  }

  /** E_T, from 0 to order + 1, for data whose range is so many levels. */
  double normalised(long energy, double range) {
    return (double) energy / UNIT / power(range);
  }

  private boolean isValid(int term, boolean[] readable) {
    for (int tap = firstTaps[term]; tap < firstTaps[term + 1]; tap++) {
      if (!readable[places[tap]]) {
        return false;
      }
    }
    return true;
  }

  private double power(double value) {
    return patch.squared() ? value * value : value;
  }
}
