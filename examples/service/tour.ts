import { setTimeout as sleep } from 'node:timers/promises';
import { FLASH_SALE_TTL } from './app.ts';
import type { Database, Product } from './database.ts';

/** Sends the service some traffic and an outage, and prints its answers beside the queries they cost. */
export async function tour(origin: string, database: Database): Promise<void> {
  async function put(id: string, product: Product): Promise<void> {
    const response = await fetch(`${origin}/products/${id}`, {
      method: 'PUT',
      body: JSON.stringify(product),
    });
    if (!response.ok) throw new Error(`The write failed: ${await response.text()}`);
  }

  async function get(id: string): Promise<{ answer: string; source: string | null }> {
    const response = await fetch(`${origin}/products/${id}`);
    const { price, error } = (await response.json()) as { price?: number; error?: string };
    return {
      answer: `${response.status} ${error ?? `price ${price}`}`,
      source: response.headers.get('x-source'),
    };
  }

  async function show(label: string, id: string, requests = 1): Promise<void> {
    const before = database.queries;
    const replies = await Promise.all(Array.from({ length: requests }, () => get(id)));
    const answers = [...new Set(replies.map(({ answer }) => answer))].join(' | ');
    const sources = [...new Set(replies.flatMap(({ source }) => source ?? []))].sort().join(' + ');
    console.log(`${label}: ${answers} (queries: ${database.queries - before}${sources && `; ${sources}`})`);
  }

  await put('kettle', { name: 'Kettle', price: 30 });
  await put('lamp', { name: 'Lamp', price: 9, flashSale: true });
  await put('rug', { name: 'Rug', price: 80 });

  await show('200 requests at once', 'kettle', 200);
  await show('One more', 'kettle');
  await put('kettle', { name: 'Kettle', price: 25 });
  await show('After a write', 'kettle');

  database.failures = 1;
  await show('One query fails', 'lamp');

  database.failures = Infinity;
  await sleep(2 * FLASH_SALE_TTL);
  await show('Database down, expired', 'lamp');
  await show('Database down, never cached', 'rug');
  await show('Breaker open, expired', 'lamp');
  await show('Breaker open, never cached', 'rug');

  const metrics = await (await fetch(`${origin}/metrics`)).text();
  console.log('\nFrom /metrics:');
  for (const line of metrics.split('\n')) {
    if (/^onefold_\w+_total/.test(line)) console.log(line.replace(/,otel_scope\w+="[^"]*"/g, ''));
  }
}
