// The script of an exported page.
import { element } from "./dom.js";
import { readGame, unpack } from "./page-format.js";
import { Player } from "./player.js";

/** @import { Game } from "./types.js" */

/** @param {string} id */
const textOf = (id) => document.getElementById(id)?.textContent ?? "";

/**
 * A game is known by its page's address and its program's name, so that a new version keeps the saves of the old. A page
 * with no address of its own, such as a frame's `srcdoc`, is known by its content.
 * @param {Game} game
 */
function saveNameOf(game) {
  if (/^(https?|file):$/.test(location.protocol)) {
    return `${location.pathname.replace(/\/index\.html?$/, "/")}#${game.program}`;
  }
  let hash = 0;
  for (const { bytes } of game.files) hash = bytes.reduce((sum, byte) => (Math.imul(sum, 31) + byte) | 0, hash);
  return `${(hash >>> 0).toString(16)}#${game.program}`;
}

async function startPage() {
  const [engine, game] = await Promise.all([unpack(textOf("engine")), readGame(textOf("game"))]);
  const player = new Player(document.body);
  const ending = player.play(game, engine, saveNameOf(game));
  player.addEventListener("title", (event) => {
    document.title = (event instanceof CustomEvent && event.detail) || document.title;
  });
  // In a frame, taking the keyboard unasked would take it from the page around.
  if (window === window.parent || document.hasFocus()) player.focus();
  addEventListener("focus", () => document.activeElement === document.body && player.focus());
  return { player, ending };
}

const started = startPage();
started.catch((fault) => {
  document.body.append(element("pre", { role: "alert" }, `This browser cannot start the game: ${fault}`));
});

Object.assign(window, {
  pento: {
    ended: started.then(({ ending }) => ending).then(({ state }) => state),
    stop: () => started.then(({ player }) => player.stop()),
  },
});
