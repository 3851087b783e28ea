// Starts the figure of each of the lesson's ideas, which lesson.html names by id.

import { asCoded } from "../api/errors.ts";
import { init } from "../api/index.ts";
import { startAnyAround, startAround, startRebasing } from "./around.ts";
import { startBalance, startChord, startResting } from "./chord.ts";
import { startGreedy } from "./greedy.ts";
import { Idea } from "./idea.ts";
import * as motions from "./motions.ts";
import { startPicking } from "./picking.ts";
import * as program from "./program.ts";
import { startRounding } from "./rounding.ts";
import * as walk from "./walk.ts";
import { startFamily, startSeesaw } from "./whole-turn.ts";

const STARTS = {
  problem: startPicking,
  greedy: startGreedy,
  chord: startChord,
  balance: startBalance,
  resting: startResting,
  "c-rests": motions.startCResting,
  "b-rests": motions.startBResting,
  "both-slide": motions.startBothSliding,
  rule: motions.startRule,
  events: motions.startEvents,
  seesaw: startSeesaw,
  jump: motions.startJump,
  family: startFamily,
  outer: startAround,
  "any-outer": startAnyAround,
  rebasing: startRebasing,
  names: program.startNames,
  formulas: program.startFormulas,
  rising: program.startRising,
  apex: program.startApex,
  stable: walk.startStable,
  anchored: walk.startStableIsAnchored,
  hop: walk.startHop,
  "none-missed": walk.startNoneMissed,
  "whole-walk": walk.startWalk,
  exact: startRounding,
};

init().then(
  async () => {
    for (const [id, start] of Object.entries(STARTS)) {
      await start(new Idea(id));
      // The page can be read and scrolled meanwhile.
      await new Promise((resolve) => setTimeout(resolve));
    }
  },
  (thrown: unknown) => {
    for (const board of document.querySelectorAll(".board"))
      board.textContent = asCoded(thrown).message;
  },
);

// A handout has the proofs, and not the answers.
for (const type of ["beforeprint", "afterprint"]) {
  addEventListener(type, () => {
    for (const proof of document.querySelectorAll<HTMLDetailsElement>("details.proof"))
      proof.open = type === "beforeprint";
  });
}
