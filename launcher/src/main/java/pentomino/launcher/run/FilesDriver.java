package pentomino.launcher.run;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.graalvm.polyglot.Value;
import pentomino.console.Console;
import pentomino.launcher.cli.ProgramFile;
import pentomino.launcher.context.ProgramContext;

/** Runs files in order. */
record FilesDriver(List<ProgramFile> files) implements Driver {
    @Override
    public boolean run(ProgramContext programContext, BooleanSupplier cancelled) {
        Console console = programContext.console();
        boolean ranAll = true;
        for (ProgramFile file : files) {
            Value program = programContext.load(file);
            if (ProgramContext.isProgramObject(program)
                    && console.framesLeft() == 0
                    && console.device().isPresent()) {
                ranAll = false;
            } else {
                program.invokeMember("run");
            }
        }
        return ranAll;
    }
}
