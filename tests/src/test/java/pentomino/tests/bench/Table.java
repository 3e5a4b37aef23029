package pentomino.tests.bench;

import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints a Markdown table, a row as soon as it is known. */
final class Table {
    Table(String title, String... columns) {
        System.out.println("\n### " + title + "\n");
        row((Object[]) columns);
        row(Collections.nCopies(columns.length, "---").toArray());
    }

    void row(Object... cells) {
        System.out.println(Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
    }

    static String seconds(double seconds) {
        return String.format(Locale.ROOT, seconds < 0.1 ? "%.3f s" : "%.2f s", seconds);
    }

    static String number(double value) {
        return String.format(Locale.ROOT, value >= 100 ? "%,.0f" : value >= 10 ? "%.1f" : "%.2f", value);
    }

    static String atMost(double value, double goal) {
        return number(value) + (value <= goal ? "" : " (missed)");
    }

    static String atLeast(double value, double goal) {
        return number(value) + (value >= goal ? "" : " (missed)");
    }
}
