package org.lpgrade.app.selfcheck;

import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.plugin.bundled.RateLimitPlugin;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.lpgrade.app.selfcheck.Refusal.Reason;

/** Lets uploads in within the {@link ServerLimits}, the cheapest test first, and refuses the rest. */
final class UploadGate {
    /** The bytes of all uploads that are arriving or waiting. */
    private static final int ROOM = 96 << 20;

    /** The form's own boundaries and fields. */
    private static final int FORM_BYTES = 16 << 10;

    /** Fewer than the server's 250 threads, so that pages and refusals stay quick. */
    private static final int LONGEST_QUEUE = 200;

    private static final int PIECE = 16 << 10;

    private static final Duration LINGER = Duration.ofSeconds(20);

    private final ServerLimits limits;
    private final Semaphore room = new Semaphore(ROOM);
    private final Semaphore turns;

    UploadGate(ServerLimits limits) {
        this.limits = limits;
        this.turns = new Semaphore(limits.checksAtOnce(), true);
    }

    /** Counts by the connection's address: a header such as X-Forwarded-For says whatever the sender likes. */
    static RateLimitPlugin rateLimiter() {
        return new RateLimitPlugin(
                config -> config.setKeyFunction(request -> request.req().getRemoteAddr()));
    }

    void admit(Context request, Consumer<Upload> check) throws InterruptedException {
        count(request);
        checkSize(request.req().getContentLengthLong() - FORM_BYTES);
        List<ByteBuffer> body = new ArrayList<>();
        try {
            receive(request, body);
            inTurn(() -> {
                Upload upload = Upload.parse(Objects.toString(request.contentType(), ""), body);
                checkSize(upload.content().remaining());
                check.accept(upload);
            });
        } finally {
            room.release(body.size() * PIECE);
        }
    }

    /**
     * Answers at once, then lets the rest of the upload run out for a while. Many clients read no answer before they
     * have sent everything, and would see only a broken connection.
     */
    static void turnAway(Context request, String answer) {
        byte[] bytes = answer.getBytes(StandardCharsets.UTF_8);
        long deadline = System.nanoTime() + LINGER.toNanos();
        try {
            request.res().setContentLength(bytes.length);
            request.res().getOutputStream().write(bytes);
            request.res().flushBuffer();
            byte[] scrap = new byte[PIECE];
            int length = 0;
            while (length >= 0 && System.nanoTime() - deadline < 0) {
                length = request.req().getInputStream().read(scrap);
            }
        } catch (IOException hungUp) {
            // The client has the answer, or has stopped waiting for one.
        }
    }

    private void count(Context request) {
        try {
            request.with(RateLimitPlugin.class).requestPerTimeUnit(limits.checksPerMinute(), TimeUnit.MINUTES);
        } catch (HttpResponseException tooMany) {
            throw new Refusal(Reason.TOO_MANY, limits.checksPerMinute());
        }
    }

    /** Piece by piece, so that a slow sender holds no more room than it has filled. */
    private void receive(Context request, List<ByteBuffer> body) {
        long deadline = System.nanoTime() + limits.uploadTime().toNanos();
        try {
            ByteBuffer piece;
            do {
                checkSize((long) body.size() * PIECE - FORM_BYTES);
                piece = nextPiece(request.req().getInputStream(), deadline);
                if (!room.tryAcquire(PIECE)) {
                    throw new Refusal(Reason.BUSY);
                }
                body.add(piece);
            } while (piece.remaining() == PIECE);
        } catch (IOException stalledOrCut) {
            throw new Refusal(Reason.SLOW_UPLOAD);
        }
    }

    /** Only the last piece is short. */
    private static ByteBuffer nextPiece(InputStream stream, long deadline) throws IOException {
        byte[] piece = new byte[PIECE];
        int filled = 0;
        while (filled < PIECE) {
            if (System.nanoTime() - deadline > 0) {
                throw new Refusal(Reason.SLOW_UPLOAD);
            }
            int length = stream.read(piece, filled, PIECE - filled);
            if (length < 0) {
                break;
            }
            filled += length;
        }
        return ByteBuffer.wrap(piece, 0, filled);
    }

    private void inTurn(Runnable work) throws InterruptedException {
        if (turns.getQueueLength() >= LONGEST_QUEUE
                || !turns.tryAcquire(limits.queueTime().toMillis(), TimeUnit.MILLISECONDS)) {
            throw new Refusal(Reason.BUSY);
        }
        try {
            work.run();
        } finally {
            turns.release();
        }
    }

    private void checkSize(long bytes) {
        if (bytes > limits.fileBytes()) {
            throw new Refusal(Reason.TOO_LARGE, limits.fileMegabytes());
        }
    }
}
