package pentomino.launcher.run;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.graalvm.polyglot.Value;
import pentomino.console.Console;

/** Runs files in order. */
final class FilesJob implements Job {
    private final List<ProgramFile> files;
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
        Console console = workspace.console();
        for (ProgramFile file : files) {
            Value program = workspace.load(file);
            if (Workspace.isProgramObject(program)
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
