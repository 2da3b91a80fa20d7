import { AsyncLocalStorage } from 'node:async_hooks';
import { type CallReport, type Observable, observables, type Probe } from '@onefold/core/observer';
import { describe, expect, it } from 'vitest';
import { drain, feed, settle, times } from '../test/feed.ts';
import { serve } from '../test/http-server.ts';
import { collapseFetch, streamCollapser } from './index.ts';

const inLoad = new AsyncLocalStorage<Probe>();

function watch(policy: object) {
  const observable = observables.get(policy) as Observable;
  const probes: (Probe & { key: string | undefined; loads: string[]; reports: CallReport[] })[] = [];
  observable.observe((key) => {
    const probe: (typeof probes)[number] = {
      key,
      loads: [],
      reports: [],
      load(run) {
        probe.loads.push('began');
        const result = inLoad.run(probe, run);
        Promise.resolve(result).then(
          () => probe.loads.push('ended'),
          () => probe.loads.push('failed'),
        );
        return result;
      },
      end: (report) => probe.reports.push(report),
    };
    probes.push(probe);
    return probe;
  });
  const endings = () =>
    probes.map(({ reports }) =>
      reports.map(({ source, failed }) => (failed ? `${source} failed` : source)).join(),
    );
  return { observable, probes, endings };
}

describe('an observer of streamCollapser', () => {
  it('sees one load that lasts as long as the stream, and each reader end once', async () => {
    const streams = streamCollapser();
    const { observable, probes, endings } = watch(streams);
    const { load, run } = feed();
    const leader = drain(streams.execute(load, 'k'));
    const follower = streams.execute(load, 'k');
    run().push('a', 'b');
    await follower.next();
    expect([probes[0]?.loads, observable.flightsRunning()]).toEqual([['began'], 1]);
    run().end();
    await leader;
    expect(endings()).toEqual(['load', '']);
    await drain(follower);
    await follower.return();
    expect(endings()).toEqual(['load', 'joined']);
    expect(probes.map(({ loads }) => loads)).toEqual([['began', 'ended'], []]);
    expect(probes[1]?.reports[0]?.leader).toBe(probes[0]);
  });

  it('surrounds every pull', async () => {
    const streams = streamCollapser();
    const { probes } = watch(streams);
    const load = async function* () {
      for (let n = 0; n < 3; n++) yield inLoad.getStore() === probes[0];
    };
    expect(await drain(streams.execute(load, 'k'))).toEqual({ chunks: [true, true, true] });
  });

  it('hears of failures, refused calls and readers that never start', async () => {
    const streams = streamCollapser();
    const { probes, endings } = watch(streams);
    const { load, run } = feed();
    drain(streams.execute(load, 'k'));
    streams.execute(load, 'k');
    streams.execute(load, 'k'.repeat(10_000));
    run().fail(new Error('cut'));
    await settle();
    expect(endings()).toEqual(['load failed', 'joined failed', 'load failed']);
    expect(probes[0]?.loads).toEqual(['began', 'failed']);
  });
});

describe('an observer of collapseFetch', () => {
  it('sees each call once, whether it is shared, sent again or passed through', async () => {
    const { url } = await serve(({ request, response }) => {
      response.writeHead(200, request.url === '/cookie' ? { 'set-cookie': 'a=1' } : {}).end('body');
    });
    const collapsed = collapseFetch();
    const { probes, endings } = watch(collapsed);
    const calls = [
      ...times(2, () => collapsed(url)),
      ...times(2, () => collapsed(`${url}/cookie`)),
      collapsed(url, { method: 'PUT' }),
    ];
    for (const call of calls) await (await call).text();
    expect(endings()).toEqual(['load', 'joined', 'load', 'load', 'load']);
    expect(probes.map(({ loads }) => loads[0])).toEqual(['began', undefined, 'began', 'began', 'began']);
  });
});
