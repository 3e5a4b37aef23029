package pentomino.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pentomino.launcher.io.ExitStatus;
import pentomino.launcher.io.InterruptibleInput;
import pentomino.launcher.io.Shell;

/**
 * What the AOT cache is trained on: the classes that this loads start at once in every later run. Each jar may have
 * a {@value #INDEX}: lines that start with {@code pento}, and then the files they need, each after a line {@code --- NAME}.
 */
public final class Training {
    private static final String INDEX = "META-INF/pentomino/training.txt";
    private static final Pattern FILE_HEADER = Pattern.compile("^--- (.+)\n", Pattern.MULTILINE);

    private Training() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("pento-training");
        try {
            for (URL script : Collections.list(Training.class.getClassLoader().getResources(INDEX))) {
                try (InputStream in = script.openStream()) {
                    train(folder, new String(in.readAllBytes(), StandardCharsets.UTF_8));
                }
            }
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
        System.exit(ExitStatus.SUCCESS);
    }

    private static void train(Path folder, String script) throws IOException {
        String[] parts = FILE_HEADER.splitWithDelimiters(script, -1);
        for (int i = 1; i < parts.length; i += 2) {
            Files.writeString(folder.resolve(parts[i].substring("--- ".length()).strip()), parts[i + 1]);
        }
        for (String command :
                parts[0].lines().filter(line -> line.startsWith("pento ")).toList()) {
            Shell shell = new Shell(
                    new InterruptibleInput(InputStream.nullInputStream()), System.out, System.err, folder, false);
            if (new Pento(shell).execute(command.substring("pento ".length()).split(" ", -1)) != ExitStatus.SUCCESS) {
                System.err.println("training: `" + command + "` failed");
            }
        }
    }
}
