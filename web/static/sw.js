// @ts-check
/// <reference lib="webworker" />
// Keeps one release for offline use. The page comes from the network when it can, so a new deploy shows at once.
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const scope = worker.registration.scope;
const prefix = `vkimage ${scope} `;
const cacheName = prefix + "{{version}}";
const assets = "{{assets}}".split(" ").map((path) => scope + path);
const networkPatience = 4000;

worker.addEventListener("install", (event) => {
  event.waitUntil((async () => {
    await (await caches.open(cacheName)).addAll([new Request(scope, { cache: "no-cache" }), ...assets]);
    await worker.skipWaiting();
  })());
});

worker.addEventListener("activate", (event) => {
  event.waitUntil((async () => {
    const stale = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== cacheName);
    await Promise.all(stale.map((name) => caches.delete(name)));
    await worker.clients.claim();
  })());
});

/** @param {string} url */
const kept = (url) => caches.match(url, { cacheName, ignoreVary: true });

/** @param {Request} request */
async function page(request) {
  const fresh = fetch(request, { cache: "no-cache" });
  const late = new Promise((resolve) => setTimeout(resolve, networkPatience));
  const response = await Promise.race([fresh.catch(() => {}), late]);
  return response instanceof Response && response.status < 500 ? response : (await kept(scope)) ?? fresh;
}

worker.addEventListener("fetch", (event) => {
  const url = event.request.url.split(/[?#]/)[0];
  if (event.request.mode === "navigate" && (url === scope || url === scope + "index.html")) {
    event.respondWith(page(event.request));
  } else if (assets.includes(url)) {
    event.respondWith(kept(url).then((response) => response ?? fetch(event.request)));
  }
});
