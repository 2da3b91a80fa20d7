// A loopback proxy that adds 1 ms to each round trip. Its argument is the server's port, and it sends back its own.
import { type AddressInfo, connect, createServer } from 'node:net';

const DELAY = 1;
/** Timers count in whole milliseconds, so the proxy naps instead, and reads its sockets between naps. */
const NAP = 0.1;

const pillow = new Int32Array(new SharedArrayBuffer(4));
const underWay: { due: number; deliver(): void }[] = [];

function deliverDue(): void {
  while (underWay[0] !== undefined && underWay[0].due <= performance.now()) underWay.shift()?.deliver();
  if (underWay[0] === undefined) return;
  if (underWay[0].due - performance.now() > 2 * NAP) Atomics.wait(pillow, 0, 0, NAP);
  setImmediate(deliverDue);
}

const proxy = createServer({ noDelay: true }, (client) => {
  const server = connect({ host: '127.0.0.1', port: Number(process.argv[2]), noDelay: true });
  client.on('data', (chunk) => {
    const packet = { due: performance.now() + DELAY, deliver: () => server.write(chunk) };
    if (underWay.push(packet) === 1) setImmediate(deliverDue);
  });
  server.pipe(client);
  client.on('error', () => server.destroy()).on('close', () => server.destroy());
  server.on('error', () => client.destroy());
});

process.on('disconnect', () => process.exit());
proxy.listen(0, '127.0.0.1', () => process.send?.((proxy.address() as AddressInfo).port));
