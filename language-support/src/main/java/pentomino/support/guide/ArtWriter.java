package pentomino.support.guide;

import java.util.List;
import java.util.OptionalInt;
import pentomino.support.errors.UsageError;

/** Writes pictures as a language's source. */
public interface ArtWriter {
    /**
     * The pictures of one file, and how to number them.
     *
     * @param first the number of the first glyph or sprite, if the user chose one
     * @param firstColour the first palette entry to use, if the user chose one
     */
    record Sheet(List<Picture> pictures, OptionalInt first, OptionalInt firstColour) {}

    /** Hears what the machine cannot show. The place is a pixel of the file, counted from 0 at its top left. */
    interface Losses {
        void report(int x, int y, String message);
    }

    /** The lines that come nearest to the pictures. If none would do, it throws a {@link UsageError}. */
    List<String> write(Sheet sheet, Losses losses);
}
