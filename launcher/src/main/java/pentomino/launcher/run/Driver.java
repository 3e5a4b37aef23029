package pentomino.launcher.run;

import java.util.List;
import java.util.function.BooleanSupplier;
import pentomino.launcher.cli.ProgramFile;
import pentomino.launcher.context.ProgramContext;

/** What a {@link ProgramTask} does with its context. */
interface Driver {
    List<ProgramFile> files();

    void perform(ProgramContext programContext, BooleanSupplier cancelled);

    /** Whether a person ends it, so that it needs neither a frame limit nor a window that stays open afterwards. */
    boolean isInteractive();

    /** Whether a program was left out for want of frames. */
    boolean wasCutShort();
}
