import { dirname } from "node:path";
import { COMMAND } from "./index.ts";
import { run } from "./programs.ts";

const env = { ...process.env, PATH: `${dirname(COMMAND)}:${process.env.PATH}` };

/** Types each command into one shell, and gives what a terminal would then show. */
export function replayed(transcript) {
  const lines = transcript
    .match(/^\$ .*/gm)
    .map((line) => `cat <<'TYPED'\n${line}\nTYPED\n(exit $status)\n${line.slice(2)}\nstatus=$?`);
  const script = ["exec 2>&1", "status=0", ...lines].join("\n");
  // A terminal rubs out the checker's progress.
  return run("bash", ["-c", script], { env }).replace(
    /^(.* polygon \d+ of \d+|Checking a possible cause)…\n/gm,
    "",
  );
}
