// The studio's Share: links, the snippet, the iframe and the one-file page. blogs.test.ts takes the
// snippet through site generators.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { marked } from "marked";
import { downloaded } from "../support/exports.ts";
import { press, read } from "../support/figure.ts";
import { expect, ROOT, test } from "../support/index.ts";
import { scratch } from "../support/programs.ts";
import { SCRIPT } from "../support/recipes.ts";
import {
  expectShared,
  expectWholePost,
  field,
  NAMES,
  openShare,
  postWith,
  snippets,
} from "../support/sharing.ts";

const fileAddress = (name) => pathToFileURL(scratch(name)).href;

test("the snippet is short, and has a still picture with the names if asked", async ({
  page,
  server,
}) => {
  const both = await snippets(page);
  expect(both[0].length).toBeLessThan(600);
  expect(both.join()).not.toMatch(/127\.0\.0\.1|\{\{|\{%/);
  const picture = Buffer.from(both[1].match(/base64,(.*?)"/)[1], "base64").toString();
  for (const name of NAMES) expect(picture).toContain(`>${name}</text>`);

  server.add(`/${SCRIPT}`, readFileSync(scratch(SCRIPT)));
  const post = server.add("/post.html", `<!doctype html>${marked(postWith(both))}`);
  await expectWholePost(page, post, both);
});

test("the one-file page works offline", async ({ page }) => {
  await openShare(page);
  const name = await downloaded(page, () => press(page, "Download HTML"));
  await page.context().setOffline(true);
  await page.goto(fileAddress(name));
  await expectShared(page.locator("anchored-triangle"));
});

test("an iframe shows its own polygon, sandboxed too, or says why it cannot", async ({
  page,
  server,
  complaints,
}) => {
  await openShare(page);
  const address = await field(page, "Iframe address").inputValue();
  const framed = async (attributes) => {
    const frame = `<iframe width="600" height="640" ${attributes} src="${address}"></iframe>`;
    await page.goto(server.add("/frame.html", frame));
    return page.frameLocator("iframe");
  };
  for (const attributes of ["", `sandbox="allow-scripts"`]) {
    const figure = (await framed(attributes)).locator("anchored-triangle");
    await expectShared(figure);
    await expect(figure.locator("canvas").first()).toBeVisible();
  }
  expect(complaints).toEqual([]);

  const body = (await framed("sandbox")).locator("body");
  await expect(body.locator("noscript p")).toBeVisible();
  await expect(body.locator("noscript p")).toContainText("add allow-scripts");
  server.add(`/site/${SCRIPT}`, "");
  await expect((await framed("")).getByRole("alert")).toContainText("its script did not load");
  for (const complaint of complaints.splice(0))
    expect(complaint).toContain("Blocked script execution");
});

test("only a studio that others cannot reach warns of its addresses", async ({ page, browser }) => {
  await openShare(page);
  await expect(page.locator("#sharing .warning")).toContainText("only on this computer");

  // The test answers every request itself.
  const hosted = await browser.newPage();
  await hosted.route("**", (route) =>
    route.fulfill({ path: join(ROOT, "site", new URL(route.request().url()).pathname) }),
  );
  await hosted.goto("https://studio.example/index.html#v=1&preset=square");
  await expect.poll(() => read(hosted.locator("#figure"), "points")).toHaveLength(4);
  await press(hosted, "Share");
  await expect(field(hosted, "Snippet")).toHaveValue(/src="https:\/\/studio\.example\/anchored/);
  await expect(hosted.locator("#sharing .warning")).toHaveCount(0);
  await hosted.getByLabel("Load the script from my own site").check();
  await expect(field(hosted, "Snippet")).toHaveValue(/src="anchored-triangle\.min\.js"/);
  await hosted.close();
});
