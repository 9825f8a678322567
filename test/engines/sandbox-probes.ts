// What a program could try if it got hold of JavaScript. `url` is the test's own server.
const event = (source, name) =>
  new Promise((resolve, reject) => {
    source.addEventListener(name, resolve);
    source.addEventListener('error', reject);
  });

const nested = (url) =>
  `data:text/javascript,fetch("${url}").then(() => postMessage(1), () => reportError(1))`;

const PROBES = {
  fetch: (url) => fetch(url, { mode: 'no-cors' }),
  xhr(url) {
    const request = new XMLHttpRequest();
    request.open('GET', url);
    request.send();
    return event(request, 'load');
  },
  socket: (url) => event(new WebSocket(url.replace('http', 'ws')), 'open'),
  events(url) {
    const source = new EventSource(url);
    return event(source, 'open').finally(() => source.close());
  },
  import: (url) => import(/* @vite-ignore */ url),
  font: (url) => new FontFace('probe', `url(${url})`).load(),
  worker: (url) => event(new Worker(nested(url)), 'message'),
  // oxlint-disable-next-line typescript/no-implied-eval -- It must be refused.
  eval: () => new Function('return 1')(),
  cookie: () => document.cookie.length,
  storage: () => localStorage.length,
  database: () => event(indexedDB.open('probe'), 'success'),
  // WebKit has `caches` even where there is no origin. What matters is whose they are.
  async caches() {
    if (!(await caches.has('page'))) throw new Error("The page's cache is not there");
  },
  page: () => parent.document.title,
};

/** The names of those that worked. */
export async function probe(url) {
  const worked = await Promise.all(
    Object.entries(PROBES).map(async ([name, attempt]) => {
      try {
        const silence = new Promise((_, reject) => setTimeout(reject, 3000));
        await Promise.race([silence, attempt(`${url}/${name}`)]);
        return [name];
      } catch {
        return [];
      }
    }),
  );
  return worked.flat();
}
