// site.ts for the one-file studio, which carries everything inside and has no other pages.

export { default as scriptAddress } from "../generated/public/anchored-triangle-full.min.js?url";
export { default as JobWorker } from "./worker.ts?worker&inline";

export const hasSite: boolean = false;

for (const link of document.querySelectorAll('a[href^="./"]')) link.remove();
