import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Tests that need another program are skipped without it, except in CI, where they fail. */
export const lacks = (program) => !process.env.CI && spawnSync(program, ['version']).error !== undefined;

export function scratchFolder() {
  const path = mkdtempSync(join(tmpdir(), 'text-diff-'));
  return { path, remove: () => rmSync(path, { recursive: true, force: true }) };
}

export function run(program, args, options) {
  return execFileSync(program, args, { maxBuffer: 1e9, stdio: 'pipe', ...options });
}
