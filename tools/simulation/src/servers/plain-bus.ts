import type { InvalidationBus } from '../../../../src/index.ts';
import { Link, type Place } from '../world/link.ts';
import { SERVERS } from '../world/world.ts';

/** A bus that loses messages only while it says that it is disconnected. */
export class PlainBus {
  readonly #listeners: ((message: string) => void)[] = [];

  client(place: Place): InvalidationBus {
    const link = new Link(place, ['bus'], 'connection');
    return {
      publish: (message) =>
        link.request(['publish', message], () => {
          for (const listener of this.#listeners) listener(message);
        }),
      subscribe: (subscriber) => {
        let open = true;
        const tell = (event: () => void): void => link.deliver(() => open && event());
        const connect = (): void => {
          if (!link.broken) tell(() => subscriber.onConnect());
        };
        this.#listeners.push((message) => link.broken || tell(() => subscriber.onMessage(message)));
        for (const { start, end } of link.outages) {
          place.world.schedule(start, SERVERS, () => tell(() => subscriber.onDisconnect(new Error('cut'))));
          place.world.schedule(end, SERVERS, connect);
        }
        connect();
        return {
          dispose() {
            open = false;
          },
        };
      },
    };
  }
}
