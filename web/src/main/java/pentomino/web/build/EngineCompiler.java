package pentomino.web.build;

import java.io.File;
import java.util.List;
import java.util.stream.Stream;
import org.teavm.backend.javascript.JSModuleType;
import org.teavm.tooling.ConsoleTeaVMToolLog;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;
import org.teavm.vm.TeaVMOptimizationLevel;

/**
 * Compiles a main class, and all that it reaches on a class path, to a script that fills an object called
 * {@code exports}. With {@code -Dpento.readable=true} the script keeps Java's names.
 */
public final class EngineCompiler {
    private EngineCompiler() {}

    /** Takes the name of the main class, and the file to write. */
    public static void main(String[] arguments) throws TeaVMToolException {
        compile(arguments[0], classPath(), new File(arguments[1]).getAbsoluteFile());
    }

    static void compile(String mainClass, List<File> classPath, File script) throws TeaVMToolException {
        TeaVMTool tool = new TeaVMTool();
        tool.setMainClass(mainClass);
        tool.setClassPath(classPath);
        tool.setTargetDirectory(script.getParentFile());
        tool.setTargetFileName(script.getName());
        tool.setJsModuleType(JSModuleType.COMMON_JS);
        tool.setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
        tool.setObfuscated(!Boolean.getBoolean("pento.readable"));
        tool.setAssertionsRemoved(true);
        tool.generate();
        if (!tool.getProblemProvider().getSevereProblems().isEmpty()) {
            TeaVMProblemRenderer.describeProblems(
                    tool.getDependencyInfo().getCallGraph(), tool.getProblemProvider(), new ConsoleTeaVMToolLog(false));
            System.err.println(
                    "The engine reaches what a browser does not have; see \"What the engine may use\" in docs/web.md.");
            System.exit(1);
        }
    }

    static List<File> classPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(File::new)
                .toList();
    }
}
