package org.shellfill.report;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns any text into ASCII that pdflatex sets with no package. A character that it cannot set is
 * shown by its code point, as [U+6F22].
 */
final class LatexText {
  private static final String TEXT_SYMBOLS =
      """
      #\\# $\\$ %\\% &\\& _\\_ {\\{ }\\} \\\\textbackslash{} ~\\textasciitilde{} ^\\textasciicircum{}
      <\\textless{} >\\textgreater{} |\\textbar{} "\\texttt{\\char34} `\\texttt{\\char18} –{--} —{---}
      ‘{`} ’{'} “{``} ”{''} …\\dots{} §\\S{} ß\\ss{} ø\\o{} Ø\\O{} æ\\ae{} Æ\\AE{} œ\\oe{} Œ\\OE{}
      ł\\l{} Ł\\L{} ı\\i{} ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX
      """;

  private static final String MATH_SYMBOLS =
      """
      α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon ϵ\\epsilon ζ\\zeta η\\eta θ\\theta ϑ\\vartheta
      ι\\iota κ\\kappa λ\\lambda μ\\mu ν\\nu ξ\\xi οo π\\pi ρ\\rho σ\\sigma ς\\varsigma τ\\tau
      υ\\upsilon φ\\varphi ϕ\\phi χ\\chi ψ\\psi ω\\omega Γ\\Gamma Δ\\Delta Θ\\Theta Λ\\Lambda Ξ\\Xi
      Π\\Pi Σ\\Sigma Υ\\Upsilon Φ\\Phi Ψ\\Psi Ω\\Omega ∞\\infty ′{}' ″{}'' °{}^\\circ ±\\pm ∓\\mp
      ×\\times ÷\\div ·\\cdot ⋅\\cdot −- ⁄/ ∗\\ast ≤\\leq ≥\\geq ≠\\neq ≈\\approx ≡\\equiv ∼\\sim ≪\\ll
      ≫\\gg ∝\\propto →\\to ←\\leftarrow ↔\\leftrightarrow ↑\\uparrow ↓\\downarrow ⇒\\Rightarrow
      √\\surd ∂\\partial ∇\\nabla ∑\\sum ∏\\prod ∫\\int ∈\\in ⊂\\subset ⊆\\subseteq ∩\\cap ∪\\cup
      ∅\\emptyset ⊥\\perp ∠\\angle ‖\\| ∥\\| ⟨\\langle ⟩\\rangle ⌊\\lfloor ⌋\\rfloor ⌈\\lceil ⌉\\rceil
      ℓ\\ell •\\bullet †\\dagger
      """;

  private static final Map<Integer, String> SYMBOLS = symbols();

  /** Combining marks, and the one-letter commands for them in the same order. */
  private static final String MARKS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";

  private static final String ACCENTS = "`'^~=u.\"rHvc";
  private static final String MATH = "\\ensuremath{";
  private static final Map<Character, String> MATH_ACCENTS =
      Map.of('^', "\\hat", '~', "\\tilde", '=', "\\bar", '.', "\\dot");
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱᵖᵀ";
  private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₊₋ₕᵢⱼₖₙₚᵣₓ";
  private static final Pattern LETTER_WITH_MARKS = Pattern.compile("\\P{M}\\p{M}*|\\p{M}+");

  /** Pairs that TeX would join into a dash or a quotation mark. */
  private static final Pattern LIGATURE = Pattern.compile("([-',])(?=\\1)");

  private LatexText() {}

  static String escape(String text) {
    String composed = Normalizer.normalize(PlainText.oneLine(text), Normalizer.Form.NFC);
    StringBuilder latex = new StringBuilder();
    Matcher letters = LETTER_WITH_MARKS.matcher(composed);
    Matcher ligature = LIGATURE.matcher(composed);
    while (letters.find()) {
      latex.append(letter(letters.group()));
      if (ligature.region(letters.start(), composed.length()).lookingAt()) {
        latex.append("{}");
      }
    }
    return latex.toString();
  }

  private static String letter(String letter) {
    int first = letter.codePointAt(0);
    if (letter.length() == 1 && SYMBOLS.containsKey(first)) {
      return symbol(first);
    }
    StringBuilder latex = new StringBuilder();
    for (int part : Normalizer.normalize(letter, Normalizer.Form.NFKD).codePoints().toArray()) {
      int accent = MARKS.indexOf(part);
      if (accent >= 0
          && latex.indexOf(MATH) == 0
          && MATH_ACCENTS.containsKey(ACCENTS.charAt(accent))) {
        latex.insert(MATH.length(), MATH_ACCENTS.get(ACCENTS.charAt(accent)) + "{").append('}');
      } else if (accent >= 0) {
        latex.insert(0, "\\" + ACCENTS.charAt(accent) + "{").append('}');
      } else {
        latex.append(symbol(part));
      }
    }
    if (SUPERSCRIPTS.indexOf(first) >= 0) {
      return "\\textsuperscript{" + latex + "}";
    }
    return SUBSCRIPTS.indexOf(first) >= 0 ? "\\textsubscript{" + latex + "}" : latex.toString();
  }

  private static String symbol(int codePoint) {
    String literal =
        codePoint <= '~'
            ? Character.toString(codePoint)
            : String.format(Locale.ROOT, "[U+%04X]", codePoint);
    return SYMBOLS.getOrDefault(codePoint, literal);
  }

  /** Each word of the lists is a character followed by its LaTeX. */
  private static Map<Integer, String> symbols() {
    Map<Integer, String> symbols = new HashMap<>();
    Pattern space = Pattern.compile("\\s+");
    space
        .splitAsStream(TEXT_SYMBOLS)
        .forEach(word -> symbols.put(word.codePointAt(0), word.substring(1)));
    space
        .splitAsStream(MATH_SYMBOLS)
        .forEach(word -> symbols.put(word.codePointAt(0), MATH + word.substring(1) + "}"));
    return Map.copyOf(symbols);
  }
}
