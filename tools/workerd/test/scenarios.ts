import { setTimeout as sleep } from 'node:timers/promises';
import { eventually } from '@onefold/test-servers/eventually';
import { describe, expect, test } from 'vitest';
import { useWorker } from './rig.ts';

const VALUES = ['collapser', 'memory', 'distributed', 'locked'];
const STREAMS = ['stream', 'logged', 'fetch'];
const ALL = [...VALUES, 'batch', ...STREAMS];
/** Longer than a request may be silent without `waitUntil`. */
const SILENCE = 700;

const closed = (response) => eventually(() => expect(response.closed).toBe(true));

/** What holds on every kind of Worker. */
function everywhere({ newKey }) {
  test.concurrent.for([...ALL, 'proxy'])(
    '%s: overlapping requests make one load, however slow',
    async (policy) => {
      const key = newKey(policy);
      const requests = [await key.start(), await key.start(), await key.start()];
      await sleep(SILENCE);
      (await key.load(0)).end('value');
      expect(await Promise.all(requests.map(({ answer }) => answer))).toEqual(['value', 'value', 'value']);
      expect(key.loads()).toBe(1);
    },
  );

  test.concurrent.for(VALUES)('%s: a failure reaches every request, and is not kept', async (policy) => {
    const key = newKey(policy);
    const requests = [await key.start(), await key.start()];
    (await key.load(0)).writeHead(503).end();
    for (const { answer } of requests) expect(await answer).toBe('Error: The source said 503');
    key.answerAll('load', 'value');
    expect(await key.get()).toBe('value');
  });

  test.concurrent.for(VALUES.slice(1))('%s: later requests hit, until an invalidation', async (policy) => {
    const key = newKey(policy);
    key.answerAll('load', 'old');
    expect(await key.get()).toBe('old');
    key.answerAll('load', 'new');
    expect([await key.get(), await key.get()]).toEqual(['old', 'old']);
    expect(await key.get({ action: 'invalidate' })).toBe('invalidated');
    expect(await key.get()).toBe('new');
  });

  test.concurrent.for(STREAMS)('%s: a request that comes late gets every chunk', async (policy) => {
    const key = newKey(policy);
    const leader = await key.start();
    (await key.load(0)).write('one ');
    await key.chunksRead(1);
    const follower = await key.start();
    await key.chunksRead(2);
    (await key.load(0)).end('two');
    expect([await leader.answer, await follower.answer, key.loads()]).toEqual(['one two', 'one two', 1]);
  });

  test.concurrent.for(ALL)('%s: a follower that leaves harms nobody', async (policy) => {
    const key = newKey(policy);
    const leader = await key.start();
    await (await key.start({ leaves: 'aborting' })).leave();
    (await key.load(0)).end('value');
    expect(await leader.answer).toBe('value');
  });

  test.concurrent.for([...ALL, 'proxy'])(
    '%s: a Worker and two Durable Objects share a load',
    async (policy) => {
      const key = newKey(policy);
      const requests = [await key.start(), await key.start({ room: '' }), await key.start({ room: 'two' })];
      (await key.load(0)).end('value');
      expect(await Promise.all(requests.map(({ answer }) => answer))).toEqual(['value', 'value', 'value']);
      expect(key.loads()).toBe(1);
    },
  );

  test.concurrent('a response that falls behind is cut off, and the others go on', async () => {
    const key = newKey('tightFetch');
    const [leader, dawdler] = [await key.start(), await key.start({ action: 'dawdle' })];
    const load = await key.load(0);
    for (const count of [1, 2, 3]) {
      load.write('chunk');
      await key.chunksRead(count);
    }
    load.end();
    expect(await leader.answer).toBe('chunk'.repeat(3));
    (await key.nth('read')).end();
    expect(await dawdler.answer).toMatch(/^SlowReaderError/);
  });

  test.concurrent("a hung load is rescued by another request's", async () => {
    const key = newKey('collapser');
    const leader = await key.start();
    await (await key.start({ leaves: 'aborting', reason: 'TimeoutError' })).leave();
    const rescuer = await key.start();
    (await key.load(1)).end('value');
    expect([await leader.answer, await rescuer.answer]).toEqual(['value', 'value']);
  });

  test.concurrent("a batch has the ids of one request's tick, whatever its window", async () => {
    expect(await newKey('windowed').get()).toBe('0+5+10 0+5+10 0+5+10');
  });

  test.concurrent('each request gets a shared stream as events', async () => {
    const key = newKey('events');
    const requests = [await key.start(), await key.start()];
    await sleep(SILENCE);
    (await key.load(0)).end('value');
    for (const { answer } of requests) expect(await answer).toMatch(/data: value\n.*event: end/s);
    expect(key.loads()).toBe(1);
  });

  test.concurrent('a timeout fails every request', async () => {
    const key = newKey('timeout');
    for (const answer of [key.get(), key.get()]) expect(await answer).toMatch(/^FlightTimeoutError/);
    await closed(await key.load(0));
  });

  test.concurrent('close() in one request aborts the load of another', async () => {
    const key = newKey('closing');
    const leader = await key.start();
    const load = await key.load(0);
    expect(await key.get({ action: 'close' })).toBe('closed');
    expect(await leader.answer).toMatch(/^AbortError: The policy was closed/);
    await closed(load);
  });

  test.concurrent('a silent store is given up on, though the request that asked it first has ended', async () => {
    const key = newKey('slowRead');
    key.answerAll('load', 'value');
    await (await key.start({ leaves: 'silently' })).leave();
    expect(await key.get()).toBe('value');
  });
}

