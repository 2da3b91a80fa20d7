import { inspect } from 'node:util';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { times } from '../../test/feed.ts';
import { serve } from '../../test/http-server.ts';
import { collapseFetch } from '../index.ts';

afterEach(() => vi.unstubAllGlobals());

describe('a response that is for one caller', () => {
  it('goes to the leader if it sets a cookie, and the followers then ask side by side', async () => {
    const server = await serve();
    const collapsed = collapseFetch({ methods: ['POST'] });
    const calls = times(4, () => collapsed(server.url, { method: 'POST', body: 'log in' }));
    (await server.exchange()).response.writeHead(200, { 'set-cookie': 'id=0' }).write('0');
    await server.exchange(3);
    for (const [index, { response }] of server.exchanges.entries()) {
      if (index === 0) response.end();
      else response.writeHead(200, { 'set-cookie': `id=${index}` }).end(`${index}`);
    }
    const seen = await Promise.all(
      (await Promise.all(calls)).map(async (one) => `${one.headers.get('set-cookie')} ${await one.text()}`),
    );
    expect(seen[0]).toBe('id=0 0');
    expect(seen.sort()).toEqual(['id=0 0', 'id=1 1', 'id=2 2', 'id=3 3']);
    expect(server.exchanges.map(({ body }) => body)).toEqual(times(4, () => 'log in'));
    expect(collapsed.stats()).toMatchObject({ calls: 4, loads: 4, joined: 0, inFlight: 0 });
  });

  it('cannot be joined while its body streams', async () => {
    let count = 0;
    const { url } = await serve(({ response }) =>
      response.writeHead(200, { 'set-cookie': `id=${count++}` }).write('…'),
    );
    const collapsed = collapseFetch();
    const responses = [await collapsed(url), await collapsed(url)];
    expect(responses.map(({ headers }) => headers.get('set-cookie'))).toEqual(['id=0', 'id=1']);
  });

  it('goes to nobody if the leader has left', async () => {
    const server = await serve();
    const collapsed = collapseFetch();
    const leader = new AbortController();
    const first = collapsed(server.url, { signal: leader.signal });
    const second = collapsed(server.url);
    const { response, closed } = await server.exchange();
    leader.abort('gone');
    await expect(first).rejects.toBe('gone');
    response.writeHead(200, { 'set-cookie': 'id=0' }).write('not yours');
    await closed;
    (await server.exchange(1)).response.end('yours');
    expect(await (await second).text()).toBe('yours');
  });

  it.each([
    [{ 'cache-control': 'private' }, 1],
    [{ 'cache-control': 'no-store' }, 1],
    [{ vary: 'Authorization' }, 1],
    [{ vary: '*' }, 3],
    [{ vary: 'Accept, X-Request-Id' }, 3],
    [{ 'set-cookie': ['edge=1; Path=/'] }, 1],
    [{ 'set-cookie': ['edge=1', 'session=2'] }, 3],
    [{ 'set-cookie': ['edge2=1'] }, 3],
  ])('with %o, three callers make %i request(s)', async (headers, requests) => {
    const { url, exchanges } = await serve(({ response }) => response.writeHead(200, headers).end('body'));
    const collapsed = collapseFetch({ ignoreHeaders: ['x-request-id'], ignoreCookies: ['edge'] });
    const texts = await Promise.all(times(3, async () => (await collapsed(url)).text()));
    expect([texts, exchanges.length]).toEqual([['body', 'body', 'body'], requests]);
  });

  it('gives an ignored cookie to the leader alone', async () => {
    const { url } = await serve(({ response }) => response.writeHead(200, { 'set-cookie': 'edge=1' }).end());
    const collapsed = collapseFetch({ ignoreCookies: ['edge'] });
    const responses = await Promise.all(times(2, () => collapsed(url)));
    expect(responses.map(({ headers }) => headers.getSetCookie())).toEqual([['edge=1'], []]);
  });
});

describe('collapseFetch', () => {
  it('does not let a read that follows a write join one from before it', async () => {
    const server = await serve(({ request, response }) => request.method === 'PUT' && response.end());
    const collapsed = collapseFetch();
    const before = collapsed(server.url);
    await server.exchange();
    await collapsed(server.url, { method: 'PUT', body: 'new' });
    const after = collapsed(server.url);
    expect(collapsed.stats().loads).toBe(2);
    (await server.exchange(0)).response.end('old');
    (await server.exchange(2)).response.end('new');
    expect([await (await before).text(), await (await after).text()]).toEqual(['old', 'new']);
  });

  it('fails all callers at its timeout', async () => {
    const { url } = await serve();
    const collapsed = collapseFetch({ timeout: 1 });
    const names = await Promise.all(times(2, () => collapsed(url).catch(({ name }) => name)));
    expect(names).toEqual(['FlightTimeoutError', 'FlightTimeoutError']);
  });

  it('keeps secrets out of keys, events and errors', async () => {
    const { url } = await serve();
    const collapsed = collapseFetch({ methods: ['POST'], timeout: 1 });
    const heard: unknown[] = [];
    for (const on of [collapsed.onLoad, collapsed.onJoin, collapsed.onSettle])
      on((event) => heard.push(event));
    const init = { method: 'POST', body: 'SECRET', headers: { authorization: 'SECRET' } };
    heard.push(...(await Promise.allSettled(times(2, () => collapsed(`${url}/SECRET?key=SECRET`, init)))));
    await expect(collapsed(url.replace('//', '//user:SECRET@'))).rejects.toThrow(TypeError);
    await expect(collapsed(url, { headers: { authorization: 'SECRET\nx' } })).rejects.toThrow(TypeError);
    expect(heard).toHaveLength(5);
    expect(heard[0]).toEqual({ key: expect.stringMatching(/^POST 127\.0\.0\.1:\d+ [0-9a-f]{64}$/) });
    expect(inspect(heard, { depth: null })).not.toContain('SECRET');
  });

  it('can replace the global fetch', async () => {
    const { url, exchanges } = await serve(({ response }) => response.end('body'));
    vi.stubGlobal('fetch', collapseFetch());
    expect(await Promise.all(times(2, async () => (await fetch(url)).text()))).toEqual(['body', 'body']);
    expect(exchanges).toHaveLength(1);
  });

  it.each([
    [{ methods: 'POST' }, /"methods" must be an array of method names/],
    [{ ignoreHeaders: ['x id'] }, /"ignoreHeaders" must be an array of header names/],
    [{ ignoreHeaders: ['Authorization'] }, /cannot have "Authorization"/],
    [{ ignoreHeaders: ['x-goog-api-key'] }, /cannot have "x-goog-api-key"/],
    [{ fetch: 'fetch' }, /"fetch" must be a function/],
    [{ maxbuffer: 1 }, /unknown option "maxbuffer"/],
  ])('refuses the options %o', (options, message) => {
    expect(() => collapseFetch(options as never)).toThrow(message);
  });
});
