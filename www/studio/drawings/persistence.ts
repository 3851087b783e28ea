// Whether the browser has agreed never to delete this site's storage by itself.

let asking: Promise<boolean> | undefined;

/** It asks once a visit, since Firefox passes the question on to the user. */
export function askToPersist(): Promise<boolean> {
  asking ??= navigator.storage?.persist?.().catch(() => false) ?? Promise.resolve(false);
  return asking;
}

export async function isPersistent(): Promise<boolean> {
  return (await navigator.storage?.persisted?.().catch(() => false)) ?? false;
}
