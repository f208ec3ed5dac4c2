// The web library's service worker. It keeps the library's own page and scripts, and answers for nothing
// else: no API call, video or share page passes through its cache.

declare const self: ServiceWorkerGlobalScope;
/** Filled in by the build. Addresses are relative to this script. */
declare const BUILD: { id: string; files: string[] };

const base = new URL(".", self.location.href);
const scoped = (name: string) => (base.pathname === "/" ? name : `${name} ${base.pathname}`);
const CACHE_PREFIX = `${scoped("reelpass-app")} #`;
const PAGE = new URL("app", base).href;
const FILES = new Set(BUILD.files.map((name) => new URL(name, base).href));
const NETWORK_TIMEOUT = 3000;

self.addEventListener("install", (event) => {
  const keeping = caches.open(CACHE_PREFIX + BUILD.id).then((cache) => cache.addAll([PAGE, ...FILES]));
  event.waitUntil(keeping.then(() => self.skipWaiting()));
});

/** The build before stays, for a tab that is still running it. */
async function dropOldBuilds(): Promise<void> {
  const older = (await caches.keys()).filter(
    (name) => name.startsWith(CACHE_PREFIX) && name !== CACHE_PREFIX + BUILD.id,
  );
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
}

self.addEventListener("activate", (event) =>
  event.waitUntil(dropOldBuilds().then(() => self.clients.claim())),
);

/** The server's page if it comes soon, so that a new build is used at once. */
async function openPage(): Promise<Response> {
  const kept = await caches.match(PAGE, { cacheName: CACHE_PREFIX + BUILD.id });
  // Whatever kept it from coming, the copy will do.
  const fresh = await fetch(PAGE, { signal: kept && AbortSignal.timeout(NETWORK_TIMEOUT) }).catch(
    () => undefined,
  );
  return (fresh?.ok ? fresh : (kept ?? fresh)) ?? Response.error();
}

/** Keeps what the system's share sheet has sent, for the page to offer. */
async function receive(request: Request): Promise<Response> {
  const cache = await caches.open(scoped("reelpass-received"));
  for (const file of (await request.formData()).getAll("videos")) {
    if (file instanceof File) {
      await cache.put(
        `${PAGE}/received?${new URLSearchParams({ id: crypto.randomUUID(), name: file.name })}`,
        new Response(file),
      );
    }
  }
  return Response.redirect(PAGE, 303);
}

async function showPlace(place: string): Promise<void> {
  const [tab] = await self.clients.matchAll({ type: "window" });
  if (tab) {
    await tab.navigate(PAGE + place);
    await tab.focus();
  } else {
    await self.clients.openWindow(PAGE + place);
  }
}

self.addEventListener("notificationclick", (event) => {
  event.notification.close();
  event.waitUntil(showPlace(event.notification.data));
});

self.addEventListener("fetch", (event) => {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  const address = origin + pathname;
  if (request.method === "POST" && address === `${PAGE}/share`) {
    event.respondWith(receive(request));
  } else if (request.method === "GET" && address === PAGE) {
    event.respondWith(openPage());
  } else if (request.method === "GET" && address.startsWith(`${base.href}assets/`)) {
    event.respondWith(caches.match(address, { ignoreVary: true }).then((kept) => kept ?? fetch(request)));
  }
});

export {};
