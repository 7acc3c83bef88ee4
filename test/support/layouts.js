import { inlineLayout as inlineSteps } from '../../src/layout/inline.js';
import { finish } from '../../src/layout/steps.js';
import { tableLayout as tableSteps } from '../../src/layout/table.js';

export const inlineLayout = (...args) => finish(inlineSteps(...args));
export const tableLayout = (...args) => finish(tableSteps(...args));
