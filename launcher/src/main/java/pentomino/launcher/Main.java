package pentomino.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;
import pentomino.launcher.io.InterruptibleInput;
import pentomino.launcher.io.Shell;

/** The {@code pento} command as a process. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Shell shell = new Shell(
                new InterruptibleInput(System.in),
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Path.of("").toAbsolutePath(),
                true);
        System.exit(new Pento(shell).execute(arguments));
    }
}
