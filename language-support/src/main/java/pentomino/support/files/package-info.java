/**
 * Finds, reads and saves a program's files. In a context that goes through Truffle's file API, so the embedder
 * decides what a program may reach.
 */
package pentomino.support.files;
