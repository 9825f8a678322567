import type { Job } from '../trace/language.js';
import type { Recording, Stop } from '../trace/recording.js';
import type { Pieces } from './download.js';
import type { FromWorker, ToWorker } from './messages.js';

/** What an engine has while it runs a job in the sandbox. */
export interface EngineHost {
  /** The files of this run and of all before it, by name, unpacked. Delete one to free its memory. */
  files: Record<string, Uint8Array<ArrayBuffer>>;
  /** Sends part of the recording to the page at once, so that it outlives the worker. */
  record: (part: Partial<Recording>) => void;
  /** Starts the clock of `limits.seconds`. Call it after loading and compiling. */
  begin: () => void;
  /** Has the worker replaced after this job, to give back its memory or because it is damaged. */
  retire: () => void;
}

/** So many milliseconds before each step are put down to the tracer, and not to the program. */
const TRACER_TIME = 5;

async function unpack(pieces: Pieces): Promise<Uint8Array<ArrayBuffer>> {
  const [first, second] = pieces.slice(0, 2).flatMap((piece) => [...piece.subarray(0, 2)]);
  const packed = new ReadableStream<BufferSource>({
    pull: (stream) => (pieces.length ? stream.enqueue(pieces.shift()!) : stream.close()),
  });
  const isGzip = first === 0x1f && second === 0x8b;
  const stream = isGzip ? packed.pipeThrough(new DecompressionStream('gzip')) : packed;
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/**
 * The worker's side of `createSandbox`: calls `run` for each job, one at a time. That gives why the
 * program stopped, if it did not reach its end, and throws only if the engine itself fails.
 */
export function serve(run: (job: Job, host: EngineHost) => Promise<Stop | undefined>): void {
  const port = Reflect.get(globalThis, 'enginePort') as MessagePort;
  Reflect.deleteProperty(globalThis, 'enginePort');
  // Taken now, as an engine may give its programs a clock of their own.
  const now = performance.now.bind(performance);
  const send = (message: FromWorker) => port.postMessage(JSON.stringify(message));
  const arriving = new Map<string, Pieces>();
  const files: EngineHost['files'] = {};

  async function answer(job: Job) {
    let done: FromWorker['done'] = 'keep';
    let left: number | undefined;
    let last = 0;
    for (const [name, pieces] of arriving) files[name] = await unpack(pieces);
    arriving.clear();
    const stop = await run(job, {
      files,
      record(part) {
        if (left === undefined || !part.steps) return send({ part });
        left -= Math.max(0, now() - last - TRACER_TIME * part.steps.length);
        send({ part, left });
        last = now();
      },
      begin() {
        [left, last] = [job.limits.seconds * 1000, now()];
        send({ left });
      },
      retire: () => void (done = 'retire'),
    });
    send({ part: { stop }, done });
  }

  port.onmessage = ({ data }: MessageEvent<ToWorker>) => {
    if ('job' in data) answer(data.job).catch((error) => send({ failure: String(error) }));
    else if (arriving.has(data.file)) arriving.get(data.file)!.push(data.piece);
    else arriving.set(data.file, [data.piece]);
  };
}
