package org.lpgrade.input.document;

/** As much of the text's look as changes what it says. */
public record Format(String font, boolean raised, boolean struck, boolean hidden) {
    public static final Format PLAIN = new Format("", false, false, false);

    public Format inFont(String name) {
        return new Format(name, raised, struck, hidden);
    }

    public Format raised(boolean is) {
        return new Format(font, is, struck, hidden);
    }

    public Format struck(boolean is) {
        return new Format(font, raised, is, hidden);
    }

    public Format hidden(boolean is) {
        return new Format(font, raised, struck, is);
    }

    /** Characters in this format, as {@link RichText}. */
    public String apply(String characters) {
        String text = hidden ? "" : SymbolFont.shown(characters, font);
        text = raised ? RichText.raised(text) : text;
        return struck ? RichText.struck(text) : text;
    }
}
