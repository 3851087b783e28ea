// What a link to each page of the site shows.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { previews } from "../../../scripts/previews.ts";
import { expect, ROOT, test } from "../support/index.ts";

test("every page has its own title, description and picture", () => {
  const pages = readdirSync(ROOT).filter((name) => name.endsWith(".html"));
  const tags = pages.flatMap((page) => {
    const html = readFileSync(join(ROOT, "site", page), "utf8");
    const tag = (name) => html.match(new RegExp(`property="og:${name}" content="(.+?)"`))[1];
    expect(existsSync(join(ROOT, "site", tag("image"))), page).toBe(true);
    return ["title", "description", "image"].map(tag);
  });
  expect(new Set(tags).size).toBe(15);
});

test("the addresses are those of the deployment", () => {
  for (const site of ["https://example.org/course", "https://example.org/course/"]) {
    const tags = previews(site).transformIndexHtml("", { filename: "lesson.html" });
    expect(tags.map(({ attrs }) => attrs.content)).toEqual(
      expect.arrayContaining([
        "https://example.org/course/previews/lesson.jpg",
        "https://example.org/course/lesson.html",
      ]),
    );
  }
});
