import { setLetters } from "../shared/letters.ts";

/** Letters between braces are mathematics, and a comparison such as Q > 0 stays on one line. */
export const mathematics = (text: string): unknown[] =>
  setLetters(text.replace(/ ([<>=]) /g, "\u00a0$1\u00a0"));
