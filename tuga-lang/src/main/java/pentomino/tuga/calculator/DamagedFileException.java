package pentomino.tuga.calculator;

import java.io.IOException;

/** A file is not the calculator file that it should be. The message says why, as a clause. */
public final class DamagedFileException extends IOException {
    private static final long serialVersionUID = 1L;

    DamagedFileException(String reason) {
        super(reason);
    }
}
