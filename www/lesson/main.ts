// lesson.html.

import { startGreedy } from "./greedy.ts";
import * as motions from "./motions.ts";
import { startPage } from "./page.ts";
import { startPicking } from "./picking.ts";
import { offerSlides } from "./presenter.ts";
import { startRising } from "./program.ts";
import { startFamily, startSeesaw } from "./whole-turn.ts";

/** Links to these parts of the further reading may name this page. */
const FURTHER =
  "around outer any-outer rebasing apex walk stable anchored hop none-missed whole-walk exact rounded true";

function redirect(): void {
  if (FURTHER.split(" ").includes(location.hash.slice(1)))
    location.replace(`./further.html${location.hash}`);
}
redirect();
addEventListener("hashchange", redirect);

startPage(
  {
    problem: startPicking,
    greedy: startGreedy,
    balance: motions.startBalance,
    caliper: motions.startCaliper,
    rule: motions.startRule,
    events: motions.startEvents,
    seesaw: startSeesaw,
    jump: motions.startJump,
    family: startFamily,
    formulas: motions.startRule,
    rising: startRising,
  },
  offerSlides,
);
