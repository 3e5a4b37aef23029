package pentomino.launcher.output;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pentomino.launcher.io.Shell;

/** The CPU sampler puts names into its SVG's script as they are, where that of a JavaScript function could end the CDATA. */
public final class FlameGraph {
    private static final String FORMAT = "flamegraph";
    private static final Pattern NAMES = Pattern.compile("^var \\w+Names = .*", Pattern.MULTILINE | Pattern.UNIX_LINES);

    private FlameGraph() {}

    /** Escapes the names in the file that the sampler has written, if these options asked for one. */
    public static void makeSafe(Shell shell, Map<String, String> engineOptions) {
        fileOf(engineOptions)
                .filter(name -> Files.isRegularFile(shell.resolve(name)))
                .ifPresent(name -> {
                    OutputFile file = new OutputFile(shell, name);
                    try {
                        String svg = Files.readString(shell.resolve(name), StandardCharsets.ISO_8859_1);
                        String safe = NAMES.matcher(svg)
                                .replaceAll(names ->
                                        Matcher.quoteReplacement(names.group().replace("]]>", "]] >")));
                        if (!safe.equals(svg)) {
                            file.write(safe.getBytes(StandardCharsets.ISO_8859_1));
                        }
                    } catch (IOException e) {
                        throw file.failure(e);
                    }
                });
    }

    private static Optional<String> fileOf(Map<String, String> options) {
        Optional<String> named = Optional.ofNullable(options.get("cpusampler.OutputFile"));
        if (FORMAT.equalsIgnoreCase(options.get("cpusampler"))) {
            return named.or(() -> Optional.of(FORMAT + ".svg"));
        }
        return named.filter(_ -> FORMAT.equalsIgnoreCase(options.get("cpusampler.Output")));
    }
}
