/** Turns the syntax tree into nodes: a call target for each state's body and each handler. */
package pentomino.cgl.nodes;
