package pentomino.web.jdk.util;

import java.util.Locale;

/** No program prints money, but every {@code String.format} reaches this class, and TeaVM's has 100 KB of tables. */
public final class Currency {
    private Currency() {}

    public static Currency getInstance(Locale locale) {
        return new Currency();
    }

    public String getSymbol(Locale locale) {
        return "¤";
    }
}
