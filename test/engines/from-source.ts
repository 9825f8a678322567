import { build } from 'vite';

/** One script for a page, on the packages' source. */
export async function scriptOf(input) {
  const rolldownOptions = { input, output: { codeSplitting: false } };
  const { output } = await build({ logLevel: 'error', build: { write: false, rolldownOptions } });
  return output[0].code;
}
