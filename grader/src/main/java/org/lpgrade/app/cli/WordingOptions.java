package org.lpgrade.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Language;
import org.lpgrade.common.BadInputException;
import org.lpgrade.render.Wording;
import picocli.CommandLine.Option;

/** The options of every command that writes text for people. */
final class WordingOptions {
    @Option(
            names = "--lang",
            converter = EnumOptions.Languages.class,
            completionCandidates = EnumOptions.Languages.class,
            paramLabel = "en|ru",
            description = "Language of the text. Default: the assignment's.")
    private @Nullable Language language;

    @Option(names = "--templates", paramLabel = "DIR", description = "Folder of your own templates and wording.")
    private @Nullable Path templates;

    Wording wording(Assignment assignment) {
        return wording(assignment.language());
    }

    Wording wording(Language fallback) {
        if (templates != null && !Files.isDirectory(templates)) {
            throw new BadInputException("--templates: " + templates + " is not a folder");
        }
        return new Wording(language != null ? language : fallback, templates);
    }
}
