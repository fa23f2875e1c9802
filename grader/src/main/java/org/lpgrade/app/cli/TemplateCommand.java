package org.lpgrade.app.cli;

import java.util.concurrent.Callable;
import org.lpgrade.report.key.Handout;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "template", description = "Write a workbook to hand out, with the problems and empty tableaux.")
final class TemplateCommand implements Callable<Integer> {
    @Mixin
    private HandoutOptions options;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        for (Handout handout : options.handouts()) {
            String name = handout.fileName("template", Handout.Format.XLSX);
            options.write(name, handout.template(), spec.commandLine().getOut());
        }
        return Exit.DONE;
    }
}
