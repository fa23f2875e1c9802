package org.lpgrade.app.desk.http;

import io.javalin.http.Context;
import io.javalin.http.Header;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;

/**
 * Lets only the instructor's own browser in. The secret keeps out the machine's other users and programs. It is part
 * of the path and not a cookie, since a browser sends a cookie to every port. The Host check stops a site that points
 * its own name at this machine, and the Origin check stops another page's forms and scripts.
 */
public final class Guard {
    /** Students' colours and column widths are style attributes; nothing else may be inline. */
    private static final String POLICY = "default-src 'none'; style-src 'self'; style-src-attr 'unsafe-inline';"
            + " script-src 'self'; img-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none';"
            + " frame-ancestors 'none'";

    private static final Map<String, String> HEADERS = Map.of(
            Header.CONTENT_SECURITY_POLICY, POLICY,
            Header.X_CONTENT_TYPE_OPTIONS, "nosniff",
            // With no-referrer, a browser would send "Origin: null" with our own forms.
            Header.REFERRER_POLICY, "same-origin",
            Header.CROSS_ORIGIN_RESOURCE_POLICY, "same-origin",
            Header.CACHE_CONTROL, "no-store");

    private static final int SECRET_BYTES = 16;

    private final String base;

    public Guard() {
        byte[] secret = new byte[SECRET_BYTES];
        new SecureRandom().nextBytes(secret);
        base = "/" + HexFormat.of().formatHex(secret) + "/";
    }

    /** The secret between two slashes, with which every path starts. */
    public String base() {
        return base;
    }

    /** Also sets the headers that every answer has. */
    public boolean admits(Context request) {
        HEADERS.forEach(request::header);
        int port = request.req().getLocalPort();
        String host = String.valueOf(request.header(Header.HOST));
        String origin = request.header(Header.ORIGIN);
        // A browser leaves the usual port out.
        String withPort = host.contains(":") ? host : host + ":80";
        return Set.of("127.0.0.1:" + port, "localhost:" + port).contains(withPort)
                && (origin == null || origin.equals("http://" + host))
                && MessageDigest.isEqual(
                        base.getBytes(StandardCharsets.UTF_8),
                        Arrays.copyOf(request.path().getBytes(StandardCharsets.UTF_8), base.length()));
    }
}
