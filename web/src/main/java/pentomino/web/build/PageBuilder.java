package pentomino.web.build;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.teavm.tooling.TeaVMToolException;
import pentomino.web.engine.Engine;

/** Builds {@code engine.js}, the whole script of a worker; and {@code page.html}, an exported page without its game. */
public final class PageBuilder {
    private static final Pattern IMPORT = Pattern.compile("(?m)^import \\{[^}]*} from \"\\./(.+)\";\n");
    private static final Pattern PLACEHOLDER = Pattern.compile("@(style|script|engine)@");

    private final Path sources;

    private PageBuilder(Path sources) {
        this.sources = sources;
    }

    /** Takes the folder of the JavaScript sources, and the one to write to. */
    public static void main(String[] arguments) throws IOException, TeaVMToolException {
        PageBuilder builder = new PageBuilder(Path.of(arguments[0]));
        Path engine = Path.of(arguments[1], "engine.js");
        EngineCompiler.main(new String[] {Engine.class.getName(), engine.toString()});
        Files.writeString(engine, builder.workerOf(Files.readString(engine)));
        Files.writeString(engine.resolveSibling("page.html"), builder.pageOf(Files.readAllBytes(engine)));
    }

    /** A browser compiles a function in parentheses at once, and would read any other twice. */
    private String workerOf(String compiled) throws IOException {
        return "\"use strict\";\nconst runEngine = (function (pentoHost, done) {\nconst exports = {};\n" + compiled
                + "\nexports.main([], (fault) => { if (fault instanceof Error) throw fault; done(); });\n});\n"
                + read("worker.js");
    }

    private String pageOf(byte[] engine) throws IOException {
        Map<String, String> parts = Map.of(
                "style", read("player.css"),
                "script", "\"use strict\";\n{\n" + joined("page.js", new HashSet<>()) + "}",
                "engine", packed(engine));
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

    private static String packed(byte[] content) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(Base64.getEncoder().wrap(text))) {
            out.write(content);
        }
        return text.toString(StandardCharsets.US_ASCII);
    }

    private String read(String name) throws IOException {
        return Files.readString(sources.resolve(name)).replace("\r\n", "\n");
    }
}
