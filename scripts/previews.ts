// What a chat or a social site shows for a link to each page: Open Graph tags, and a picture.

import { readFileSync } from "node:fs";
import { basename } from "node:path";
import type { Plugin } from "vite";

/** The size that such sites ask for. */
export const PREVIEW_SIZE = { width: 1200, height: 630 };

/** For each page: its picture's words, what the picture shows, and the figure's attributes. */
export const PREVIEWS = {
  index: {
    words: "The largest triangle, in one lap",
    alt: "A polygon full of fine triangles, with the largest in gold",
    figure: 'preset="heptagon" show="triangle direction largest trail" angle="360"',
  },
  lesson: {
    words: "Why one lap is enough",
    alt: "A triangle in a polygon, with the point M that decides how it moves",
    figure: 'preset="heptagon" show="triangle balance" angle="8" fit="X"',
  },
  further: {
    words: "The smallest triangle around, too",
    alt: "A polygon with its largest triangle inside, and its smallest triangle around",
    figure: 'preset="heptagon" show="largest smallest"',
  },
  practice: {
    words: "Can you find the largest triangle?",
    alt: "A polygon with numbered corners, and a triangle on three of them",
    figure: 'preset="heptagon" show="triangle numbers" pick="0 2 4"',
  },
  embed: {
    words: "A live figure of the largest triangle",
    alt: "Many fine triangles in a polygon with nine corners",
    figure: 'preset="nine-gon" show="family"',
  },
};

/** `site` is the address that the site is deployed at. Without it, a picture's address is relative. */
export function previews(site = ""): Plugin {
  const root = site && new URL(site.replace(/\/?$/, "/")).href;
  return {
    name: "previews",
    buildStart() {
      if (this.meta.watchMode) return;
      for (const page of Object.keys(PREVIEWS)) {
        const source = readFileSync(`www/previews/${page}.jpg`);
        this.emitFile({ type: "asset", fileName: `previews/${page}.jpg`, source });
      }
    },
    transformIndexHtml(html, { filename }) {
      const page = basename(filename, ".html");
      if (!Object.hasOwn(PREVIEWS, page)) return [];
      const tags = {
        "og:type": "website",
        "og:title": html.match(/<title>(.*)<\/title>/)?.[1],
        "og:description": html.match(/name="description" content="(.*)"/)?.[1],
        "og:image": `${root}previews/${page}.jpg`,
        "og:image:alt": PREVIEWS[page as keyof typeof PREVIEWS].alt,
        // An embedded figure is in its address, so that page has no one address.
        ...(root &&
          page !== "embed" && { "og:url": root + (page === "index" ? "" : `${page}.html`) }),
      };
      const attributes = [
        ...Object.entries(tags).map(([property, content]) => ({ property, content })),
        { name: "twitter:card", content: "summary_large_image" },
      ];
      return attributes.map((attrs) => ({ tag: "meta", attrs, injectTo: "head" }));
    },
  };
}
