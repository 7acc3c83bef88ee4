import { folders } from '../folders/folders.js';
import { merge } from '../merge/merge.js';
import { patch } from '../patch/patch.js';
import { type ModeName, state } from '../state/state.js';
import { texts } from '../texts/texts.js';
import type { Mode } from './mode.js';

export const MODES: Record<ModeName, Mode> = { texts, patch, folders, merge };

export const currentMode = (): Mode => MODES[state.mode];
