// All that a figure which is only watched never fetches.

export { drawingKeys } from "./input/drawing-keys.ts";
export { Zooming } from "./input/zooming.ts";
export * from "./view/extras/index.ts";
