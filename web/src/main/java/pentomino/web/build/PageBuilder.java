package pentomino.web.build;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.teavm.tooling.TeaVMToolException;
import pentomino.web.engine.Engine;

/**
 * Builds {@code page.html}, an exported page without its game and engine; and for each language {@code ID.js}, the whole
 * script of a worker. An engine of all five would be twice as large, and a browser reads all of it before it runs any.
 */
public final class PageBuilder {
    private static final Pattern IMPORT = Pattern.compile("(?m)^import \\{[^}]*} from \"\\./(.+)\";\n");
    private static final Pattern PLACEHOLDER = Pattern.compile("@(style|script)@");
    private static final Pattern LANGUAGE_JAR = Pattern.compile("(\\w+)-lang-.*\\.jar");
    private static final Pattern BEYOND_ASCII = Pattern.compile("[^\\x00-\\x7f]+");

    private final Path sources;

    private PageBuilder(Path sources) {
        this.sources = sources;
    }

    /** Takes the folder of the JavaScript sources, and the one to write to. */
    public static void main(String[] arguments) throws IOException, TeaVMToolException {
        PageBuilder builder = new PageBuilder(Path.of(arguments[0]));
        Path folder = Path.of(arguments[1]).toAbsolutePath();
        for (File jar : EngineCompiler.classPath()) {
            Matcher language = LANGUAGE_JAR.matcher(jar.getName());
            if (language.matches()) {
                builder.writeEngine(jar, folder.resolve(language.group(1) + ".js"));
            }
        }
        Files.writeString(folder.resolve("page.html"), builder.page());
    }

    private void writeEngine(File language, Path script) throws IOException, TeaVMToolException {
        List<File> classPath = EngineCompiler.classPath().stream()
                .filter(entry -> entry.equals(language)
                        || !LANGUAGE_JAR.matcher(entry.getName()).matches())
                .toList();
        EngineCompiler.compile(Engine.class.getName(), classPath, script.toFile());
        Files.writeString(script, inAscii(workerOf(Files.readString(script))));
    }

    /** The compiled code stays at the top level, since only there does Chromium skim an arrow function until it is called. */
    private String workerOf(String compiled) throws IOException {
        return """
                "use strict";
                const exports = {};
                let pentoHost;
                %s
                function runEngine(host, done) {
                  pentoHost = host;
                  exports.main([], (fault) => { if (fault instanceof Error) throw fault; done(); });
                }
                {
                %s}
                """.formatted(compiled, read("worker.js"));
    }

    /** One other character would make a browser hold the whole script in two bytes for each. */
    private static String inAscii(String script) {
        HexFormat hex = HexFormat.of();
        return BEYOND_ASCII
                .matcher(script)
                .replaceAll(found -> found.group()
                        .chars()
                        .mapToObj(unit -> "\\\\u" + hex.toHexDigits((char) unit))
                        .collect(Collectors.joining()));
    }

    private String page() throws IOException {
        Map<String, String> parts = Map.of(
                "style",
                read("player.css"),
                "script",
                "\"use strict\";\n{\n" + joined("page.js", new HashSet<>()) + "}");
        return PLACEHOLDER
                .matcher(read("page.html"))
                .replaceAll(found -> Matcher.quoteReplacement(Objects.requireNonNull(parts.get(found.group(1)))));
    }

    /**
     * A module after all that it imports, as one script. That takes no bundler, and so no npm, as long as the modules use
     * only plain named imports and no two have a top-level name in common.
     */
    private String joined(String module, Set<String> seen) throws IOException {
        String text = read(module);
        StringBuilder script = new StringBuilder();
        for (Matcher imported = IMPORT.matcher(text); imported.find(); ) {
            if (seen.add(imported.group(1))) {
                script.append(joined(imported.group(1), seen));
            }
        }
        return script + IMPORT.matcher(text).replaceAll("").replaceAll("(?m)^export ", "");
    }

    private String read(String name) throws IOException {
        return Files.readString(sources.resolve(name)).replace("\r\n", "\n");
    }
}
