package org.lpgrade.render.html;

import freemarker.cache.ClassTemplateLoader;
import freemarker.cache.FileTemplateLoader;
import freemarker.cache.MultiTemplateLoader;
import freemarker.cache.TemplateLoader;
import freemarker.core.HTMLOutputFormat;
import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.SimpleObjectWrapper;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import freemarker.template.TemplateMethodModelEx;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.utility.DeepUnwrap;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lpgrade.common.Codes;
import org.lpgrade.render.Typeset;
import org.lpgrade.render.Wording;

/**
 * Fills the FreeMarker templates, the instructor's own first. A template sees only maps, lists, strings, numbers and
 * booleans, so it cannot reach Java. It also has {@code lang}, {@code t("key", {"name": value})} for the wording, and
 * {@code math(text)} for {@link Typeset}.
 */
public final class Templates {
    private static final int USUAL_BYTES = 96 << 10;

    private final Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
    private final Wording wording;

    public Templates(Wording wording) {
        this.wording = wording;
        configuration.setTemplateLoader(loader(wording.ownTemplates()));
        configuration.setObjectWrapper(new SimpleObjectWrapper(Configuration.VERSION_2_3_34));
        configuration.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
        configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        configuration.setLogTemplateExceptions(false);
        configuration.setWrapUncheckedExceptions(true);
        configuration.setDefaultEncoding("UTF-8");
        configuration.setURLEscapingCharset("UTF-8");
        configuration.setLocale(Locale.ROOT);
        configuration.setLocalizedLookup(false);
        configuration.setNumberFormat("c");
        configuration.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
        configuration.setSharedVariable("t", (TemplateMethodModelEx) this::translate);
        configuration.setSharedVariable("math", (TemplateMethodModelEx) Templates::typeset);
    }

    public Wording wording() {
        return wording;
    }

    /** A name that ends in {@code .ftlh} escapes every value as HTML. */
    public String render(String name, Map<String, ?> model) {
        Writer text = new StringWriter();
        process(name, model, text);
        return text.toString();
    }

    /** The same in UTF-8, with no whole copy of the page as a string on the way. */
    public byte[] renderBytes(String name, Map<String, ?> model) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(USUAL_BYTES);
        process(name, model, new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8)));
        return bytes.toByteArray();
    }

    /** FreeMarker flushes the writer when it is done. */
    private void process(String name, Map<String, ?> model, Writer out) {
        Map<String, Object> root = new HashMap<>(model);
        root.put("lang", Codes.of(wording.language()));
        try {
            configuration.getTemplate(name).process(root, out);
        } catch (IOException | TemplateException e) {
            throw new BadTemplateException("template " + name + ": " + e.getMessage(), e);
        }
    }

    private Object translate(List<?> arguments) throws TemplateModelException {
        Map<String, Object> values = new HashMap<>();
        if (arguments.size() > 1 && DeepUnwrap.unwrap((TemplateModel) arguments.get(1)) instanceof Map<?, ?> given) {
            given.forEach((name, value) -> values.put(String.valueOf(name), value));
        }
        return wording.text(String.valueOf(DeepUnwrap.unwrap((TemplateModel) arguments.get(0))), values);
    }

    private static Object typeset(List<?> arguments) throws TemplateModelException {
        if (arguments.size() != 1 || !(arguments.get(0) instanceof TemplateModel text)) {
            throw new TemplateModelException("math takes one text");
        }
        return HTMLOutputFormat.INSTANCE.fromMarkup(Typeset.html(String.valueOf(DeepUnwrap.unwrap(text))));
    }

    private static TemplateLoader loader(@Nullable Path own) {
        TemplateLoader packed = new ClassTemplateLoader(Templates.class, "/templates");
        try {
            return own == null
                    ? packed
                    : new MultiTemplateLoader(new TemplateLoader[] {new FileTemplateLoader(own.toFile()), packed});
        } catch (IOException e) {
            throw new BadTemplateException("cannot open the templates folder " + own, e);
        }
    }
}
