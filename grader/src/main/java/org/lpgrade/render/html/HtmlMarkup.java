package org.lpgrade.render.html;

import freemarker.template.utility.StringUtil;
import org.lpgrade.render.Typeset;
import org.lpgrade.render.document.Markup;
import org.lpgrade.render.picture.Drawing;

/** Turns words, formulas and pictures into HTML for templates/key.ftlh. */
public final class HtmlMarkup implements Markup {
    @Override
    public String words(String text) {
        return StringUtil.XHTMLEnc(text);
    }

    @Override
    public String formula(String text) {
        // A line may break after an operator or a comma, and nowhere else. Here every hyphen is a minus.
        return Typeset.html(text.replace("->", "→").replace('-', '−').replaceAll("(?<! [+−]|,) ", "\u00a0"));
    }

    @Override
    public String picture(Drawing drawing) {
        return drawing.svg();
    }
}
