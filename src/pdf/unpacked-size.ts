/** Of all but images, which are never unpacked. A thousand pages of text take about a tenth of it. */
export const MAX_UNPACKED_BYTES = 200_000_000;

/** How far before a stream its dictionary is looked for. */
const DICTIONARY_LENGTH = 2000;
const MAX_FILTERS = 4;
/** Deflate cannot pack tighter. */
const MAX_RATIO = 1032;
/** What is unpacked in one step, and cannot be stopped, is at most this times the ratio. */
const CHUNK_BYTES = 4096;
const MAX_TASK_MS = 10;

/** pdf.js has no limit of its own. This cannot see into a locked file, where the limit on a page's time has to serve. */
export async function unpacksTooFar(bytes: Uint8Array): Promise<boolean> {
  const streams = packedStreams(bytes);
  const boundOf = ({ data, depth }: PackedStream): number => data.length * MAX_RATIO ** depth;
  let bound = streams.reduce((sum, stream) => sum + boundOf(stream), 0);
  let size = 0;
  const giveWay = pacer();
  for (const stream of streams.sort((a, b) => boundOf(b) - boundOf(a))) {
    if (size + bound <= MAX_UNPACKED_BYTES) return false;
    size += await unpackedSize(stream, MAX_UNPACKED_BYTES - size, giveWay);
    if (size > MAX_UNPACKED_BYTES) return true;
    bound -= boundOf(stream);
  }
  return false;
}

type Bytes = Uint8Array<ArrayBuffer>;

interface PackedStream {
  data: Uint8Array;
  /** How many times it was deflated. */
  depth: number;
}

function packedStreams(bytes: Uint8Array): PackedStream[] {
  // One character for each byte.
  const source = new TextDecoder('latin1').decode(bytes);
  const streams: PackedStream[] = [];
  let end = 0;
  for (const { 0: keyword, index } of source.matchAll(/\bstream\r?\n/g)) {
    if (index < end) continue;
    const before = source.slice(Math.max(end, index - DICTIONARY_LENGTH), index);
    const dictionary = before.slice(Math.max(0, before.lastIndexOf(' obj')));
    const start = index + keyword.length;
    const closing = source.indexOf('endstream', start);
    end = closing < 0 ? source.length : closing;
    const depth = Math.min(MAX_FILTERS, dictionary.match(/\/Fl(ateDecode)?\b/g)?.length ?? 0);
    if (depth > 0 && !/\/Subtype\s*\/Image/.test(dictionary)) streams.push({ data: bytes.subarray(start, end), depth });
  }
  return streams;
}

/** It stops counting past the limit. */
async function unpackedSize(
  { data, depth }: PackedStream,
  limit: number,
  giveWay: () => Promise<void>,
): Promise<number> {
  // Not from a Blob, which takes a round trip to another process for each of thousands of streams.
  let stream = new ReadableStream<Bytes>({
    start(controller) {
      enqueueInChunks(data as Bytes, controller);
      controller.close();
    },
  });
  for (let level = 0; level < depth; level++) {
    if (level > 0) stream = stream.pipeThrough(new TransformStream<Bytes, Bytes>({ transform: enqueueInChunks }));
    stream = stream.pipeThrough(new DecompressionStream('deflate'));
  }
  const reader = stream.getReader();
  let size = 0;
  try {
    while (size <= limit) {
      await giveWay();
      const { done, value } = await reader.read();
      if (done) break;
      size += value.length;
    }
    await reader.cancel();
  } catch {
    // The line break after a stream counts as damage here. Real damage is for pdf.js to tell.
  }
  return size;
}

/** Unpacking never lets the page have a turn by itself. A timer would be slowed down in a hidden tab. */
function pacer(): () => Promise<void> {
  let start = performance.now();
  return async () => {
    if (performance.now() - start < MAX_TASK_MS) return;
    const { port1, port2 } = new MessageChannel();
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
    port1.close();
    start = performance.now();
  };
}

function enqueueInChunks(data: Bytes, controller: { enqueue(chunk: Bytes): void }): void {
  for (let at = 0; at < data.length; at += CHUNK_BYTES) controller.enqueue(data.subarray(at, at + CHUNK_BYTES));
}
