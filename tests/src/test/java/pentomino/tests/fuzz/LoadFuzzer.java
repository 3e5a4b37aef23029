package pentomino.tests.fuzz;

import java.io.File;
import java.io.IOException;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import pentomino.tests.contract.LoadCheck;

/** The target of {@code ./build fuzz}: any bytes as a file of the kind that the argument's extension names. */
public final class LoadFuzzer {
    private static final int LOADS_PER_CONTEXT = 2000;

    private static String fileName;
    private static String language;
    private static Context context;
    private static int loads;

    private LoadFuzzer() {}

    public static void fuzzerInitialize(String[] arguments) throws IOException {
        fileName = "fuzz." + arguments[0];
        language = Source.findLanguage(new File(fileName));
    }

    public static void fuzzerTestOneInput(byte[] bytes) {
        if (loads++ % LOADS_PER_CONTEXT == 0) {
            if (context != null) {
                context.close();
            }
            context = Context.newBuilder(language)
                    .option("engine.WarnInterpreterOnly", "false")
                    .build();
        }
        LoadCheck.faultsOf(context, LoadCheck.moduleOf(language, fileName, bytes));
    }
}
