package pentomino.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

/** What a command did. Standard output has one character for each byte. */
public record Result(int status, String out, String err) {
    public Result succeeded() {
        assertThat(status).as("exit status, with standard error:%n%s", err).isZero();
        return this;
    }
}
