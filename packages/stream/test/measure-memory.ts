// Usage: node --expose-gc --no-flush-bytecode measure-memory.ts gigabyte|crowd|unread
// Prints JSON. "Held" is heap plus array buffers after a collection, at its peak, less the same at rest.
// Without the second flag V8 drops 4 MiB of start-up code whenever it likes, which moves the baseline.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { collapseFetch } from '../src/index.ts';
import { gate, settle, times } from './feed.ts';

const MIB = 2 ** 20;
const block = Buffer.alloc(MIB, 7);
const finish = gate();

const server = createServer(async (request, response) => {
  const query = new URLSearchParams(request.url?.slice(2));
  for (let sent = 0; sent < Number(query.get('mib')); sent++) {
    if (!response.write(block)) await once(response, 'drain');
  }
  if (query.has('hold')) await finish.opened;
  response.end();
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
const collapsed = collapseFetch();

function inUse() {
  // Array buffers are swept in the background; a second collection waits for that.
  globalThis.gc?.();
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

async function open(query: string) {
  const reader = ((await collapsed(`${origin}/?${query}`)).body as ReadableStream<Uint8Array>).getReader();
  const caller = {
    bytes: 0,
    async readTo(offset: number) {
      while (caller.bytes < offset) {
        const { done, value } = await reader.read();
        if (done) return;
        caller.bytes += value.byteLength;
      }
    },
  };
  return caller;
}

await (await open('mib=1')).readTo(Infinity);
const before = { inUse: inUse(), loads: collapsed.stats().loads };
let peak = 0;
const sample = () => {
  peak = Math.max(peak, inUse());
};

const scenarios = {
  /** 1 GiB through 10 readers, strung out so that the last is 13.5 MiB behind the first. */
  async gigabyte() {
    const callers = await Promise.all(times(10, () => open('mib=1024')));
    for (let mib = 1; mib <= 1024; mib++) {
      for (const [index, caller] of callers.entries()) await caller.readTo((mib - 1.5 * index) * MIB);
      if (mib % 32 === 0) sample();
    }
    for (const caller of callers) await caller.readTo(Infinity);
    return callers;
  },
  /** 1,000 readers of a 2 MiB log: one has read it all, and the rest are at its start. */
  async crowd() {
    const callers = await Promise.all(times(1000, () => open('mib=2&hold')));
    await callers[0]?.readTo(2 * MIB);
    for (const caller of callers) await caller.readTo(1);
    sample();
    finish.open();
    for (const caller of callers) await caller.readTo(Infinity);
    return callers;
  },
  /** 64 responses of 1 MiB that nobody reads, all under one signal that lives on. */
  async unread() {
    const { signal } = new AbortController();
    for (let count = 0; count < 64; count++) {
      await collapsed(`${origin}/?mib=1`, { signal });
      while (collapsed.stats().inFlight > 0) await settle();
    }
    sample();
    signal.throwIfAborted();
    return [];
  },
};

const scenario = scenarios[process.argv[2] as keyof typeof scenarios];
if (scenario === undefined) throw new Error(`Name a case: ${Object.keys(scenarios).join(', ')}`);
const callers = await scenario();
// The lower baseline counts, so that garbage shed along the way cannot flatter the figure.
const held = peak - Math.min(before.inUse, inUse());
console.log(
  JSON.stringify({
    requests: collapsed.stats().loads - before.loads,
    readMiB: [...new Set(callers.map((caller) => caller.bytes / MIB))],
    heldMiB: Number((held / MIB).toFixed(1)),
    peakRssMiB: Math.round(process.resourceUsage().maxRSS / 1024),
  }),
);
server.close().closeAllConnections();
