const SCRIPT = "binsight-service-worker.js";

/** Installs the service worker, and calls back when it holds another version than the page's own. */
export async function keepForOffline(version: string, onUpdate: () => void): Promise<void> {
  try {
    const { serviceWorker } = navigator;
    const script = new URL(SCRIPT, location.href).href;
    const existing = await serviceWorker.getRegistration();
    const current = existing?.active ?? existing?.waiting ?? existing?.installing;
    // Registering would displace a worker that the host site has here or in a folder above.
    if (current && !current.scriptURL.endsWith(`/${SCRIPT}`)) return;

    const greet = () => serviceWorker.controller?.postMessage(version);
    serviceWorker.addEventListener("message", ({ data }) => data === "outdated" && onUpdate());
    serviceWorker.addEventListener("controllerchange", greet);
    greet();
    const registration = await serviceWorker.register(script, { updateViaCache: "none" });
    await registration.update();
  } catch {
    // No network, an insecure origin, or blocked storage: the page works on as it is.
  }
}
