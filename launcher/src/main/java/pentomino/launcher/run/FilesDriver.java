package pentomino.launcher.run;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.graalvm.polyglot.Value;
import pentomino.console.Console;
import pentomino.launcher.cli.ProgramFile;
import pentomino.launcher.context.ProgramContext;

/** Runs files in order. */
final class FilesDriver implements Driver {
    private final List<ProgramFile> files;
    private boolean cutShort;

    FilesDriver(List<ProgramFile> files) {
        this.files = files;
    }

    @Override
    public List<ProgramFile> files() {
        return files;
    }

    @Override
    public void perform(ProgramContext programContext, BooleanSupplier cancelled) {
        Console console = programContext.console();
        for (ProgramFile file : files) {
            Value program = programContext.load(file);
            if (ProgramContext.isProgramObject(program)
                    && console.framesLeft() == 0
                    && console.device().isPresent()) {
                cutShort = true;
            } else {
                program.invokeMember("run");
            }
        }
    }

    @Override
    public boolean isInteractive() {
        return false;
    }

    @Override
    public boolean wasCutShort() {
        return cutShort;
    }
}
