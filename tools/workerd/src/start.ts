import { convertV4MiniflareOptions, Miniflare } from 'miniflare';
import { rolldown } from 'rolldown';

export interface WorkerSettings {
  readonly nodeCompat?: boolean;
  readonly vars?: Record<string, string | boolean>;
  readonly kvNamespaces?: string[];
  /** Class names by binding. */
  readonly durableObjects?: Record<string, string>;
}

export interface RunningWorker {
  readonly url: URL;
  /** What the Worker and the runtime have printed. */
  readonly logs: readonly string[];
  stop(): Promise<void>;
}

async function bundle(entry: string): Promise<string> {
  const build = await rolldown({ input: entry, platform: 'browser', external: [/^cloudflare:/] });
  try {
    return (await build.generate({ codeSplitting: false })).output[0].code;
  } finally {
    await build.close();
  }
}

/** Runs the Worker in the file `entry` on the real workerd, on a loopback port. */
export async function startWorker(entry: string, settings: WorkerSettings = {}): Promise<RunningWorker> {
  const { nodeCompat = false, vars = {}, kvNamespaces = [], durableObjects = {} } = settings;
  const logs: string[] = [];
  const miniflare = new Miniflare(
    convertV4MiniflareOptions({
      // Otherwise Miniflare asks Cloudflare for a `request.cf`.
      cf: false,
      host: '127.0.0.1',
      modules: true,
      script: await bundle(entry),
      // The oldest date that onefold supports, and one at which Node.js compatibility is the default.
      compatibilityDate: nodeCompat ? '2026-12-01' : '2024-10-14',
      bindings: vars,
      kvNamespaces,
      durableObjects,
      handleStructuredLogs: ({ message }) => void logs.push(message),
    }),
  );
  try {
    return { url: await miniflare.ready, logs, stop: () => miniflare.dispose() };
  } catch (error) {
    await miniflare.dispose().catch(() => {});
    throw new Error(`workerd did not start:\n${logs.join('\n')}`, { cause: error });
  }
}
