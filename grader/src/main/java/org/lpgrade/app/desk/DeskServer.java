package org.lpgrade.app.desk;

import io.javalin.Javalin;
import io.javalin.config.SizeUnit;
import io.javalin.http.Header;
import io.javalin.util.JavalinException;
import java.util.Map;
import org.lpgrade.app.desk.assignment.AssignmentScreens;
import org.lpgrade.app.desk.assignment.Handouts;
import org.lpgrade.app.desk.folder.Shelf;
import org.lpgrade.app.desk.http.Guard;
import org.lpgrade.app.desk.http.Router;
import org.lpgrade.app.desk.http.Visit;
import org.lpgrade.app.desk.review.DecisionForms;
import org.lpgrade.app.desk.review.ReviewScreen;
import org.lpgrade.common.BadInputException;
import org.lpgrade.input.Limits;

/** The instructor's desk on the web. It holds grades, so only this machine can reach it, and only with its secret. */
public final class DeskServer implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";

    /** A form may hold a whole assignment, each byte of it escaped as three. */
    private static final int LARGEST_FORM = 4 * Limits.ASSIGNMENT_BYTES;

    private static final Map<String, String> ASSETS =
            Map.of("desk/desk.css", "text/css", "desk/desk.js", "text/javascript", "web/icon.svg", "image/svg+xml");

    private final Guard guard = new Guard();
    private final Shelf shelf;
    private final Javalin javalin;

    /** Starts to listen, on any free port if {@code port} is 0. */
    public DeskServer(Shelf shelf, int port) {
        this.shelf = shelf;
        javalin = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.http.maxRequestSize = LARGEST_FORM;
            config.jetty.multipartConfig.maxTotalRequestSize(LARGEST_FORM, SizeUnit.BYTES);
            config.jetty.multipartConfig.maxInMemoryFileSize(LARGEST_FORM, SizeUnit.BYTES);
            Router router = new Router(config.routes, guard, shelf);
            ASSETS.forEach((path, type) ->
                    router.get(path.substring(path.indexOf('/') + 1), visit -> asset(visit, path, type)));
            AssignmentScreens.addTo(router);
            Handouts.addTo(router);
            ClassScreen.addTo(router);
            new ReviewScreen().addTo(router);
            DecisionForms.addTo(router);
            FinishScreen.addTo(router);
        });
        try {
            javalin.start(LOOPBACK, port);
        } catch (JavalinException failure) {
            throw new BadInputException(
                    "cannot listen on port " + port + ". Choose another with --port, or leave it out.", failure);
        }
    }

    /** With the secret. */
    public String address() {
        return "http://" + LOOPBACK + ":" + javalin.port() + guard.base();
    }

    /** Blocks until the server stops. */
    public void join() throws InterruptedException {
        javalin.jettyServer().server().join();
    }

    /** Brings the folder's files up to date first. */
    @Override
    public void close() {
        shelf.close();
        javalin.stop();
    }

    private static void asset(Visit visit, String path, String type) {
        visit.request()
                .header(Header.CACHE_CONTROL, "private, max-age=86400")
                .contentType(type + "; charset=utf-8")
                .result(visit.templates().render(path, Map.of()));
    }
}
