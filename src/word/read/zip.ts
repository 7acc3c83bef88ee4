// fflate's own unzip trusts the sizes that an archive declares, and checks no checksum.
import { Inflate } from 'fflate';

export interface ZipEntry {
  readonly name: string;
  /** Unpacked, as declared. `unpack` never yields more. */
  readonly size: number;
  readonly checksum: number;
  readonly isDeflated: boolean;
  readonly isEncrypted: boolean;
  readonly packed: Uint8Array;
}

const END_SIGNATURE = 0x06054b50;
const ZIP64_LOCATOR_SIGNATURE = 0x07064b50;
const ENTRY_SIGNATURE = 0x02014b50;
const ZIP64_FIELD = 1;
const IN_ZIP64_FIELD = 0xffffffff;
/** Deflate expands at most a thousandfold, so a false size is found out within 16 MB. */
const SLICE_LENGTH = 16_384;

/** Lists an archive by its central directory. The offsets are those of PKWARE's APPNOTE, section 4.3. */
export function zipEntries(bytes: Uint8Array): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));

  let end = bytes.length - 22;
  while (u32(end) !== END_SIGNATURE) end--;
  const isZip64 = end >= 20 && u32(end - 20) === ZIP64_LOCATOR_SIGNATURE;
  let at = isZip64 ? u64(u64(end - 12) + 48) : u32(end + 16);

  const entries: ZipEntry[] = [];
  while (u32(at) === ENTRY_SIGNATURE) {
    const nameEnd = at + 46 + u16(at + 28);
    const fields = [u32(at + 24), u32(at + 20), u32(at + 42)];
    if (fields.includes(IN_ZIP64_FIELD)) {
      let extra = nameEnd;
      while (u16(extra) !== ZIP64_FIELD) extra += 4 + u16(extra + 2);
      const wide = [...fields.keys()].filter((index) => fields[index] === IN_ZIP64_FIELD);
      for (const [order, index] of wide.entries()) fields[index] = u64(extra + 4 + 8 * order);
    }
    const [size, packedSize, header] = fields;
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    entries.push({
      name: new TextDecoder().decode(bytes.subarray(at + 46, nameEnd)),
      size,
      checksum: u32(at + 16),
      isDeflated: u16(at + 10) !== 0,
      isEncrypted: u16(at + 8) % 2 === 1,
      packed: bytes.subarray(start, start + packedSize),
    });
    at = nameEnd + u16(at + 30) + u16(at + 32);
  }
  return entries;
}

export function unpack(entry: ZipEntry): Uint8Array {
  const bytes = entry.isDeflated ? inflate(entry) : entry.packed;
  if (bytes.length !== entry.size || crc32(bytes) !== entry.checksum) throw new Error(`${entry.name} is corrupt`);
  return bytes;
}

function inflate({ packed, size }: ZipEntry): Uint8Array {
  const bytes = new Uint8Array(size);
  let length = 0;
  const stream = new Inflate((chunk) => {
    // Throws where the entry is larger than it was declared.
    bytes.set(chunk, length);
    length += chunk.length;
  });
  for (let start = 0; start < packed.length; start += SLICE_LENGTH) {
    stream.push(packed.subarray(start, start + SLICE_LENGTH), start + SLICE_LENGTH >= packed.length);
  }
  return bytes;
}

const CRC_POLYNOMIAL = 0xedb88320;
const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? CRC_POLYNOMIAL ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = 0xffffffff;
  for (let index = 0; index < bytes.length; index++) crc = CRC_TABLE[(crc ^ bytes[index]) & 0xff] ^ (crc >>> 8);
  return (crc ^ 0xffffffff) >>> 0;
}
