import { diff } from 'text-diff-element/core';
import { readPdf } from 'text-diff-element/pdf';
import { readWord, toTrackedWord } from 'text-diff-element/word';

async function show(reading) {
  const { text, message } = await reading.catch((error) => error);
  document.body.append(Object.assign(document.createElement('output'), { value: text ?? message }));
}

await show(readWord(await toTrackedWord(diff('a cat', 'a dog'))));
await show(readPdf(await (await fetch('/lease.pdf')).blob(), { locateFile: (path) => `/pdfjs/${path}` }));
