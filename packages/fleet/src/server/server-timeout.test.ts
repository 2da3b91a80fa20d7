import { expect, it, vi } from 'vitest';
import { advance, gate, times, track, useFakeTime } from '../../../core/test/gates.ts';
import { NoAnswerError, ServerTimeout } from './server-timeout.ts';

useFakeTime();

function asking(count, guard = new ServerTimeout('The store', 100, {})) {
  const replies = times(count, () => gate());
  return { guard, replies, calls: replies.map(({ promise }) => track(guard.run(() => promise))) };
}

it('gives up on a silent server after the timeout, and stops asking after five', async () => {
  const { guard, calls } = asking(5);
  await advance(99);
  expect(calls[0].status).toBe('pending');
  await advance(1);
  expect([calls[4].error, guard.admits(), vi.getTimerCount()]).toEqual([expect.any(NoAnswerError), false, 0]);
});

it('keeps asking a server that answers with errors', async () => {
  const { guard, replies } = asking(20);
  for (const { reject } of replies) reject(new Error('OOM'));
  await advance(0);
  expect(guard.admits()).toBe(true);
});

it('stops asking a server that takes most of the timeout to fail', async () => {
  const { guard, replies } = asking(5);
  await advance(90);
  for (const { reject } of replies) reject(new Error('unreachable'));
  await advance(0);
  expect(guard.admits()).toBe(false);
});

it('waits behind a queue that is moving, but for five timeouts at most', async () => {
  const { replies, calls } = asking(10);
  for (const { resolve } of replies) {
    await advance(60);
    resolve();
  }
  expect(calls.map(({ status }) => status)).toEqual([...times(8, () => 'resolved'), 'rejected', 'rejected']);
});

it("counts another policy's queue on the same connection", async () => {
  const connection = {};
  const ahead = asking(3, new ServerTimeout('The lock', 1000, connection));
  const { calls } = asking(1, new ServerTimeout('The store', 100, connection));
  for (const { resolve } of ahead.replies) {
    await advance(60);
    resolve();
  }
  expect(calls[0].status).toBe('pending');
});

it('fails questions that hang while later ones are answered, and goes on asking', async () => {
  const { guard, calls } = asking(5);
  await advance(50);
  await guard.run(() => 'answer');
  await advance(50);
  expect([calls[4].status, guard.admits()]).toEqual(['rejected', true]);
});

it.each([99, 102, 150, 3000])('does not count a stall of %i ms as silence', async (stall) => {
  const { replies, calls } = asking(1);
  const now = performance.now.bind(performance);
  const late = vi.spyOn(performance, 'now').mockImplementation(() => now() + stall);
  await advance(60);
  replies[0].resolve('answer');
  await advance(0);
  late.mockRestore();
  expect(calls[0].value).toBe('answer');
});

it('probes less and less often while probes fail, up to every five seconds', async () => {
  const { guard } = asking(5);
  const pauses = [];
  for (let probe = 0; probe < 5; probe++) {
    await advance(100);
    const failedAt = Date.now();
    while (!guard.admits()) await advance(500);
    pauses.push(Date.now() - failedAt);
    asking(1, guard);
  }
  expect(pauses).toEqual([1000, 2000, 4000, 5000, 5000]);
});
