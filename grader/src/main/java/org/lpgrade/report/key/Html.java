package org.lpgrade.report.key;

import freemarker.template.utility.StringUtil;
import org.lpgrade.report.Drawing;
import org.lpgrade.report.Typeset;

/** The texts of templates/key.ftlh. */
final class Html implements Markup {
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
