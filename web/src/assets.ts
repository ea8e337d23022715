// The files that the page fetches after it has loaded.

function url(path: string): URL {
  return new URL(path, document.baseURI);
}

export function downloadEngine(): Promise<Response> {
  return fetch(url(ENGINE_PATH));
}

export function createEngineWorker(): Worker {
  return new Worker(url(ENGINE_WORKER_PATH));
}

export function createLayoutWorker(): Worker {
  return new Worker(url(LAYOUT_WORKER_PATH));
}