/** What holds where a load outlives the request that began it. */
function keptAlive({ newKey }) {
  const leavers = ALL.flatMap((policy) => ['silently', 'aborting'].map((leaves) => [policy, leaves]));
  test.concurrent.for(leavers)('%s: the load survives a leader that leaves %s', async ([policy, leaves]) => {
    const key = newKey(policy);
    const leader = await key.start({ leaves });
    const load = await key.load(0);
    const follower = await key.start();
    await leader.leave();
    await sleep(SILENCE);
    const latecomer = await key.start();
    load.end('value');
    expect([await follower.answer, await latecomer.answer, key.loads()]).toEqual(['value', 'value', 1]);
  });

  test.concurrent.for([...ALL, 'longTimeout'])(
    '%s: the last request to leave aborts the load, and keeps its own timers',
    async (policy) => {
      const key = newKey(policy);
      const leader = await key.start({ leaves: 'aborting' });
      const load = await key.load(0);
      const follower = await key.start({ leaves: 'aborting', as: `${key.key}-follower`, timers: 30 });
      await leader.leave();
      await follower.leave();
      await closed(load);
      key.answerAll('load', 'value');
      expect(await key.get()).toBe('value');
    },
  );

  test.concurrent.for(['staleMemory', 'staleDistributed', 'soft'])(
    '%s: a refresh finishes after its request has been answered',
    async (policy) => {
      const key = newKey(policy);
      const first = key.get();
      (await key.load(0)).end('old');
      await first;
      await sleep(5);
      expect(await key.get()).toBe('old');
      await sleep(SILENCE);
      (await key.load(1)).end('new');
      await eventually(async () => expect(await key.get()).toBe('new'));
    },
  );
}

