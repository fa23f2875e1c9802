package org.lpgrade.app.selfcheck;

import io.javalin.Javalin;
import io.javalin.util.JavalinException;
import java.util.function.Consumer;
import org.lpgrade.common.BadInputException;

/** The self-check on the web. It writes no file and remembers no upload. */
public final class SelfCheckServer implements AutoCloseable {
    private final Javalin javalin;
    private final String host;

    /**
     * Starts to listen.
     *
     * @param port 0 for any that is free
     * @param failures hears of our own faults, of which a student sees only an apology
     */
    public SelfCheckServer(
            Catalogue catalogue, ServerLimits limits, String host, int port, Consumer<Exception> failures) {
        this.host = host;
        Routes routes = new Routes(catalogue, limits, failures);
        routes.rehearse();
        javalin = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.registerPlugin(UploadGate.rateLimiter());
            routes.addTo(config.routes);
        });
        try {
            javalin.start(host, port);
        } catch (JavalinException failure) {
            throw new BadInputException(
                    "cannot listen on " + host + ", port " + port + ": " + reason(failure)
                            + ". Choose another with --host or --port.",
                    failure);
        }
    }

    public String address() {
        return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + javalin.port() + "/";
    }

    /** Blocks until the server stops. */
    public void join() throws InterruptedException {
        javalin.jettyServer().server().join();
    }

    @Override
    public void close() {
        javalin.stop();
    }

    private static String reason(Throwable failure) {
        Throwable cause = failure.getCause();
        if (cause != null) {
            return reason(cause);
        }
        return failure.getMessage() == null ? "no such address" : failure.getMessage();
    }
}
