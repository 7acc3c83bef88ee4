// Lets `npm start` and `npm test` work on a fresh clone. Plain JavaScript, since it runs before anything is installed.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

if (!existsSync('node_modules/.package-lock.json'))
  execSync('npm ci --include=dev --ignore-scripts', { stdio: 'inherit' });