/** What holds where a load ends with its request. */
function cutOff({ newKey }) {
  async function loseLeader(key, before = async () => {}) {
    const leader = await key.start({ leaves: 'silently' });
    await key.load(0);
    const result = await before();
    key.answerAll('load', 'value');
    await leader.leave();
    return result;
  }

  test.concurrent.for([...ALL, 'longTimeout'])('%s: followers of a lost leader go again', async (policy) => {
    const key = newKey(policy);
    const followers = await loseLeader(key, async () => [await key.start(), await key.start()]);
    for (const { answer } of followers) expect(await answer).toBe('value');
  });

  test.concurrent.for(ALL.flatMap((policy) => [0, SILENCE].map((pause) => [policy, pause])))(
    '%s: the key works %i ms after its leader was lost',
    async ([policy, pause]) => {
      const key = newKey(policy);
      await loseLeader(key);
      await sleep(pause);
      expect([await key.get(), await key.get()]).toEqual(['value', 'value']);
    },
  );

  test.concurrent('a request that has lost two leaders loads for itself', async () => {
    const key = newKey('collapser');
    const leader = await key.start({ leaves: 'silently' });
    const second = await key.start({ leaves: 'silently', as: `${key.key}-second` });
    await sleep(200);
    const third = await key.start();
    await leader.leave();
    await key.load(1);
    key.answerAll('load', 'value');
    await second.leave();
    // Either of the two may have led the second load.
    (await key.load(1)).end('value');
    expect(await third.answer).toBe('value');
  });

  test.concurrent.for(STREAMS)('%s: a reader that is cut off midway is told why', async (policy) => {
    const key = newKey(policy);
    const follower = await loseLeader(key, async () => {
      const started = await key.start();
      (await key.load(0)).write('half');
      await key.chunksRead(2);
      return started;
    });
    expect(await follower.answer).toMatch(/^RequestEndedError: .*"waitUntil"/);
    expect(await key.get()).toBe('value');
  });

  test.concurrent.for(['staleMemory', 'staleDistributed', 'soft'])(
    '%s: a refresh that was lost is tried again',
    async (policy) => {
      const key = newKey(policy);
      const first = key.get();
      (await key.load(0)).end('old');
      await first;
      await sleep(5);
      expect(await key.get()).toBe('old');
      await sleep(SILENCE);
      key.answerAll('load', 'new');
      // A request that stays lets its refresh finish.
      const staying = await key.start({ leaves: 'silently' });
      await eventually(async () => expect(await key.get()).toBe('new'));
      await staying.leave();
    },
  );

  test.concurrent('a set() that was lost blocks no later one', async () => {
    const key = newKey('slowWrite');
    const lost = await key.start({ leaves: 'silently', action: 'set' });
    await key.nth('set');
    await lost.leave();
    key.answerAll('set');
    expect([await key.get({ action: 'set' }), await key.get()]).toEqual(['set', 'set']);
  });

  test.concurrent("a lost write of the tags' journal blocks no later load or invalidation", async () => {
    const key = newKey('slowJournal');
    key.answerAll('load', 'value');
    const lost = await key.start({ leaves: 'silently' });
    await key.nth('set', 0, 'journal%journal');
    await lost.leave();
    key.answerAll('set', '', 'journal%journal');
    expect(await key.get()).toBe('value');
    expect(await key.get({ action: 'invalidateTag', tag: 'value' })).toBe('invalidated');
  });

  const lostSteps = [
    ['slowWrite', 'set', () => ({})],
    ['slowTag', 'set', (key) => ({ tag: key })],
    ['slowDelete', 'delete', () => ({ action: 'invalidate' })],
  ];
  test.concurrent.for(lostSteps)(
    '%s: a lost store command blocks no later one',
    async ([policy, kind, how]) => {
      const key = newKey(policy);
      key.answerAll('load', 'value');
      const order = how(key.key);
      const lost = await key.start({ leaves: 'silently', ...order });
      await key.nth(kind);
      await lost.leave();
      key.answerAll(kind);
      await eventually(async () => {
        const loads = key.loads();
        expect(await key.get(order.tag ? order : {})).toBe('value');
        expect(key.loads()).toBe(loads);
      });
      expect(await key.get({ action: 'invalidate' })).toBe('invalidated');
    },
  );
}

export function describeWorker(settings) {
  const { waitUntil, room } = settings;
  describe(`${room ? 'a Durable Object' : 'a Worker'} ${waitUntil ? 'with' : 'without'} waitUntil`, () => {
    const worker = useWorker(settings);
    everywhere(worker);
    if (waitUntil || room) keptAlive(worker);
    else cutOff(worker);

    test('one request can make more calls than it may have timers', async () => {
      expect(await worker.newKey('collapser').get({ action: 'burst' })).toBe('12000');
    });

    if (waitUntil) test('nothing is printed', () => expect(worker.logs()).toEqual([]));
    else {
      test('one warning says what to pass', () => {
        expect(worker.warnings()).toEqual([
          expect.stringContaining('{ waitUntil } from "cloudflare:workers"'),
        ]);
        expect(worker.logs().join('\n')).not.toMatch(/Uncaught|hung/);
      });
    }
  });
}
