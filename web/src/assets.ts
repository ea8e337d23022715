// The files that the page fetches after it has loaded.

/** Where the full page is, for links to it. */
export const siteUrl = new URL(".", document.baseURI).href;

export function assetUrl(path: string): URL {
  return new URL(path, document.baseURI);
}

export function createEngineWorker(): Worker {
  return new Worker(assetUrl(ENGINE_WORKER_PATH));
}

export function createLayoutWorker(): Worker {
  return new Worker(assetUrl(LAYOUT_WORKER_PATH));
}
