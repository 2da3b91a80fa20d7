// With retry and a breaker inside the collapser, a crowd of callers acts on the source as one.
import { ConsecutiveBreaker, ConstantBackoff, circuitBreaker, handleAll, retry } from 'cockatiel';
import { collapser, wrap } from 'onefold';

const rates = wrap(
  collapser<number>(),
  retry(handleAll, { maxAttempts: 2, backoff: new ConstantBackoff(10) }),
  circuitBreaker(handleAll, { halfOpenAfter: 60_000, breaker: new ConsecutiveBreaker(3) }),
);

async function crowd(label: string, worksOnAttempt: number): Promise<void> {
  let requests = 0;
  const callers = Array.from({ length: 1000 }, () =>
    rates.execute(({ attempt }) => {
      requests++;
      if (attempt < worksOnAttempt) throw new Error('503');
      return 1.25;
    }, 'rate:EUR'),
  );
  const answered = (await Promise.allSettled(callers)).filter(({ status }) => status === 'fulfilled');
  console.log(`${label}: ${answered.length} of ${callers.length} answered, ${requests} requests`);
}

await crowd('flaky source', 2);
await crowd('source down', Infinity);
await crowd('breaker open', Infinity);
