// The packages under other people's tools: Jest, the React Compiler and an old TypeScript.
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { serve } from '../scripts/serve.ts';
import { createApp, expectRingToTurn, languages, ours, react, tarballs } from './installed-app.ts';

const PEERS = [...react(ours.react), `framer-motion@${ours['framer-motion']}`];

test('Jest with no configuration clicks and types, in jsdom and in happy-dom', () => {
  const app = createApp('jest', { type: 'commonjs' });
  app.install(
    ...tarballs,
    ...PEERS,
    'jest@30.5.2',
    'jest-environment-jsdom@30.5.2',
    '@happy-dom/jest-environment@21.0.4',
    '@testing-library/user-event@14.6.15',
    ...['dom', 'react'].map(
      (name) => `@testing-library/${name}@${ours[`@testing-library/${name}`]}`,
    ),
    'dequal@2.0.3',
    // The comparison behind Formik's `dirty`.
    'react-fast-compare@2.0.4',
  );
  for (const environment of ['jsdom', '@happy-dom/jest-environment']) {
    const report = JSON.parse(app.run('npx', 'jest', '--json', `--env=${environment}`));
    expect(report).toMatchObject({ success: true, numPassedTests: 5 });
  }
});

test('an app built with the React Compiler follows its list', async () => {
  const app = createApp('compiler');
  app.install(
    ...tarballs,
    ...PEERS,
    ...['vite', '@vitejs/plugin-react'].map((name) => `${name}@${ours[name]}`),
    '@rolldown/plugin-babel@0.2',
    '@babel/core@7',
    'babel-plugin-react-compiler@1.0.0',
  );
  // The compiler passes over a component that it cannot handle, so the build names those it did.
  expect(app.run('npx', 'vite', 'build').match(/(?<=compiled )\w+/g)).toEqual(['Status', 'App']);
  const server = await serve(join(app.cwd, 'dist'));
  onTestFinished(server.close);

  const page = await expectRingToTurn(server.url);
  const status = () => page.textContent('#status');
  await expect.poll(status).toBe('Bo, Cy, Ada');
  await page.getByRole('button', { name: 'Drop' }).click();
  await expect.poll(status).toBe('Cy, Ada');
  await page.getByRole('button', { name: 'Skip' }).click();
  await expect.poll(status).toBe('Ada, Cy');
});

test('the oldest TypeScript finds and accepts the types under every moduleResolution', () => {
  const app = createApp('types');
  app.install(...tarballs, ...languages, ...PEERS, 'typescript@5.6.2');
  for (const [module, resolution, file] of [
    ['commonjs', 'node10', 'entries.ts'],
    ['preserve', 'bundler', 'entries.ts'],
    ['node16', 'node16', 'entries.ts required.cts imported.mts'],
  ]) {
    const options = `--strict --noEmit --target es2022 --module ${module} --moduleResolution ${resolution}`;
    expect(app.run('npx', 'tsc', ...`${options} ${file}`.split(' '))).toBe('');
  }
});
