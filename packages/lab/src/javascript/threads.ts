interface NodeWorker {
  on(event: 'message' | 'error', listener: (data: never) => void): void;
  postMessage(data: unknown): void;
  terminate(): unknown;
  unref(): void;
}

interface Threads {
  Worker: new (source: string, options: { eval: true; execArgv: string[] }) => NodeWorker;
  parentPort: MessagePort | null;
}

/** Node's `worker_threads`, got in a way that no bundler tries to follow. */
export function nodeThreads(): Threads | undefined {
  const { process } = globalThis as { process?: { getBuiltinModule?: (name: string) => unknown } };
  return process?.getBuiltinModule?.('node:worker_threads') as Threads | undefined;
}
