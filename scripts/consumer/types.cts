import onefold = require('onefold');

export const count: Promise<number> = onefold.collapser().execute(() => 1, 'key');
// @ts-expect-error The result is inferred from the load.
export const text: Promise<string> = onefold.collapser().execute(() => 1, 'key');
