/** One of an engine's files. If it is gzipped, the worker gets it unpacked. */
export interface EngineFile {
  url: URL;
  /** About how large it is, for the progress bar until the server says. */
  bytes: number;
}

/** A file as it came, in pieces that are each quick to copy. */
export type Pieces = Uint8Array<ArrayBuffer>[];

type Report = (progress: { loaded: number; total: number }) => void;

const SILENCE_SECONDS = 30;
const RETRY_AFTER = 500;
const REPORT_EVERY = 50;

async function fetchPieces({ url, bytes }: EngineFile, report: Report): Promise<Pieces> {
  const control = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const heard = () => {
    clearTimeout(timer);
    const giveUp = () => control.abort(new Error(`nothing came for ${SILENCE_SECONDS} seconds`));
    timer = setTimeout(giveUp, SILENCE_SECONDS * 1000);
  };
  try {
    heard();
    const { ok, status, headers, body } = await fetch(url, { signal: control.signal });
    if (!ok || !body) throw new Error(`the server answered ${status}`);
    // Many servers answer any unknown address with their app.
    if (headers.get('content-type')?.startsWith('text/html'))
      throw new Error('the server sent a web page in its place');
    const total =
      (!headers.has('content-encoding') && Number(headers.get('content-length'))) || bytes;
    const pieces: Pieces = [];
    const reader = body.getReader();
    for (let loaded = 0; ; heard()) {
      const { value } = await reader.read();
      if (!value) return pieces;
      pieces.push(value);
      loaded += value.length;
      report({ loaded, total: Math.max(loaded, total) });
    }
  } finally {
    clearTimeout(timer);
  }
}

/** Fetches the `files` that `kept` lacks into it, by address. Each is tried twice. */
export async function download(
  engine: string,
  files: EngineFile[],
  kept: Map<string, Pieces>,
  onProgress?: Report,
): Promise<void> {
  const missing = files.filter(({ url }) => !kept.has(url.href));
  if (!missing.length) return;
  const parts = missing.map(({ bytes }) => ({ loaded: 0, total: bytes }));
  const sum = (key: 'loaded' | 'total') => parts.reduce((all, part) => all + part[key], 0);
  let reported = Date.now();
  onProgress?.({ loaded: 0, total: sum('total') });

  const results = await Promise.allSettled(
    missing.map(async (file, at) => {
      const report: Report = (part) => {
        parts[at] = part;
        if (Date.now() - reported < REPORT_EVERY) return;
        reported = Date.now();
        onProgress?.({ loaded: sum('loaded'), total: sum('total') });
      };
      const pieces = await fetchPieces(file, report).catch(async () => {
        await new Promise((done) => setTimeout(done, RETRY_AFTER));
        return fetchPieces(file, report);
      });
      kept.set(file.url.href, pieces);
    }),
  );
  for (const [at, result] of results.entries()) {
    if (result.status === 'fulfilled') continue;
    const { message } = result.reason as Error;
    throw new Error(
      `${engine} could not be downloaded from ${missing[at]!.url.href} (${message}). Check the connection, and try again.`,
      { cause: result.reason },
    );
  }
  onProgress?.({ loaded: sum('loaded'), total: sum('loaded') });
}
