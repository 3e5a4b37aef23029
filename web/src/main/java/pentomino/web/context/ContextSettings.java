package pentomino.web.context;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;

/** What {@code Context.Builder} is told on the desktop. */
public record ContextSettings(
        InputStream in,
        OutputStream out,
        OutputStream err,
        MemoryFiles files,
        Map<String, String> options,
        List<String> arguments) {}
