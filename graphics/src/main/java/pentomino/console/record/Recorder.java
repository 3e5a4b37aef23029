package pentomino.console.record;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import pentomino.console.Device;

/** Writes a file as a run goes, by the console's clock and in bounded memory. */
public interface Recorder {
    /** Pictures and sound beyond this much of the console's time are left out. */
    Duration LONGEST = Duration.ofHours(1);

    /**
     * Completes the file.
     *
     * @param device the one that ran last
     * @return bytes to write over the start of the file, for a format whose header holds its length
     */
    Optional<byte[]> finish(Optional<Device> device, boolean programFinished) throws IOException;

    /** Whether the run went on beyond {@link #LONGEST}. */
    default boolean wasCut() {
        return false;
    }
}
