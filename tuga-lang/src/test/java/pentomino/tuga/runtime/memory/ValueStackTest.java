package pentomino.tuga.runtime.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ValueStackTest {
    private final ValueStack stack = new ValueStack();

    @Test
    void positionsCountFromTheBottomOrBackFromTheTop() {
        stack.pushAll(IntStream.range(0, 40).asDoubleStream().toArray());
        stack.prod(-2, new double[] {7, 8});
        assertThat(stack.peer(1, 2)).containsExactly(1, 2);
        assertThat(stack.take(3, true)).containsExactly(37, 7, 8);
        assertThat(stack.top()).isEqualTo(36);
    }

    @Test
    void anOperationThatFailsChangesNothing() {
        stack.pushAll(new double[] {1, 2});
        assertThatThrownBy(() -> stack.take(3, true)).hasMessageContaining("underflow");
        assertThatThrownBy(() -> stack.prod(1, new double[2])).hasMessageContaining("underflow");
        assertThatThrownBy(() -> stack.pushAll(new double[65535])).hasMessageContaining("overflow");
        assertThat(stack.take(stack.size(), false)).containsExactly(1, 2);
    }
}
