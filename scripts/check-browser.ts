// Bundles the portable entry points for a browser, and prints what each costs.
import { gzipSync } from 'node:zlib';
import { rolldown } from 'rolldown';
import { entries } from './lib/entries.ts';

const bundles = [
  { specifier: 'onefold', names: '*' },
  { specifier: 'onefold', names: '{ collapser }' },
  { specifier: 'onefold/stream', names: '*' },
];

async function bundle(source: string): Promise<string> {
  const build = await rolldown({
    input: 'app',
    platform: 'browser',
    plugins: [
      {
        name: 'app',
        resolveId(id, importer) {
          if (id.startsWith('node:')) this.error(`${importer} imports ${id}, which a browser does not have`);
          return id === 'app' ? id : null;
        },
        load: (id) => (id === 'app' ? source : null),
      },
    ],
    // An import that cannot be resolved is only a warning by default.
    onLog: (level, log, handle) => handle(level === 'warn' ? 'error' : level, log),
  });
  const { output } = await build.generate({ minify: true, codeSplitting: false });
  await build.close();
  return output[0].code;
}

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

for (const { specifier, names } of bundles) {
  const file = entries().find((entry) => entry.specifier === specifier)?.code;
  const code = await bundle(`export ${names} from ${JSON.stringify(file)};`);
  const sizes = `${kilobytes(Buffer.byteLength(code))} minified, ${kilobytes(gzipSync(code).length)} gzipped`;
  console.log(`${names} from '${specifier}', with its dependencies: ${sizes}`);
}
