// The time from opening a page to its first picture of one polygon, for our scripts and for JSXGraph.
// The cache is empty, and the network is throttled. It prints Markdown.

import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { chromiumPath } from "../www/tests/support/browsers.ts";

/** 9 Mbit/s, with 60 ms of latency. */
const NETWORK = {
  offline: false,
  latency: 60,
  downloadThroughput: 9e6 / 8,
  uploadThroughput: 9e6 / 8,
};
const LOADS = 11;

const POINTS = [
  [0, 0],
  [4, 0],
  [5, 3],
  [2, 5],
  [-1, 3],
];
const OURS = `<anchored-triangle id="box" points="${POINTS.join(" ")}"></anchored-triangle><script>drawn = box.ready</script>`;
const PAGES: Record<string, [script: string, body: string]> = {
  JSXGraph: [
    "node_modules/jsxgraph/distrib/jsxgraphcore.js",
    `<div id="box" style="height: 450px"></div><script>drawn = Promise.resolve(
      JXG.JSXGraph.initBoard("box", { boundingbox: [-2, 6, 6, -1] }).create("polygon", ${JSON.stringify(POINTS)}))</script>`,
  ],
  "the classic script": ["dist/anchored-triangle.min.js", OURS],
  "the full script": ["dist/anchored-triangle-full.min.js", OURS],
};

const files = new Map<string, Buffer>();
for (const [k, [script, body]] of Object.values(PAGES).entries()) {
  files.set(`/${k}.js`, gzipSync(readFileSync(script)));
  const timing =
    "shown = drawn.then(() => new Promise(requestAnimationFrame)).then(() => performance.now())";
  files.set(
    `/${k}`,
    gzipSync(`<!doctype html><script src="${k}.js"></script>${body}<script>${timing}</script>`),
  );
}
const server = createServer(({ url = "" }, response) => {
  const type = url.endsWith(".js") ? "text/javascript" : "text/html";
  response.writeHead(200, { "content-type": `${type}; charset=utf-8`, "content-encoding": "gzip" });
  response.end(files.get(url));
});
await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
const executablePath = chromiumPath();
const browser = await chromium.launch(executablePath ? { executablePath } : {});

async function load(k: number): Promise<number> {
  const page = await browser.newPage();
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", NETWORK);
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/${k}`);
  return page.evaluate<number>("shown").finally(() => page.close());
}

const times = Object.keys(PAGES).map((): number[] => []);
for (let round = 0; round < LOADS; round++) {
  for (const [k, all] of times.entries()) all.push(await load(k));
}
const medians = times.map((all) => all.sort((p, q) => p - q)[LOADS >> 1] ?? 0);
console.log(
  "\n| script | KB gzipped | milliseconds to the first picture | over JSXGraph |\n| --- | --- | --- | --- |",
);
for (const [k, name] of Object.keys(PAGES).entries()) {
  const [size, time] = [(files.get(`/${k}.js`)?.length ?? 0) / 1000, medians[k] ?? 0];
  console.log(
    `| ${name} | ${size.toFixed(0)} | ${time.toFixed(0)} | ${(time / (medians[0] ?? 0)).toFixed(2)} |`,
  );
}
await browser.close();
server.close();
