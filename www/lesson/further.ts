// further.html.

import { startAnyAround, startApex, startAround, startRebasing } from "./around.ts";
import { startPage } from "./page.ts";
import { startRounding } from "./rounding.ts";
import { startStable, startStableIsAnchored, startWalk } from "./walk.ts";

startPage({
  outer: startAround,
  "any-outer": startAnyAround,
  rebasing: startRebasing,
  apex: startApex,
  stable: startStable,
  anchored: startStableIsAnchored,
  "whole-walk": startWalk,
  exact: startRounding,
});
