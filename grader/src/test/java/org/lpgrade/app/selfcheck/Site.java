package org.lpgrade.app.selfcheck;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Language;
import org.lpgrade.render.Wording;

/** A server on a free port of loopback, and a client for it. Closing it asserts that no request failed. */
final class Site implements AutoCloseable {
    static final ServerLimits USUAL = ServerLimits.of(1, 1000);

    private final List<Exception> failures = new CopyOnWriteArrayList<>();
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final SelfCheckServer server;

    Site(ServerLimits limits, Assignment... assignments) {
        Catalogue catalogue = assignments.length == 0
                ? Catalogue.withoutAssignment(new Wording(Language.EN, null))
                : new Catalogue(List.of(assignments), assignment -> new Wording(assignment.language(), null));
        server = new SelfCheckServer(catalogue, limits, "127.0.0.1", 0, failures::add);
    }

    String address() {
        return server.address();
    }

    HttpResponse<String> get(String path) {
        return client.sendAsync(request(path).build(), BodyHandlers.ofString()).join();
    }

    byte[] download(String path) {
        return client.sendAsync(request(path).build(), BodyHandlers.ofByteArray())
                .join()
                .body();
    }

    HttpResponse<String> upload(String path, byte[] file) {
        return post(path, BodyPublishers.ofByteArray(form("hw.xlsx", file, Map.of())))
                .join();
    }

    CompletableFuture<HttpResponse<String>> post(String path, BodyPublisher form) {
        return post(path, "multipart/form-data; boundary=BOUNDARY", form);
    }

    CompletableFuture<HttpResponse<String>> post(String path, String type, BodyPublisher body) {
        return client.sendAsync(
                request(path).header("Content-Type", type).POST(body).build(), BodyHandlers.ofString());
    }

    static byte[] form(String fileName, byte[] file, Map<String, String> fields) {
        String part = "--BOUNDARY\r\nContent-Disposition: form-data; name=";
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        fields.forEach(
                (name, value) -> body.writeBytes((part + "\"" + name + "\"\r\n\r\n" + value + "\r\n").getBytes(UTF_8)));
        body.writeBytes((part + "\"file\"; filename=\"" + fileName + "\"\r\n\r\n").getBytes(UTF_8));
        body.writeBytes(file);
        body.writeBytes("\r\n--BOUNDARY--\r\n".getBytes(UTF_8));
        return body.toByteArray();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(address() + path));
    }

    @Override
    public void close() {
        server.close();
        assertThat(failures).isEmpty();
    }
}
