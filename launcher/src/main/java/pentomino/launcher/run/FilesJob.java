package pentomino.launcher.run;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;
import pentomino.console.Console;

/** Runs files in order. */
final class FilesJob implements Job {
    private final List<ProgramFile> files;
    private @Nullable Value lastProgram;
    private boolean cutShort;

    FilesJob(List<ProgramFile> files) {
        this.files = files;
    }

    @Override
    public List<ProgramFile> files() {
        return files;
    }

    @Override
    public void perform(Workspace workspace, BooleanSupplier cancelled) {
        Console console = workspace.console().internals();
        for (ProgramFile file : files) {
            Value program = workspace.load(file);
            if (!Workspace.isProgramObject(program)) {
                program.invokeMember("run");
            } else if (console.framesLeft() == 0 && console.device().isPresent()) {
                cutShort = true;
            } else {
                lastProgram = program;
                repeat();
            }
        }
    }

    @Override
    public void repeat() {
        if (lastProgram != null) {
            lastProgram.invokeMember("run");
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
