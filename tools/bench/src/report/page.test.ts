import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { resultOf } from '../../test/results.ts';
import { drawChart } from './chart.ts';
import { describeEnvironment } from './environment.ts';
import { checkPage, writePage } from './page.ts';

async function docsWith(page: string) {
  const folder = await mkdtemp(join(tmpdir(), 'onefold-bench-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  await writeFile(join(folder, 'performance.md'), page);
  return { url: pathToFileURL(`${folder}/`), read: (name: string) => readFile(join(folder, name), 'utf8') };
}

test('writing replaces the figures and keeps the prose', async () => {
  const docs = await docsWith('Above.\n<!-- bench:start -->\n<!-- bench:end -->\nBelow.\n');
  await writePage(docs.url, [resultOf('solo', { onefold: [777] })], 'old machine');
  await writePage(
    docs.url,
    [resultOf('solo', { onefold: [1_234, 900, 2_000], cachified: [1_000] })],
    'new machine',
  );

  const page = await docs.read('performance.md');
  expect(page).toMatch(/^Above\.\n<!-- bench:start -->\n.*new machine.*\n<!-- bench:end -->\nBelow\.\n$/s);
  expect(page).not.toMatch(/777|old machine/);
  expect(page).toContain('1,230 ns (900 to 2,000)');
  expect(page).not.toMatch(/target|missed/i);
  expect(await docs.read('performance.svg')).toContain('>cachified<');
});

test('a page without markers is refused, and the real page has them', async () => {
  await expect(checkPage((await docsWith('Prose only.')).url)).rejects.toThrow(
    'must hold <!-- bench:start -->',
  );
  await expect(checkPage(new URL('../../../../docs/', import.meta.url))).resolves.toBeUndefined();
});

test('twice as fast is twice as long, for times and for rates', () => {
  const chart = drawChart([
    resultOf('solo', { cachified: [200], onefold: [100] }),
    resultOf('redis-hit', { cachified: [200], onefold: [100] }),
  ]);
  const bars = [...chart.matchAll(/>([\w-]+)<\/text>\n<rect [^>]*width="([\d.]+)"/g)];
  expect(bars.map(([, name, width]) => `${name} ${width}`)).toEqual([
    'onefold 220.0',
    'cachified 110.0',
    'cachified 220.0',
    'onefold 110.0',
  ]);
});

test('the environment names the command and the installed versions', async () => {
  const environment = await describeEnvironment(undefined);
  expect(environment).toContain('pnpm bench --write');
  expect(environment).toContain(`Node ${process.versions.node}`);
  expect(environment).toMatch(/bentocache \d+\.\d+\.\d+/);
});
