package org.lpgrade.input.document;

/** The font Symbol has Greek letters and signs at the codes of other characters: what is stored as D shows as Δ. */
public final class SymbolFont {
    private static final String STORED = "ABDFGLPQSWabdefgjlmpqrstw*-¢£¥¬\u00AD®¯±³´·¸¹»×Þå¼";
    private static final String SHOWN = "ΑΒΔΦΓΛΠΘΣΩαβδεφγφλμπθρστω*−′≤∞←↑→↓±≥×·÷≠≈·⇒∑…";

    /** Word also stores the characters of such a font at their codes plus this. */
    private static final int PRIVATE_USE = 0xF000;

    /** From here on, Wingdings has arrows, of which Word makes one out of a typed {@code -->}. */
    private static final int FIRST_ARROW = 0xDF;

    private SymbolFont() {}

    /** What text in this font shows. */
    public static String shown(String text, String font) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            boolean shifted = (c & 0xFF00) == PRIVATE_USE;
            char code = shifted ? (char) (c - PRIVATE_USE) : c;
            if (font.startsWith("Wingdings") && code <= 0xFF && code != ' ') {
                shown.append(code >= FIRST_ARROW ? '→' : '■');
            } else {
                int index = shifted || font.equals("Symbol") ? STORED.indexOf(code) : -1;
                shown.append(index < 0 ? code : SHOWN.charAt(index));
            }
        }
        return shown.toString();
    }
}
