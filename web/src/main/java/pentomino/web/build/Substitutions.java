package pentomino.web.build;

import org.teavm.extension.spi.substitution.SimpleSubstitutionPolicy;
import org.teavm.extension.spi.substitution.SubstitutionSink;

/** Which of our classes TeaVM takes in place of Truffle's and the JDK's. It must come before TeaVM's own policy. */
public final class Substitutions extends SimpleSubstitutionPolicy {
    private static final String JDK = "pentomino.web.jdk";

    @Override
    public void contribute(SubstitutionSink sink) {
        sink.substitutePackage("com.oracle.truffle.api", "pentomino.web.truffle");
        sink.selectClasses(inPackage("org.teavm.classlib.impl.text"))
                .replacePackage("org.teavm.classlib.impl.text", JDK);
        sink.selectClasses(inPackage("java", true).and(not(named("java.lang.Character"))))
                .replacePackage("java", JDK);
    }
}
