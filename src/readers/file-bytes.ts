import { typeName } from '../engine/options.js';

/** A file, in any form that a page or Node has it in. */
export type FileBytes = Uint8Array | ArrayBuffer | Blob;

/** By the names of types, since those of another frame fail `instanceof`. */
export async function bytesOf(file: FileBytes): Promise<Uint8Array> {
  const type = typeName(file);
  if (type === 'Uint8Array') return file as Uint8Array;
  if (type === 'ArrayBuffer') return new Uint8Array(file as ArrayBuffer);
  if (type === 'Blob' || type === 'File') return new Uint8Array(await (file as Blob).arrayBuffer());
  throw new TypeError(`The file must be a Uint8Array, an ArrayBuffer or a Blob, not ${type}.`);
}
