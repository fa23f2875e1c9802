package org.lpgrade.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.lpgrade.app.selfcheck.Catalogue;
import org.lpgrade.app.selfcheck.SelfCheckServer;
import org.lpgrade.app.selfcheck.ServerLimits;
import org.lpgrade.assignment.Language;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.common.BadInputException;
import org.lpgrade.input.Limits;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs the self-check as a web page until it is interrupted. */
@Command(name = "serve", description = "Let students check their workbooks on a web page.")
final class ServeCommand implements Callable<Integer> {
    @Parameters(
            arity = "0..*",
            paramLabel = "ASSIGNMENT",
            description =
                    "The assignments' YAML files. With none, each problem is read from the student's first tableau.")
    private List<Path> files = List.of();

    @Option(names = "--port", paramLabel = "N", description = "0 takes any free port. Default: ${DEFAULT-VALUE}.")
    private int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "H",
            description = "Address to listen on; 0.0.0.0 is all. Default: ${DEFAULT-VALUE}, this machine only.")
    private String host = "127.0.0.1";

    @Option(
            names = "--max-size",
            paramLabel = "MB",
            description = "Largest workbook, up to 50. Default: ${DEFAULT-VALUE}.")
    private int megabytes = 10;

    @Option(
            names = "--rate",
            paramLabel = "N",
            description = "Most checks a minute from one address. Default: ${DEFAULT-VALUE}.")
    private int rate = 1200;

    @Mixin
    private WordingOptions wording;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        require("--port", port, 0, 65_535);
        require("--max-size", megabytes, 1, Limits.FILE_BYTES >> 20);
        require("--rate", rate, 1, 1_000_000);
        CommandLine command = spec.commandLine();
        Catalogue catalogue = files.isEmpty()
                ? Catalogue.withoutAssignment(wording.wording(Language.EN))
                : new Catalogue(files.stream().map(AssignmentReader::read).toList(), wording::wording);
        try (SelfCheckServer server = new SelfCheckServer(
                catalogue,
                ServerLimits.of(megabytes, rate),
                host,
                port,
                failure -> tell("A request failed: " + failure))) {
            command.getOut().println(server.address());
            command.getOut().flush();
            tell("The self-check is running at that address. Ctrl+C stops it.");
            server.join();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return Exit.DONE;
    }

    private void tell(String news) {
        spec.commandLine().getErr().println(news);
    }

    private static void require(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw new BadInputException(option + " must be from " + least + " to " + most + ", not " + value);
        }
    }
}
