package pentomino.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;
import pentomino.launcher.io.CodePageOutput;
import pentomino.launcher.io.InterruptibleInput;
import pentomino.launcher.io.Shell;

/** The {@code pento} command as a process. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Shell shell = new Shell(
                new InterruptibleInput(System.in),
                CodePageOutput.ifNeeded(new FileOutputStream(FileDescriptor.out), "stdout.encoding"),
                CodePageOutput.ifNeeded(new FileOutputStream(FileDescriptor.err), "stderr.encoding"),
                Path.of("").toAbsolutePath(),
                true);
        int status = new Pento(shell).execute(arguments);
        if (shell.out() instanceof CodePageOutput console) {
            console.finish();
        }
        System.exit(status);
    }
}
