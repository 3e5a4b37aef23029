package pentomino.launcher.run;

import java.util.List;
import java.util.function.BooleanSupplier;

/** What a {@link Session} does with its context. */
interface Job {
    List<ProgramFile> files();

    void perform(Workspace workspace, BooleanSupplier cancelled);

    /** Whether a person ends it, so that it needs neither a frame limit nor a window that stays open afterwards. */
    boolean isInteractive();

    /** Whether a program was left out for want of frames. */
    boolean wasCutShort();
}
