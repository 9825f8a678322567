import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium, type LaunchOptions } from 'playwright';

const COMMANDS = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'];
const INSTALLS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** The Chromium inside an npm package, with its own copies of any libraries that the machine lacks. */
async function unpackChromium(): Promise<string> {
  const {
    default: packaged,
    inflate,
    setupLambdaEnvironment,
  } = await import('@sparticuz/chromium');
  const path = await packaged.executablePath();
  if (execFileSync('ldd', [path], { encoding: 'utf8' }).includes('not found')) {
    const archive = new URL('../bin/al2023.tar.br', import.meta.resolve('@sparticuz/chromium'));
    setupLambdaEnvironment(join(await inflate(fileURLToPath(archive)), 'lib'));
  }
  return path;
}

async function findChromium(): Promise<string> {
  const chosen = process.env.CHROME_PATH;
  if (chosen) {
    if (!existsSync(chosen)) throw new Error(`CHROME_PATH is ${chosen}, which does not exist.`);
    return chosen;
  }

  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  const installed = [...onPath, ...INSTALLS, chromium.executablePath()].find(existsSync);
  if (installed) return installed;

  if (process.platform === 'linux' && process.arch === 'x64') {
    return unpackChromium();
  }
  execFileSync('playwright install chromium', { stdio: 'inherit', shell: true });
  return chromium.executablePath();
}

/** Playwright's options for the first Chromium that can be had. Throws rather than go without. */
export async function chromiumOptions(): Promise<LaunchOptions> {
  return {
    executablePath: await findChromium(),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
      '--no-first-run',
    ],
  };
}
