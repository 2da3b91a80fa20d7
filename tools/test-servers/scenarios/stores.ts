import Keyv from 'keyv';
import { mapStore } from '../../../packages/cache/test/stores.ts';

/** Each call returns a new handle, as another process would have, on the store of that name. */
export function mapStores(withTickets, { clears = false } = {}) {
  const stores = new Map();
  return (name) => {
    if (!stores.has(name)) stores.set(name, mapStore({ withTickets }));
    const store = stores.get(name);
    const deletePrefix = (prefix) =>
      Promise.all(
        [...store.data.keys()].filter((key) => key.startsWith(prefix)).map((key) => store.delete(key)),
      );
    return { ...store, ...(clears && { deletePrefix }), tickets: store.tickets && { ...store.tickets } };
  };
}

/** The same, as Keyv namespaces in one Map. */
export function keyvNamespaces() {
  const rows = new Map();
  return (namespace) => new Keyv({ store: rows, namespace });
}
