// Starts the system's Chromium, or the one that CHROMIUM names.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ensureInstalled } from '@onefold/test-servers/install';
import { type Browser, chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

function find(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const paths = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env.CHROMIUM ?? paths.find((path) => existsSync(path));
}

export function launchChromium(): Promise<Browser> {
  ensureInstalled({
    name: 'Chromium (or its path in CHROMIUM)',
    packages: { 'apt-get': 'chromium', dnf: 'chromium', apk: 'chromium' },
    isInstalled: () => find() !== undefined,
  });
  return chromium.launch({
    executablePath: find(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
    ],
  });
}
