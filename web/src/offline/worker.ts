// The service worker. Pages come from the network when there is one, so a new release shows at once.
// Assets have hashed names, so a kept copy is always right.

/** The files of this release, and a hash of them all. */
declare const RELEASE: { id: string; files: string[] };

interface WorkerEvent extends Event {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

declare const self: {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

/** How long a page waits on a poor connection before the kept copy is used. */
const PATIENCE_MS = 4000;

const { scope } = self.registration;
const prefix = `pivot-playground ${scope} `;
const cacheName = prefix + RELEASE.id;

const isHashed = (path: string): boolean => path.startsWith("assets/");

async function keep(cache: Cache, path: string): Promise<void> {
  const response =
    (isHashed(path) && (await caches.match(scope + path))) ||
    (await fetch(scope + path, { cache: isHashed(path) ? "force-cache" : "no-cache" }));
  if (!response.ok) throw new Error(`${path}: ${response.status}`);
  // A copy, because a response that was redirected may not answer a navigation.
  await cache.put(scope + path, new Response(response.body, { headers: response.headers }));
}

async function install(): Promise<void> {
  const cache = await caches.open(cacheName);
  await Promise.all(RELEASE.files.map((path) => keep(cache, path)));
  await self.skipWaiting();
}

/** The release before this one stays, for tabs that still run it. */
async function activate(): Promise<void> {
  const others = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== cacheName);
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function latest(request: Request, path: string): Promise<Response> {
  const fresh = fetch(new Request(request, { cache: "no-cache" }));
  const patience = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
  const response = await Promise.race([fresh.catch(() => undefined), patience]);
  if (response && response.status < 500) return response;
  return (await caches.match(scope + path, { cacheName })) ?? fresh;
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const path = request.url.slice(scope.length).replace(/[?#].*/, "") || "index.html";
  // Other files in the same folder are not the playground's business.
  if (isHashed(path)) event.respondWith(caches.match(scope + path).then((kept) => kept ?? fetch(request)));
  else if (RELEASE.files.includes(path)) event.respondWith(latest(request, path));
});

export {};
