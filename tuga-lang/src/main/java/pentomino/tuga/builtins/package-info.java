/**
 * Tuga's commands and functions, a class for each topic. One declaration gives a word's spellings, signature, help
 * and behaviour, so a new one is one more entry in a topic's list.
 */
package pentomino.tuga.builtins;
