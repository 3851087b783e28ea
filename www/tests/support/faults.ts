// The ways in which a browser's storage and history fail.

/** Before the page loads. The faults are kept in the window's name, which outlasts a reload. */
export const allowFaults = (page) =>
  page.addInitScript(() => {
    window.name = window.name.replace("blocked-until-reload", "");
    const sabotage = (owner, method, fault, error) => {
      const original = owner[method];
      owner[method] = function (...given) {
        if (window.name.includes(fault)) throw new DOMException(fault, error);
        return original.apply(this, given);
      };
    };
    sabotage(IDBObjectStore.prototype, "put", "database-full", "QuotaExceededError");
    sabotage(Storage.prototype, "setItem", "local-full", "QuotaExceededError");
    sabotage(History.prototype, "pushState", "history-full", "SecurityError");
    sabotage(IDBFactory.prototype, "open", "blocked", "SecurityError");
    sabotage(IDBDatabase.prototype, "transaction", "blocked", "SecurityError");
    for (const method of ["getItem", "setItem", "removeItem"])
      sabotage(Storage.prototype, method, "blocked", "SecurityError");

    const { open } = IDBFactory.prototype;
    window.connections = [];
    IDBFactory.prototype.open = function (...given) {
      const request = open.apply(this, given);
      request.addEventListener("success", () => connections.push(request.result));
      return request;
    };
    window.hasChanged = new Promise((resolve) =>
      addEventListener("change", ({ target }) => target.id === "figure" && resolve()),
    );
  });

/** These take the place of the faults before. */
export const setFaults = (page, ...faults) =>
  page.evaluate((faults) => {
    window.name = faults.join(" ");
  }, faults);

/** As on iOS: the connections stop working, and no event says so. */
export const dropConnections = (page) =>
  page.evaluate(() => {
    for (const connection of connections.splice(0)) connection.close();
  });

/** As the browser's settings do. */
export async function clearStorage(page) {
  const session = await page.context().newCDPSession(page);
  const { origin } = new URL(page.url());
  await session.send("Storage.clearDataForOrigin", {
    origin,
    storageTypes: "indexeddb,local_storage",
  });
}

/** A user who is warned stays. After a reload, this waits for the tab's figure to be back. */
export async function reloadUnlessWarned(page) {
  const listeners = {};
  const outcome = new Promise((resolve) => {
    listeners.load = () => resolve("reloaded");
    listeners.dialog = (dialog) => resolve(dialog.dismiss().then(() => "warned"));
  });
  for (const [type, listener] of Object.entries(listeners)) page.on(type, listener);
  await page.evaluate(() => void setTimeout(() => location.reload()));
  if ((await outcome) === "reloaded") await page.evaluate(() => hasChanged);
  for (const [type, listener] of Object.entries(listeners)) page.off(type, listener);
  return outcome;
}
