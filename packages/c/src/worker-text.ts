// oxlint-disable-next-line import/default -- The build makes this export.
import text from './worker/main.ts?bundled';

export const workerText: string = text;
