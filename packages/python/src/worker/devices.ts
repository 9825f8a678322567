/* Python's only ways in and out during a run: its three streams, and the tracer's. */
import type { Job, RecordedStep, Site, Stop } from '@clist/lab';
import type { EngineHost } from '@clist/lab/engine';
import type { FileSystem } from './emscripten.js';
import { createTerminal } from './terminal.js';

/** Thrown through Python to end a run. */
export class Halt extends Error {
  readonly stop: Stop | undefined;
  constructor(stop?: Stop) {
    super('The run is over');
    this.stop = stop;
  }
}

/** What tracer/channel.py sends. */
type Message =
  | { step: Omit<RecordedStep, 'printed'>; sites: Site[] }
  | { begin: true }
  | { sleep: number }
  | { reading: number }
  | { stop: Stop | null };

let devices = 0;

/** Opens the files 0 to 3 for a job. */
export function connect(fs: FileSystem, job: Job, host: EngineHost, sleep: (ms: number) => void) {
  const terminal = createTerminal(job, host.record);
  const decoder = new TextDecoder();
  let line: number | undefined;

  function receive(message: Message) {
    if ('step' in message)
      host.record({
        sites: message.sites,
        steps: [{ ...message.step, printed: terminal.length() }],
      });
    else if ('begin' in message) host.begin();
    else if ('sleep' in message) sleep(message.sleep);
    else if ('reading' in message) line = message.reading;
    else throw new Halt(message.stop ?? undefined);
  }

  const reading = (take: (most: number) => Uint8Array | undefined) => ({
    read(_: unknown, into: Int8Array, offset: number, most: number) {
      const bytes = take(most);
      if (!bytes) throw new Halt({ cause: 'input', line });
      into.set(bytes, offset);
      return bytes.length;
    },
  });
  const writing = (give: (bytes: Int8Array) => void) => ({
    write(_: unknown, from: Int8Array, offset: number, length: number) {
      give(from.subarray(offset, offset + length));
      return length;
    },
  });
  const streams = [
    reading(terminal.read),
    writing(terminal.write),
    writing(terminal.write),
    writing((bytes) => receive(JSON.parse(decoder.decode(bytes)) as Message)),
  ];

  for (const stream of fs.streams) if (stream) fs.close(stream);
  for (const [number, operations] of streams.entries()) {
    const [device, path] = [fs.makedev(80, number), `/dev/lab${number}`];
    fs.registerDevice(device, operations);
    if (devices++ < streams.length) fs.mkdev(path, device);
    fs.open(path, number ? 'w' : 'r');
  }
}
