// Firefox and WebKit behind one small interface. Each needs its Debian package: see docs/architecture.md.
import { execFileSync, spawn } from 'node:child_process';
import { createServer } from 'node:net';
import puppeteer from 'puppeteer-core';
import { vi } from 'vitest';

function find(...commands) {
  try {
    return execFileSync('sh', ['-c', commands.map((name) => `command -v ${name}`).join(' || ')], {
      encoding: 'utf8',
    }).trim();
  } catch {
    throw new Error(`${commands.join(' or ')} is not installed.`);
  }
}

export async function firefox(url) {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: find('firefox-esr', 'firefox'),
  });
  const page = await browser.newPage();
  await page.goto(url);
  return {
    evaluate: (expression) => page.evaluate(expression),
    click: (x, y) => page.mouse.click(x, y),
    pressRight: () => page.keyboard.press('ArrowRight'),
    screenshot: () => page.screenshot({ encoding: 'base64' }),
    close: () => browser.close(),
  };
}

async function freePort() {
  const server = createServer();
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  const { port } = server.address();
  await new Promise((done) => server.close(done));
  return port;
}

export async function webkit(url) {
  const port = await freePort();
  const driver = spawn(
    find('xvfb-run'),
    ['--auto-servernum', find('WebKitWebDriver'), `--port=${port}`],
    { detached: true, stdio: 'ignore' },
  );
  const stop = () => process.kill(-Number(driver.pid));
  async function send(path, body, method = body ? 'POST' : 'GET') {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.message}`);
    return value;
  }

  try {
    await vi.waitFor(() => send('/status'), { timeout: 30_000, interval: 200 });
    const session = `/session/${(await send('/session', { capabilities: {} })).sessionId}`;
    const act = (type, ...actions) =>
      send(`${session}/actions`, { actions: [{ id: type, type, actions }] });
    await send(`${session}/url`, { url });
    return {
      evaluate: (expression) =>
        send(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
      click: (x, y) =>
        act(
          'pointer',
          { type: 'pointerMove', x: Math.round(x), y: Math.round(y) },
          { type: 'pointerDown', button: 0 },
          { type: 'pointerUp', button: 0 },
        ),
      pressRight: () =>
        act('key', { type: 'keyDown', value: '\uE014' }, { type: 'keyUp', value: '\uE014' }),
      screenshot: () => send(`${session}/screenshot`),
      close: () => send(session, undefined, 'DELETE').finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}
