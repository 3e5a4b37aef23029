package pentomino.console.record;

import java.io.IOException;

/** What a recorder has written so far, to be changed afterwards. */
public interface WrittenFile {
    void overwrite(long offset, byte[] bytes) throws IOException;

    /** Further output follows on from there. */
    void truncate(long length) throws IOException;
}
