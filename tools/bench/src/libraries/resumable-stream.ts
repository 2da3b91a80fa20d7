import { createResumableStreamContext } from 'resumable-stream/generic';
import type { Library } from '../library.ts';
import { connectRedis } from './ioredis.ts';

export default {
  async fleetStream(url) {
    const [publisher, subscriber] = await Promise.all([connectRedis(url), connectRedis(url)]);
    // Its own ioredis adapter adds a listener for each stream, which every message then passes.
    const listeners = new Map<string, (message: string) => void>();
    subscriber.on('message', (channel: string, message: string) => listeners.get(channel)?.(message));
    const context = createResumableStreamContext({
      waitUntil: null,
      publisher: {
        connect: async () => {},
        publish: (channel: string, message: string) => publisher.publish(channel, message),
        set: (key: string, value: string, { EX = 0 } = {}) => publisher.set(key, value, 'EX', EX),
        get: (key: string) => publisher.get(key),
        incr: (key: string) => publisher.incr(key),
      },
      subscriber: {
        connect: async () => {},
        async subscribe(channel: string, listener: (message: string) => void) {
          listeners.set(channel, listener);
          await subscriber.subscribe(channel);
        },
        unsubscribe: async (channel: string) => listeners.delete(channel) && subscriber.unsubscribe(channel),
      },
    });
    return async (key, open) => (await context.resumableStream(key, open)) ?? ReadableStream.from([]);
  },
} satisfies Library;
