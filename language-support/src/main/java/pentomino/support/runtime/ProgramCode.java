package pentomino.support.runtime;

/** A parsed program. Truffle caches it and shares it between contexts, so it may be loaded many times. */
@FunctionalInterface
public interface ProgramCode {
    /** Makes a machine that is ready to run this code. Options and other files are read here, not while parsing. */
    Machine load(LanguageContext context);
}
