// What the studio takes from the rest of the site. The one-file studio has site.one-file.ts instead.

export { default as JobWorker } from "./worker.ts?worker";

/** What Share hands out must work with no other file beside it. */
export const scriptAddress: string = "anchored-triangle-full.min.js";
export const hasSite: boolean = true;
