package pentomino.launcher.run;

import java.util.List;
import java.util.function.BooleanSupplier;
import pentomino.launcher.cli.ProgramFile;
import pentomino.launcher.context.ProgramContext;

/** What a {@link ProgramTask} does with its context. */
interface Driver {
    List<ProgramFile> files();

    /** Returns false if a program was left out because no frames were left for it. */
    boolean run(ProgramContext programContext, BooleanSupplier cancelled);

    /** Whether a person ends it, so that it needs neither a frame limit nor a window that stays open afterwards. */
    default boolean isInteractive() {
        return false;
    }
}
