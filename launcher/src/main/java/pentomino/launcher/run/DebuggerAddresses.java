package pentomino.launcher.run;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pentomino.support.errors.WrongCallError;

/** Keeps the debuggers on the loopback interface: whoever reaches their port controls the program. */
final class DebuggerAddresses {
    private static final Map<String, String> DEFAULT_PORTS = Map.of("dap", "4711", "inspect", "9229");
    private static final Pattern LOOPBACK = Pattern.compile("(?:(?:localhost|127\\.0\\.0\\.1):?)?([0-9]{0,5})");

    private DebuggerAddresses() {}

    static Map<String, String> onLoopback(Map<String, String> options) {
        Map<String, String> safe = new LinkedHashMap<>(options);
        DEFAULT_PORTS.forEach((tool, defaultPort) -> safe.computeIfPresent(tool, (unused, address) -> {
            Matcher local = LOOPBACK.matcher(address.equals("true") ? "" : address);
            if (!local.matches()) {
                throw new WrongCallError("--" + tool + " listens on loopback only: give a port, not '" + address + "'");
            }
            return "127.0.0.1:" + (local.group(1).isEmpty() ? defaultPort : local.group(1));
        }));
        return safe;
    }
}
