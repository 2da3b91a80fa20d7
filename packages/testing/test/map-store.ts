/** A store with tickets, written straight from the contract. */
export function mapStore() {
  const entries = new Map();
  let tickets = [];
  let issued = 0;
  const keepTickets = (key, keep) => {
    tickets = tickets.filter((ticket) => ticket.key !== key || keep(ticket));
  };
  const write = (key, value, ttl) => entries.set(key, { value, expiresAt: Date.now() + ttl });
  return {
    size: () => entries.size + tickets.length,
    get: async (key) => (entries.get(key)?.expiresAt > Date.now() ? entries.get(key).value : null),
    set: async (key, value, ttl) => write(key, value, ttl),
    async delete(key) {
      entries.delete(key);
      keepTickets(key, () => false);
    },
    tickets: {
      async take(key, ttl, exclusive) {
        keepTickets(key, () => !exclusive);
        tickets.push({ key, id: ++issued, expiresAt: Date.now() + ttl });
        return String(issued);
      },
      async redeem(key, id, value, ttl) {
        const ticket = tickets.find((ticket) => ticket.key === key && ticket.id === Number(id));
        if (!(ticket?.expiresAt > Date.now())) return false;
        keepTickets(key, (other) => other.id > ticket.id);
        write(key, value, ttl);
        return true;
      },
      discard: async (key, id) => keepTickets(key, (ticket) => ticket.id !== Number(id)),
    },
  };
}
