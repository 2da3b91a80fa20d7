import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { drain, settle, times } from '../../test/feed.ts';
import { serve } from '../../test/http-server.ts';
import { collapseFetch, SlowReaderError } from '../index.ts';

const bodyOf = (response: Response) => response.body as ReadableStream<Uint8Array>;

async function everythingAbout(response: Response) {
  const { status, statusText, ok, url, redirected, type, headers, body } = response;
  return {
    status,
    statusText,
    ok,
    url,
    redirected,
    type,
    headers: [...headers],
    empty: body === null,
    text: await response.text(),
  };
}

describe('beside plain fetch', () => {
  const serveCases = () =>
    serve(({ request, response }) => {
      const path = request.url?.slice(1);
      response.sendDate = false;
      if (path === 'redirect') response.writeHead(302, { location: '/200' }).end('moved');
      else if (path === 'gzip')
        response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('ab'.repeat(99_999)));
      else if (path === 'empty') response.end();
      else response.writeHead(Number(path), 'Très bien', { 'retry-after': '3' }).end(`status ${path}`);
    });

  it.each<[string, RequestInit?]>([
    ['200'],
    ['204'],
    ['205'],
    ['304'],
    ['429'],
    ['500'],
    ['999'],
    ['empty'],
    ['gzip'],
    ['redirect'],
    ['redirect', { redirect: 'manual' }],
    ['200', { method: 'HEAD' }],
  ])('gives each caller, and its clone, the same for /%s %o', async (path, init = {}) => {
    const { url, exchanges } = await serveCases();
    const expected = await everythingAbout(await fetch(`${url}/${path}`, init));
    const perCall = exchanges.length;
    const collapsed = collapseFetch();
    const responses = await Promise.all(times(3, () => collapsed(`${url}/${path}`, init)));
    for (const response of responses.flatMap((one) => [one.clone(), one])) {
      expect(response).toBeInstanceOf(Response);
      expect(await everythingAbout(response)).toEqual(expected);
    }
    expect(exchanges).toHaveLength(2 * perCall);
  });

  it("rejects all callers with fetch's own error when there is no response", async () => {
    const { url, exchanges } = await serve(({ response }) => response.destroy());
    const collapsed = collapseFetch();
    const results = await Promise.all(times(3, () => collapsed(url).catch(String)));
    expect(results).toEqual(times(3, () => 'TypeError: fetch failed'));
    expect(exchanges).toHaveLength(1);
  });

  it('can be read into buffers that the caller brings', async () => {
    const { url } = await serve(({ response }) => response.end('abcde'));
    const reader = bodyOf(await collapseFetch()(url)).getReader({ mode: 'byob' });
    let text = '';
    for (let done = false; !done; ) {
      const result = await reader.read(new Uint8Array(2));
      text += new TextDecoder().decode(result.value);
      done = result.done;
    }
    expect(text).toBe('abcde');
  });
});

describe('a shared body', () => {
  async function midStream(count: number, collapsed = collapseFetch()) {
    const server = await serve(({ response }) => response.write('first '));
    const callers = times(count, () => new AbortController());
    const responses = await Promise.all(callers.map(({ signal }) => collapsed(server.url, { signal })));
    return { ...server, ...(await server.exchange()), callers, responses };
  }

  it('cannot be altered by another caller', async () => {
    const { responses, response } = await midStream(2);
    const [vandal, other] = responses as [Response, Response];
    const { value } = await bodyOf(vandal).getReader().read();
    new Uint8Array(value?.buffer as ArrayBuffer).fill(0);
    vandal.headers.set('x-mine', 'yes');
    response.end('last');
    expect([await other.text(), other.headers.has('x-mine')]).toEqual(['first last', false]);
  });

  it('goes on for the others when the first caller aborts', async () => {
    const { responses, response, callers } = await midStream(3);
    const [first, ...others] = responses.map((one) => one.text());
    callers[0]?.abort();
    await expect(first).rejects.toMatchObject({ name: 'AbortError' });
    response.end('last');
    expect(await Promise.all(others)).toEqual(['first last', 'first last']);
  });

  it('fails at once for a caller that aborts between reads', async () => {
    const { responses, callers } = await midStream(2);
    const reader = bodyOf(responses[0] as Response).getReader();
    await reader.read();
    callers[0]?.abort('gone');
    await expect(reader.closed).rejects.toBe('gone');
  });

  it('fails at once for a stalled caller that is cut off', async () => {
    const { responses, response } = await midStream(2, collapseFetch({ maxBuffer: 1000 }));
    const stalled = bodyOf(responses[1] as Response).getReader();
    response.end(Buffer.alloc(1_000_000));
    await responses[0]?.text();
    await expect(stalled.closed).rejects.toBeInstanceOf(SlowReaderError);
  });

  it('closes the connection when all have aborted or cancelled', async () => {
    const { responses, response, callers, closed } = await midStream(3);
    const reader = bodyOf(responses[2] as Response).getReader();
    await reader.read();
    const pending = reader.read();
    callers[0]?.abort();
    callers[1]?.abort();
    await reader.cancel();
    await closed;
    expect([response.writableEnded, (await pending).done]).toEqual([false, true]);
  });

  it('closes the connection when all abort before the headers', async () => {
    const server = await serve();
    const collapsed = collapseFetch();
    const caller = new AbortController();
    const { signal } = caller;
    const calls = [collapsed(server.url, { signal }), collapsed(new Request(server.url, { signal }))];
    const { closed } = await server.exchange();
    caller.abort('gone');
    expect(await Promise.allSettled(calls)).toEqual(times(2, () => ({ status: 'rejected', reason: 'gone' })));
    await closed;
  });

  it('is an error for all when the connection is cut', async () => {
    const { responses, response } = await midStream(3);
    const readers = responses.map((one) => drain(bodyOf(one)));
    while (readers.some(({ chunks }) => chunks.length === 0)) await settle();
    response.destroy();
    for (const { chunks, error } of await Promise.all(readers)) {
      expect([Buffer.concat(chunks).toString(), String(error)]).toEqual(['first ', 'TypeError: terminated']);
    }
  });

  it('is an error for a caller that falls more than maxBuffer behind', async () => {
    const { responses, response } = await midStream(2, collapseFetch({ maxBuffer: 1000 }));
    response.end(Buffer.alloc(1_000_000));
    expect(await responses[0]?.text()).toHaveLength(1_000_006);
    await expect(responses[1]?.text()).rejects.toBeInstanceOf(SlowReaderError);
  });

  it('is closed after startTimeout if nobody reads it', async () => {
    const { responses, closed } = await midStream(2, collapseFetch({ startTimeout: 1 }));
    await closed;
    await expect(responses[1]?.text()).rejects.toMatchObject({ limit: 'startTimeout' });
  });

  it('does not turn into a cache because nobody reads it', async () => {
    const collapsed = collapseFetch();
    const settled = new Promise((resolve) => collapsed.onSettle(resolve));
    const { url, responses, response, exchanges } = await midStream(1, collapsed);
    response.end('last');
    expect(await settled).toMatchObject({ ending: 'success' });
    await bodyOf(await collapsed(url)).cancel();
    expect(exchanges).toHaveLength(2);
    expect(await responses[0]?.text()).toBe('first last');
  });
});
