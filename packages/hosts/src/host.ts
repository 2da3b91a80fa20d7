// Chooses the host, once.
import type { Host } from './contract.ts';
import { processHost } from './process.ts';
import { isWorkerd, workersHost } from './workers/workers-host.ts';

export const host: Host = isWorkerd() ? workersHost : processHost;
