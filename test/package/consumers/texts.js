// Long enough to go to the worker.
const filler = 'Nothing changes in this line.\n'.repeat(2000);

export const oldText = `${filler}a cat`;
export const newText = `${filler}a dog`;
export const summary = (event) => `${event.detail.spans.length} spans`;
