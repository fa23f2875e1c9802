package org.lpgrade.render.latex;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Any text as LaTeX that prints it and does nothing else. pdflatex stops at a character that it has no glyph for, so
 * only known ones pass, and any other is printed as its code, such as [U+6F22].
 */
final class LatexText {
    private static final Map<Integer, String> MATH = table("""
            − -  ≤ \\le  ≥ \\ge  ≠ \\ne  ≈ \\approx  → \\to  · \\cdot  × \\times  ± \\pm  ∞ \\infty  ∑ \\sum  ∈ \\in
            α \\alpha  β \\beta  γ \\gamma  δ \\delta  ε \\varepsilon  ζ \\zeta  η \\eta  θ \\theta  ι \\iota  κ \\kappa
            λ \\lambda  μ \\mu  ν \\nu  ξ \\xi  ο o  π \\pi  ρ \\rho  σ \\sigma  ς \\varsigma  τ \\tau  υ \\upsilon
            φ \\varphi  χ \\chi  ψ \\psi  ω \\omega  Γ \\Gamma  Δ \\Delta  Θ \\Theta  Λ \\Lambda  Ξ \\Xi  Π \\Pi
            Σ \\Sigma  Φ \\Phi  Ψ \\Psi  Ω \\Omega  ² ^2  ³ ^3
            ₀ _0  ₁ _1  ₂ _2  ₃ _3  ₄ _4  ₅ _5  ₆ _6  ₇ _7  ₈ _8  ₉ _9
            """);
    private static final Map<Integer, String> TEXT = table("""
            \\ \\textbackslash{}  { \\{  } \\}  $ \\$  & \\&  # \\#  % \\%  _ \\_  ^ \\^{}  ~ \\~{}  [ {[}  ] {]}
            < \\textless{}  > \\textgreater{}  | \\textbar{}  " ''  ` {`}  – --  — ---  … \\dots{}  ‘ {`}  ’ '  “ ``  ” ''
            « \\leftquote{}  » \\rightquote{}  № \\numero{}  § \\S{}
            """);
    /** ASCII, and those accents and letters that even LaTeX's oldest font encoding has. */
    private static final Pattern LATIN = Pattern.compile(
            "[!-~ßæÆøØœŒłŁ]|[A-Za-z][\u0300-\u0303\u0308]|[cCnNsSzZrReE]\u030c|[cCsS]\u0327|[aA]\u030a");

    private LatexText() {}

    static String escape(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .mapToObj(LatexText::escape)
                .collect(Collectors.joining())
                .replaceAll(" {2,}", " ");
    }

    /** The Russian, Ukrainian, Belarusian and Serbian letters. */
    static boolean isCyrillic(int c) {
        return (c > 'Ѐ' && c <= 'џ' && "ЍѐѝЃѓЌќ".indexOf(c) < 0) || c == 'Ґ' || c == 'ґ';
    }

    static Optional<String> mathCommand(int c) {
        return Optional.ofNullable(MATH.get(c)).map(command -> command.startsWith("\\") ? command + " " : command);
    }

    private static String escape(int c) {
        String character = Character.toString(c);
        if (Character.isSpaceChar(c) || Character.isISOControl(c)) {
            return c == '\u00a0' ? "~" : " ";
        }
        if (TEXT.containsKey(c)) {
            return TEXT.get(c);
        }
        if (MATH.containsKey(c)) {
            return "\\ensuremath{" + MATH.get(c) + "}";
        }
        boolean known = isCyrillic(c)
                || (c < 0x180
                        && LATIN.matcher(Normalizer.normalize(character, Normalizer.Form.NFD))
                                .matches());
        return known ? character : String.format(Locale.ROOT, "{[}U+%04X{]}", c);
    }

    /** Parses a list in which each character is followed by its command. */
    private static Map<Integer, String> table(String pairs) {
        Map<Integer, String> table = new HashMap<>();
        String[] words = pairs.strip().split("\\s+", -1);
        for (int i = 0; i < words.length; i += 2) {
            table.put(words[i].codePointAt(0), words[i + 1]);
        }
        return Map.copyOf(table);
    }
}
