// Gems: a maze game in which all five languages and JavaScript work together. The arrow keys take over from the demo.
const game = pento.load("parts/game.ptm"); //     PTML draws, plays the sounds and keeps the rules
const digger = pento.load("parts/digger.tuga"); // a Tuga turtle digs each maze
const ghosts = [0, 1].map(() => pento.load("parts/ghost.cg")); // a CGL machine is the mind of each ghost
Polyglot.export("add", pento.load("parts/add8.t")); // a pile of tetrominoes adds the score
Polyglot.export("digits", pento.load("parts/digits.tsc")); // and falling blocks write it in decimal

const WIDTH = 27;
const STEPS = [-WIDTH, 1, WIDTH, -1];
let corridors = new Set();

/** The turtle digs the left half, and the right one is its mirror image. */
Polyglot.export("dig", () => {
  digger.call("DIG");
  const half = Array.from(digger.variables.L1);
  corridors = new Set([...half, ...half.map((cell) => cell + WIDTH - 1 - 2 * (cell % WIDTH))]);
  ghosts.forEach((ghost, index) => {
    ghost.variables.cell = (index === 0 ? Math.min : Math.max)(...corridors);
    ghost.variables.home = ghost.variables.cell;
    ghost.variables.age = 20 * index;
  });
  return half.length;
});

Polyglot.export("open", (cell) => corridors.has(cell));

Polyglot.export("haunt", (index, player) => {
  const ghost = ghosts[index];
  ghost.variables.player = player;
  ghost.call("think");
  ghost.call("walk");
  return ghost.variables.cell;
});

/** The demo's player: the first step of the shortest way to a gem that keeps clear of the ghosts. */
Polyglot.export("pilot", (start) => {
  const gems = game.variables.gems;
  const seen = new Set(ghosts.flatMap(({ variables }) => [0, ...STEPS].map((step) => variables.cell + step)));
  const queue = [[start, 0]];
  seen.add(start);
  for (const [cell, firstStep] of queue) {
    if (gems[cell] === 1) return firstStep;
    for (const step of STEPS) {
      if (corridors.has(cell + step) && !seen.has(cell + step)) {
        seen.add(cell + step);
        queue.push([cell + step, firstStep || step]);
      }
    }
  }
  return queue.at(-1)[1];
});

game.run();
