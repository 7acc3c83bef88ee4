import { blockHandler } from './wiki/wiked/page.js';
import { WikEdDiff } from './wiki/wiked/wiked-diff.js';

Object.assign(globalThis, { WikEdDiff, wikEdDiffBlockHandler: blockHandler });
