import { PrometheusExporter, PrometheusSerializer } from '@opentelemetry/exporter-prometheus';
import { MeterProvider } from '@opentelemetry/sdk-metrics';
import { ConsecutiveBreaker, circuitBreaker, ExponentialBackoff, handleAll, retry } from 'cockatiel';
import { Hono } from 'hono';
import { collapser, distributedCache, memoryCache, wrap } from 'onefold';
import { instrument } from 'onefold/otel';
import type { Backend } from './backend.ts';
import type { Database, Product } from './database.ts';

const MINUTE = 60_000;
export const FLASH_SALE_TTL = 100;

function toProduct(body: unknown): Product | undefined {
  const { name, price, flashSale = false } = Object(body);
  const valid = typeof name === 'string' && Number.isFinite(price) && typeof flashSale === 'boolean';
  return valid ? { name, price, flashSale } : undefined;
}

export function createApp(
  database: Database,
  { store, lockProvider, bus }: Backend,
): { app: Hono; close(): void } {
  const memory = memoryCache({ ttl: MINUTE, bus });
  const products = wrap(
    memory,
    collapser({ lockProvider }),
    distributedCache<Product | undefined>({
      store,
      namespace: 'example-shop',
      ttl: (product) => (product?.flashSale ? FLASH_SALE_TTL : 5 * MINUTE),
      jitter: 0.1,
      staleIfError: 60 * MINUTE,
    }),
    // Inside the caches, so an open breaker still lets hits and stale values through.
    circuitBreaker(handleAll, { halfOpenAfter: MINUTE, breaker: new ConsecutiveBreaker(2) }),
    retry(handleAll, { maxAttempts: 2, backoff: new ExponentialBackoff({ initialDelay: 10 }) }),
  );
  products.onError(({ kind, error }) => console.log(`  [survived ${kind} trouble] ${error}`));

  const reader = new PrometheusExporter({ preventServerStart: true });
  instrument(products, { name: 'products', meterProvider: new MeterProvider({ readers: [reader] }) });

  const app = new Hono();

  // Bounding the id bounds the key.
  app.get('/products/:id{[\\w-]{1,64}}', async (c) => {
    const id = c.req.param('id');
    const { value, source, stale } = await products.executeDetailed(
      ({ signal }) => database.find(id, signal),
      {
        operationKey: `product:${id}`,
        signal: c.req.raw.signal,
      },
    );
    c.header('x-source', stale ? `${source}, stale` : source);
    return value === undefined ? c.json({ error: 'No such product' }, 404) : c.json(value);
  });

  app.put('/products/:id{[\\w-]{1,64}}', async (c) => {
    const id = c.req.param('id');
    const product = toProduct(await c.req.json().catch(() => undefined));
    if (product === undefined) return c.json({ error: 'Expected { name, price, flashSale? }' }, 400);
    await database.save(id, product);
    // After the write: the other way round, a read in between would cache the old row again.
    await products.invalidate(`product:${id}`);
    return c.body(null, 204);
  });

  app.get('/metrics', async (c) => {
    const { resourceMetrics } = await reader.collect();
    return c.text(new PrometheusSerializer().serialize(resourceMetrics));
  });

  app.onError((error, c) => c.json({ error: error.message }, 503));

  return { app, close: () => memory.dispose() };
}
