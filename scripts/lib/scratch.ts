import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** An empty folder outside the checkout, removed when the process exits. */
export function scratchFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'onefold-check-')));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
