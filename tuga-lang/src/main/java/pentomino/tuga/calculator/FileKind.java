package pentomino.tuga.calculator;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The files of Texas Instruments' calculators, told by how they start. Only those with the TI-84's tokens are read. */
enum FileKind {
    TI_84("**TI83F*", "a TI-83 Plus or TI-84 Plus file"),
    TI_83("**TI83**", "a TI-83 file"),
    TI_73("**TI73**", "a TI-73 file"),
    TI_82("**TI82**", "a TI-82 file"),
    TI_85("**TI85**", "a TI-85 file"),
    TI_86("**TI86**", "a TI-86 file"),
    TI_89("**TI89**", "a TI-89 file"),
    TI_92("**TI92**", "a TI-92 file"),
    TI_92_PLUS("**TI92P*", "a TI-92 Plus or Voyage 200 file"),
    FLASH("**TIFL**", "a calculator's Flash application or operating system"),
    NSPIRE("*TIMLP0", "a TI-Nspire document");

    static final int LONGEST_SIGNATURE = 8;

    final String signature;
    final String description;

    FileKind(String signature, String description) {
        this.signature = signature;
        this.description = description;
    }

    static @Nullable FileKind of(byte[] file) {
        return of(new String(file, 0, Math.min(file.length, LONGEST_SIGNATURE), StandardCharsets.ISO_8859_1));
    }

    static @Nullable FileKind of(String content) {
        for (FileKind kind : values()) {
            if (content.startsWith(kind.signature)) {
                return kind;
            }
        }
        return null;
    }

    boolean isReadable() {
        return this == TI_84 || this == TI_83;
    }
}
