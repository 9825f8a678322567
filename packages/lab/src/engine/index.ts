export type { EngineFile } from './download.js';
export { createSandbox, type Sandbox, type SandboxOptions } from './sandbox.js';
export { serve, type EngineHost } from './serve.js';
