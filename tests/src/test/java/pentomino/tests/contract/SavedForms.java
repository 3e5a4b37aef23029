package pentomino.tests.contract;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;

/** One program's text as different editors and web pages leave it. */
final class SavedForms {
    private SavedForms() {}

    static Map<String, byte[]> of(String text) {
        Map<String, byte[]> forms = new LinkedHashMap<>();
        forms.put("UTF-8 with a mark", utf8("\uFEFF" + text));
        forms.put("UTF-16 LE", ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE));
        forms.put("UTF-16 BE", ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16BE));
        forms.put("UTF-16 without a mark", text.getBytes(StandardCharsets.UTF_16LE));
        forms.put("CR LF", utf8(text.replace("\n", "\r\n")));
        forms.put("CR", utf8(text.replace("\n", "\r")));
        forms.put("no last line end", utf8(text.stripTrailing()));
        forms.put("trailing blanks", utf8(text.replace("\n", " \t\n")));
        forms.put("tabs", utf8(text.replace(' ', '\t')));
        forms.put("no-break spaces", utf8(text.replace(' ', '\u00a0')));
        forms.put("Windows-1252", text.replace(' ', '\u00a0').getBytes(Charset.forName("windows-1252")));
        return forms;
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
