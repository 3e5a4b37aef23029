/**
 * PTML's commands, a class for each topic. One declaration gives a command's signature, help and behaviour, so a
 * new command is one more entry in a topic's list.
 */
package pentomino.ptml.builtins;
