// Which drawings other tabs have open. Each tab holds a shared lock on the one that it shows.

let heldId: string | undefined;
let release: (() => void) | undefined;
let held: Promise<unknown> = Promise.resolve();

const lockName = (id: string): string => `anchored-triangle:${id}`;

export function hold(id: string | undefined): void {
  if (id === heldId) return;
  heldId = id;
  release?.();
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  held = new Promise((granted) => {
    const keep = (): Promise<void> => {
      granted(true);
      return released;
    };
    if (id && navigator.locks)
      navigator.locks.request(lockName(id), { mode: "shared" }, keep).catch(granted);
    else granted(false);
  });
}

/** False also where the browser will not say, as on a page that is not served securely. */
export async function isOpenElsewhere(id: string): Promise<boolean> {
  await held;
  const locks = await navigator.locks?.query().catch(() => undefined);
  const holders = locks?.held?.filter(({ name }) => name === lockName(id));
  return new Set(holders?.map(({ clientId }) => clientId)).size > 1;
}
