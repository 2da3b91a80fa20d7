import { eventually } from '@onefold/test-servers/eventually';
import { expect } from 'vitest';
import { connect } from './clients.ts';

export const MINUTE = 60_000;

/** A client that is closed when the test ends. */
export async function clientFor({ onTestFinished }, kind, port, options = {}) {
  const { client, close } = await connect(kind, port, options);
  onTestFinished(close);
  return client;
}

/** Subscribes, and logs `connect`, `disconnect` and each message. */
export function listenTo(bus) {
  const heard = [];
  const subscription = bus.subscribe({
    onMessage: (message) => heard.push(message),
    onConnect: () => heard.push('connect'),
    onDisconnect: () => heard.push('disconnect'),
  });
  return { heard, subscription, until: (...events) => eventually(() => expect(heard).toEqual(events)) };
}
