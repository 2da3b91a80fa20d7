import { streamCollapser } from '@onefold/stream';
import { syncCollapser } from '@onefold/sync';
import { expect, it, onTestFinished, vi } from 'vitest';
import { collapser } from '../../../src/index.ts';
import { startSdk } from '../test/sdk.ts';
import { instrument } from './index.ts';

it.each([
  ['an async', collapser],
  ['a sync', syncCollapser],
  ['a stream', streamCollapser],
])("counts %s policy's trouble without silencing its warning", async (_, create) => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const sdk = startSdk();
  const policy = create();
  instrument(policy, sdk.options);
  policy.onLoad(() => {
    throw new Error('a broken listener');
  });

  await Array.fromAsync(
    await policy.execute(() => (create === streamCollapser ? ReadableStream.from([1]) : [1]), 'k'),
  );

  expect(await sdk.count('onefold.troubles', { 'onefold.trouble.kind': 'listener' })).toBe(1);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('a broken listener'), 'OnefoldWarning');
});
