package org.lpgrade.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lpgrade.app.desk.DeskServer;
import org.lpgrade.app.desk.folder.Shelf;
import org.lpgrade.assignment.Language;
import org.lpgrade.common.BadInputException;
import org.lpgrade.common.Codes;
import org.lpgrade.course.intake.FileNames;
import org.lpgrade.render.Wording;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs the instructor's desk until it is interrupted. */
@Command(name = "desk", description = "Do the whole job in your browser, from the download to the gradebook.")
final class DeskCommand implements Callable<Integer> {
    private static final int LAST_PORT = 65_535;

    @Parameters(
            arity = "0..1",
            paramLabel = "DIR",
            description = "An assignment's folder, new or made by grade, or a folder of such folders."
                    + " Default: lpgrade-desk in your home folder.")
    private @Nullable Path folder;

    @Option(names = "--port", paramLabel = "N", description = "Default: any free port.")
    private int port;

    @Option(names = "--no-browser", description = "Only print the address; do not open it.")
    private boolean noBrowser;

    @Option(names = "--templates", paramLabel = "DIR", description = "Folder of your own templates and wording.")
    private @Nullable Path templates;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        if (port < 0 || port > LAST_PORT) {
            throw new BadInputException("--port must be from 0 to " + LAST_PORT + ", not " + port);
        }
        CommandLine command = spec.commandLine();
        if (templates != null && !Files.isDirectory(templates)) {
            throw new BadInputException("--templates: " + templates + " is not a folder");
        }
        Shelf.Options options = new Shelf.Options(templates, fault -> fault.printStackTrace(command.getErr()));
        Shelf shelf = folder != null
                ? Shelf.of(folder, options)
                : Shelf.ofSeveral(Path.of(System.getProperty("user.home"), "lpgrade-desk"), options);
        try (DeskServer server = new DeskServer(shelf, port)) {
            // Ctrl+C lets the last decisions reach the gradebook's files.
            Runtime.getRuntime().addShutdownHook(new Thread(shelf::close));
            command.getOut().println(server.address());
            command.getOut().flush();
            Language language = Codes.parse(Language.class, Locale.getDefault().getLanguage())
                    .orElse(Language.EN);
            command.getErr()
                    .println(new Wording(language, null)
                            .text("desk.started", Map.of("folder", FileNames.shown(shelf.root()))));
            if (!noBrowser) {
                browse(server.address());
            }
            server.join();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return Exit.DONE;
    }

    /** By the system's own opener, since Java's needs a display toolkit that a server's runtime lacks. */
    private static void browse(String address) {
        String system = System.getProperty("os.name");
        List<String> opener = system.startsWith("Windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
                : List.of(system.startsWith("Mac") ? "open" : "xdg-open", address);
        try {
            new ProcessBuilder(opener)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException noOpener) {
            // The address is on the screen, with the advice to open it.
        }
    }
}
