// Orca reading Chromium, on a desktop of their own. .ci/run lists the Debian packages.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { createInterface } from 'node:readline';
import puppeteer from 'puppeteer-core';
import { vi } from 'vitest';

const PATIENCE = { timeout: 40_000, interval: 50 };
/** Orca's echo of a key, and its changes of mode. */
const CHATTER = /^(tab|space|return|left shift|[a-z]|(Focus|Browse) mode)$/;

/** A home folder whose speech goes nowhere: without a sound card, Orca would hang. */
function silentHome() {
  const home = mkdtempSync(`${tmpdir()}/orca-`);
  mkdirSync(`${home}/.config/speech-dispatcher`, { recursive: true });
  writeFileSync(`${home}/.libao`, 'default_driver=null\n');
  writeFileSync(
    `${home}/.config/speech-dispatcher/speechd.conf`,
    'AudioOutputMethod "libao"\nAddModule "espeak-ng" "sd_espeak-ng" "espeak-ng.conf"\n',
  );
  // Reading a page out as it loads would move the focus under a test.
  const general = { sayAllOnLoad: false, pageSummaryOnLoad: false };
  const profiles = { default: { profile: ['Default', 'default'], ...general } };
  mkdirSync(`${home}/.local/share/orca`, { recursive: true });
  writeFileSync(
    `${home}/.local/share/orca/user-settings.conf`,
    JSON.stringify({ general, profiles, pronunciations: {}, keybindings: {} }),
  );
  return home;
}

export async function orca() {
  const home = silentHome();
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    LANG: 'C.UTF-8',
    ACCESSIBILITY_ENABLED: '1',
    GSETTINGS_BACKEND: 'memory',
  };
  const children = [];
  let browser;
  const said = [];

  /** Each leads a process group, which also holds the services that it starts. */
  async function start(command, ...args) {
    const child = spawn(command, args, { env, detached: true, stdio: ['pipe', 'pipe', 'ignore'] });
    await once(child, 'spawn');
    children.unshift(child);
    return createInterface({ input: child.stdout });
  }
  const firstLine = async (lines) =>
    (await once(await lines, 'line', { signal: AbortSignal.timeout(PATIENCE.timeout) }))[0];
  const xdotool = (...args) => execFileSync('xdotool', args, { env, stdio: 'pipe' });

  async function close() {
    await browser?.close().catch(() => {});
    for (const child of children.splice(0)) {
      if (child.exitCode !== null || child.signalCode) continue;
      // Only a polite end lets Xvfb remove its lock.
      process.kill(-child.pid, child.spawnfile === 'Xvfb' ? 'SIGTERM' : 'SIGKILL');
      await once(child, 'exit');
    }
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Waits until Orca has said `last`, and gives all that was said since the last time. */
  async function hear(last) {
    await vi.waitFor(() => {
      if (!said.join(' | ').includes(last)) {
        throw new Error(`Orca did not say "${last}". It said: ${said.join(' | ')}`);
      }
    }, PATIENCE);
    return said.splice(0).join(' | ');
  }

  try {
    env.DISPLAY = `:${await firstLine(start('Xvfb', '-displayfd', '1', '-noreset'))}`;
    env.DBUS_SESSION_BUS_ADDRESS = await firstLine(
      start('dbus-daemon', '--session', '--nofork', '--print-address'),
    );
    await start('openbox');
    // Left to Orca, it would start as a daemon and outlive the test.
    await start('speech-dispatcher', '--run-single', '--timeout', '0');
    await vi.waitFor(() => statSync(`${home}/speech-dispatcher/speechd.sock`), PATIENCE);
    // Orca buffers its log unless that is a terminal. It ends when the terminal does.
    const log = await start('script', '-qfc', 'exec orca --debug-file /dev/tty', '/dev/null');
    log.on('line', (line) => {
      const phrase = /SPEECH OUTPUT: '(.*?)'\s*(?:\{|voice=|None|$)/.exec(line)?.[1].trim();
      if (phrase && !CHATTER.test(phrase)) said.push(phrase);
    });
    await hear('Screen reader on');
    browser = await puppeteer.launch({
      executablePath: execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim(),
      headless: false,
      env,
      // An app's window has no address bar to take the focus.
      args: [
        '--app=data:text/html,',
        '--no-sandbox',
        '--disable-gpu',
        '--force-renderer-accessibility',
      ],
      ignoreDefaultArgs: ['--enable-automation', 'about:blank'],
    });
    const [page] = await browser.pages();
    return {
      page,
      hear,
      /** Presses a key, by its X name, and gives what Orca says up to `last`. */
      press(key, last) {
        xdotool('key', key);
        return hear(last);
      },
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
