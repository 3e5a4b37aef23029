package pentomino.web.build;

import com.oracle.truffle.api.nodes.Node;
import org.teavm.extension.spi.reflection.SimpleReflectionPolicy;

/** Lets reflection see a node's children, so that they can be adopted and replaced. */
public final class ReflectedFields extends SimpleReflectionPolicy {
    @Override
    protected void setup() {
        allClasses().reflectableFields(withAnnotation(Node.Child.class).or(withAnnotation(Node.Children.class)));
    }
}
