/**
 * PTML's commands, a class for each topic. One declaration gives a command's signature, help and behaviour, so a
 * new command is one more entry in a topic's list. {@link pentomino.ptml.nodes.Command} has the ways to give it
 * behaviour, and docs/contributing.md lists the example and the tests that go with it.
 */
package pentomino.ptml.builtins;
