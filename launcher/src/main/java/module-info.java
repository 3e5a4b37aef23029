/** The {@code pento} command. It knows the languages only as services. */
module pentomino.launcher {
    requires com.fasterxml.jackson.core;
    requires info.picocli;
    requires org.graalvm.truffle;
    requires org.jline.reader;
    requires org.jline.terminal;
    requires pentomino.support;

    uses pentomino.support.check.Checker;
    uses pentomino.support.cli.LanguageCommands;
    uses pentomino.support.cli.SearchPath;
}
