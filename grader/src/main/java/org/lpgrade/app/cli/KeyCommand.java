package org.lpgrade.app.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.lpgrade.common.BadInputException;
import org.lpgrade.report.key.Handout;
import org.lpgrade.report.key.Handout.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "key", description = "Write the answer key: a worked solution of every problem.")
final class KeyCommand implements Callable<Integer> {
    @Mixin
    private HandoutOptions options;

    @Option(
            names = "--formats",
            converter = EnumOptions.Formats.class,
            completionCandidates = EnumOptions.Formats.class,
            paramLabel = "html,xlsx,pdf,tex",
            hideParamSyntax = true,
            split = ",",
            defaultValue = "html,xlsx,pdf,tex",
            description = "Which files to write. Default: all four.")
    private List<Format> formats;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        List<Format> chosen = formats.stream().distinct().toList();
        if (chosen.isEmpty()) {
            throw new BadInputException("--formats: name at least one of html, xlsx, pdf, tex");
        }
        for (Handout handout : options.handouts()) {
            for (Format format : chosen) {
                options.write(
                        handout.fileName("key", format),
                        handout.key(format),
                        spec.commandLine().getOut());
            }
        }
        return Exit.DONE;
    }
}
