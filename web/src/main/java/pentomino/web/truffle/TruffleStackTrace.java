package pentomino.web.truffle;

import java.util.List;
import pentomino.web.truffle.exception.AbstractTruffleException;

public final class TruffleStackTrace {
    private TruffleStackTrace() {}

    public static List<TruffleStackTraceElement> getStackTrace(Throwable thrown) {
        return thrown instanceof AbstractTruffleException guest ? guest.guestStackTrace() : List.of();
    }
}
