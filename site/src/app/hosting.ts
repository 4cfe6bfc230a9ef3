const SCRIPT = "binsight-service-worker.js";

/** Installs the service worker, and calls back when it holds another version than this page. */
export async function keepForOffline(version: string, onUpdate: () => void): Promise<void> {
  try {
    const { serviceWorker } = navigator;
    const existing = await serviceWorker.getRegistration();
    const current = existing?.active ?? existing?.waiting ?? existing?.installing;
    // Registering would displace a worker that the host site has here or in a folder above.
    if (current && !current.scriptURL.endsWith(`/${SCRIPT}`)) return;

    const greet = () => serviceWorker.controller?.postMessage(version);
    serviceWorker.addEventListener("message", ({ data }) => data === "outdated" && onUpdate());
    serviceWorker.addEventListener("controllerchange", greet);
    greet();
    const registration = await serviceWorker.register(SCRIPT, { updateViaCache: "none" });
    await registration.update().catch(async () => {
      // Left in place, the worker would hide for ever whatever the host has put at this address since.
      if ((await isWithdrawn()) && (await registration.unregister())) location.reload();
    });
  } catch {
    // No network, an insecure origin, or blocked storage: the page works on as it is.
  }
}

/** Some hosts answer a missing file with their front page. */
async function isWithdrawn(): Promise<boolean> {
  const { ok, status, headers } = await fetch(SCRIPT, { cache: "no-store" });
  return status === 404 || status === 410 || (ok && /html/.test(headers.get("content-type") ?? ""));
}
