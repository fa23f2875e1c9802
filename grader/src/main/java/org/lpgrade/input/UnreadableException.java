package org.lpgrade.input;

/** A file that is no workbook, is damaged, or is past a limit. The other files of a batch are still graded. */
public final class UnreadableException extends RuntimeException {
    private final Trouble trouble;

    public UnreadableException(String code) {
        this(new Trouble(code));
    }

    public UnreadableException(Trouble trouble) {
        super(trouble.code());
        this.trouble = trouble;
    }

    public UnreadableException(Trouble trouble, Throwable cause) {
        super(trouble.code(), cause);
        this.trouble = trouble;
    }

    public Trouble trouble() {
        return trouble;
    }
}
