// The layout of a table in shared memory.

export interface TableSettings {
  readonly takeoverAfter: number;
  readonly maxFlights: number;
  readonly maxResultSize: number;
}

/** Words that different threads write stand this far apart. */
export const CACHE_LINE = 64;
export const LOCK_STRIPES = 64;
export const MARKS = 0x10000;
export const KEY_UNITS = 8192;
export const TAG_UNITS = 256;
export const PAGE_SIZE = 0x10000;

function regionSizes({ maxFlights, maxResultSize }: TableSettings): Record<Region, number> {
  // Room for two of the largest results, beside a small one for every flight.
  const pages = 2 * (Math.ceil(maxResultSize / PAGE_SIZE) + 1) + maxFlights;
  return {
    counters: CACHE_LINE,
    slotsUsed: CACHE_LINE,
    invalidationClock: CACHE_LINE,
    locks: LOCK_STRIPES * CACHE_LINE,
    slots: maxFlights * CACHE_LINE,
    labels: maxFlights * (KEY_UNITS + TAG_UNITS) * 2,
    marks: MARKS * 8,
    pageOwners: pages * 8,
    pages: pages * PAGE_SIZE,
  };
}

type Region =
  | 'counters'
  | 'slotsUsed'
  | 'invalidationClock'
  | 'locks'
  | 'slots'
  | 'labels'
  | 'marks'
  | 'pageOwners'
  | 'pages';

interface ViewType<View> {
  new (buffer: SharedArrayBuffer, byteOffset: number, length: number): View;
  readonly BYTES_PER_ELEMENT: number;
}

export function bytesNeeded(settings: TableSettings): number {
  return Object.values(regionSizes(settings)).reduce((sum, size) => sum + size);
}

/** A table's shared memory, cut into regions. All zeroes is an empty table. */
export class Memory {
  readonly settings: TableSettings;
  readonly #buffer: SharedArrayBuffer;

  constructor(buffer: SharedArrayBuffer, settings: TableSettings) {
    this.#buffer = buffer;
    this.settings = settings;
  }

  words(region: Region): BigInt64Array {
    return this.#view<BigInt64Array>(region, BigInt64Array);
  }

  ints(region: Region): Int32Array {
    return this.#view<Int32Array>(region, Int32Array);
  }

  units(region: Region): Uint16Array {
    return this.#view<Uint16Array>(region, Uint16Array);
  }

  bytes(region: Region): Uint8Array {
    return this.#view<Uint8Array>(region, Uint8Array);
  }

  #view<View>(region: Region, Type: ViewType<View>): View {
    const sizes = regionSizes(this.settings);
    let offset = 0;
    for (const [name, size] of Object.entries(sizes)) {
      if (name === region) break;
      offset += size;
    }
    return new Type(this.#buffer, offset, sizes[region] / Type.BYTES_PER_ELEMENT);
  }
}
