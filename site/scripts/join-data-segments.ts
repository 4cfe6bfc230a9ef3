const HEADER_BYTES = 8;
const DATA_SECTION = 11;
const [ACTIVE, I32_CONST, END] = [0x00, 0x41, 0x0b];

class Reader {
  at = 0;
  constructor(readonly bytes: Uint8Array) {}

  /** Reads a LEB128 number that is not negative. */
  number(): number {
    let value = 0;
    for (let weight = 1, byte = 0x80; byte & 0x80; weight *= 128) {
      byte = this.bytes[this.at++];
      value += (byte & 0x7f) * weight;
    }
    return value;
  }

  take(length: number): Uint8Array {
    this.at += length;
    return this.bytes.subarray(this.at - length, this.at);
  }

  expect(byte: number): void {
    if (this.bytes[this.at++] !== byte) throw new Error("The module's data is not laid out as Go's linker does it.");
  }
}

/** Five bytes of LEB128, which read the same signed and unsigned below 2^31. */
function leb128(value: number): number[] {
  return [0, 7, 14, 21, 28].map((shift) => ((value >>> shift) & 0x7f) | (shift < 28 ? 0x80 : 0));
}

function joined(section: Uint8Array): Uint8Array {
  const reader = new Reader(section);
  const segments = Array.from({ length: reader.number() }, () => {
    reader.expect(ACTIVE);
    reader.expect(I32_CONST);
    const address = reader.number();
    reader.expect(END);
    return { address, data: reader.take(reader.number()) };
  });
  const start = segments.reduce((least, { address }) => Math.min(least, address), Number.POSITIVE_INFINITY);
  const end = segments.reduce((most, { address, data }) => Math.max(most, address + data.length), 0);
  const memory = new Uint8Array(end - start);
  for (const { address, data } of segments) memory.set(data, address - start);
  return Buffer.concat([Uint8Array.of(1, ACTIVE, I32_CONST, ...leb128(start), END, ...leb128(memory.length)), memory]);
}

/**
 * Returns a module with the same memory contents in one data segment.
 *
 * Go's linker starts a new segment at every short run of zeros. That makes the file a little smaller, but the tens
 * of thousands of addresses do not compress, and the zeros would.
 */
export function joinDataSegments(module: Uint8Array): Uint8Array {
  const reader = new Reader(module);
  const parts = [reader.take(HEADER_BYTES)];
  while (reader.at < module.length) {
    const [id] = reader.take(1);
    const given = reader.take(reader.number());
    const section = id === DATA_SECTION ? joined(given) : given;
    parts.push(Uint8Array.of(id, ...leb128(section.length)), section);
  }
  return Buffer.concat(parts);
}
