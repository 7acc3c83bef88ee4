'use client';
import { PdfDiff as PdfDiffElement } from '../element/pdf-diff/pdf-diff.js';
import type { PdfDiffEventMap } from '../pdf-diff.js';
import { type Component, component } from './component.js';

/** `<pdf-diff>`, with its properties as props, and a handler for each event. */
export const PdfDiff: Component<PdfDiffElement, PdfDiffEventMap> = component('pdf-diff', PdfDiffElement);
