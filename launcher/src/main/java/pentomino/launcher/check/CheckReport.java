package pentomino.launcher.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import pentomino.launcher.io.Shell;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.Fix;
import pentomino.support.errors.UsageError;
import pentomino.support.text.Json;

/** Writes problems for a person, on standard error as they come; or for a tool, as JSON on standard output at the end. */
public final class CheckReport {
    private static final int FORMAT_VERSION = 1;

    private final Shell shell;
    private final boolean isJson;

    /** A file that several programs use has each of its problems once. */
    private final Set<Diagnostic> problems = new LinkedHashSet<>();

    private final List<String> files = new ArrayList<>();

    public CheckReport(Shell shell, String format) {
        if (!format.equals("text") && !format.equals("json")) {
            throw new UsageError("--format must be text or json, not '" + format + "'");
        }
        this.shell = shell;
        this.isJson = format.equals("json");
    }

    public void add(String file, List<Diagnostic> found) {
        files.add(file);
        for (Diagnostic problem : found) {
            if (problems.add(problem) && !isJson) {
                shell.printError(problem.toString());
            }
        }
    }

    public long count(String severity) {
        return problems.stream()
                .filter(problem -> problem.severity().equals(severity))
                .count();
    }

    public void finish() {
        if (isJson) {
            Map<String, Object> report = new LinkedHashMap<>();
            report.put("version", FORMAT_VERSION);
            report.put("files", files);
            report.put("problems", problems.stream().map(CheckReport::plain).toList());
            shell.print(Json.of(report).stripTrailing());
        } else if (shell.isTerminal() && !files.isEmpty()) {
            shell.print(summary());
        }
    }

    String summary() {
        List<String> counts = Stream.of(Diagnostic.ERROR, Diagnostic.WARNING)
                .filter(severity -> count(severity) > 0)
                .map(severity -> count(severity) + " " + severity + (count(severity) == 1 ? "" : "s"))
                .toList();
        return (counts.isEmpty() ? "No problems" : String.join(" and ", counts)) + " in "
                + (files.size() == 1 ? Diagnostic.printable(files.getFirst()) : files.size() + " files") + ".";
    }

    private static Map<String, Object> plain(Diagnostic problem) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("file", problem.file());
        putPlace(fields, problem, problem.offset(), problem.endOffset());
        fields.put("severity", problem.severity());
        fields.put("message", problem.summary());
        fields.put("notes", problem.notes());
        fields.put(
                "fixes",
                problem.fixes().stream().map(fix -> plain(problem, fix)).toList());
        return fields;
    }

    private static Map<String, Object> plain(Diagnostic problem, Fix fix) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("title", fix.title());
        putPlace(fields, problem, fix.offset(), fix.endOffset());
        fields.put("replacement", fix.replacement());
        return fields;
    }

    private static void putPlace(Map<String, Object> fields, Diagnostic problem, int offset, int endOffset) {
        fields.put("line", problem.line());
        fields.put("column", problem.columnOf(offset));
        fields.put("endColumn", problem.columnOf(endOffset));
    }
}
