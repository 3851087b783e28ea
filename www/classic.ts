// The entry of both classic scripts: the element, and the functions as a global.

import * as api from "./api/index.ts";
import { lendEngine } from "./api/locations.classic.ts";
import "./element/index.ts";
import * as core from "./generated/core.js";

lendEngine(() => api.init().then(() => core));

// A second copy of the script leaves the first one's wasm in charge.
if (!Object.hasOwn(globalThis, "AnchoredTriangle"))
  Object.assign(globalThis, { AnchoredTriangle: api });
