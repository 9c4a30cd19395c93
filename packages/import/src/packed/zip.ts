import { RamifyError, type Limits } from "@ramify/core";
import { nameList } from "@ramify/core/internal";
import { damaged, unsupported } from "../reading";
import { checkUnpacked, inflate } from "./inflate";

interface Entry {
  name: string;
  isEncrypted: boolean;
  method: number;
  checksum: number;
  size: number;
  packedSize: number;
  /** Where its local header starts. */
  offset: number;
}

const [END, END_64_LOCATOR, DIRECTORY_ENTRY] = [0x06054b50, 0x07064b50, 0x02014b50];
const [STORED, DEFLATED] = [0, 8];
/** Stands for a number that is kept in the Zip64 field. */
const WIDE = 0xffffffff;
const MOST_ENTRIES = 65_535;
const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, DEFLATED, 0, 0, 0, 0, 0, 0, 0xff);

/**
 * A zip archive, whose files are unpacked on demand and together stay within the limit on bytes.
 * The small libraries believe the sizes that an archive states, so the platform unpacks instead.
 */
export class Zip {
  private readonly view: DataView;
  /** By name in lower case, as the parts of a workbook are compared. */
  private readonly entries = new Map<string, Entry>();
  private unpacked = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly limits: Partial<Limits>,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    try {
      for (const entry of directory(this.view)) this.entries.set(entry.name.toLowerCase(), entry);
    } catch (error) {
      throw damaged("workbook or zip file", error);
    }
  }

  has(name: string): boolean {
    return this.entries.has(name.toLowerCase());
  }

  async file(name: string): Promise<Uint8Array> {
    try {
      const entry = this.entries.get(name.toLowerCase());
      if (!entry) throw new Error(`it lacks ${name}`);
      return await this.unpack(entry);
    } catch (error) {
      throw damaged("workbook or zip file", error);
    }
  }

  /** The one file of the archive, apart from folders and what macOS adds. */
  onlyFile(): Promise<Uint8Array> {
    const names = [...this.entries.values()]
      .map(({ name }) => name)
      .filter((name) => !/\/$|^__MACOSX\/|\.DS_Store$/.test(name));
    if (names.length === 1) return this.file(names[0]!);
    throw new RamifyError(
      "unsupported-format",
      `The zip file holds ${names.length} files (${nameList(names, 8)}) and is no Excel workbook. Unpack it, and give one of them.`,
    );
  }

  private async unpack(entry: Entry): Promise<Uint8Array> {
    const { method, checksum, size, packedSize, offset } = entry;
    if (entry.isEncrypted || (method !== STORED && method !== DEFLATED))
      throw unsupported("a zip file with a password or a rare compression", "Unpack it first.");
    checkUnpacked(this.limits, (this.unpacked += size));
    const { view } = this;
    const start =
      offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
    const packed = this.bytes.subarray(start, start + packedSize);
    if (method === STORED) {
      if (packed.length !== size) throw new Error(`${entry.name} is not of its stated size`);
      return packed;
    }
    // Dressed as gzip, the data has its checksum and its size verified too.
    const trailer = new DataView(new ArrayBuffer(8));
    trailer.setUint32(0, checksum, true);
    trailer.setUint32(4, size, true);
    return inflate([GZIP_HEADER, packed, new Uint8Array(trailer.buffer)], (length) => {
      if (length > size) throw new Error(`${entry.name} unpacks to more than its stated size`);
    });
  }
}

/** The entries that the directory at the end of an archive lists. */
function* directory(view: DataView): Generator<Entry> {
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));

  // Only a comment, of 64 KB at most, follows the last record.
  const earliest = Math.max(0, view.byteLength - 22 - 0xffff);
  let end = view.byteLength - 22;
  while (end >= earliest && u32(end) !== END) end--;
  if (end < earliest) throw new Error("its end is missing");
  const isWide = end >= 20 && u32(end - 20) === END_64_LOCATOR;

  let at = isWide ? u64(u64(end - 12) + 48) : u32(end + 16);
  for (let count = 0; u32(at) === DIRECTORY_ENTRY; count++) {
    if (count === MOST_ENTRIES)
      throw unsupported("a zip file of very many files", "Unpack it first.");
    const extras = at + 46 + u16(at + 28);
    const comment = extras + u16(at + 30);
    let field = extras;
    while (field < comment && u16(field) !== 1) field += 4 + u16(field + 2);
    let next = field + 4;
    const widen = (value: number): number => (value === WIDE ? u64((next += 8) - 8) : value);
    const name = new Uint8Array(view.buffer, view.byteOffset + at + 46, u16(at + 28));
    yield {
      name: new TextDecoder().decode(name).replaceAll("\\", "/"),
      isEncrypted: !!(u16(at + 8) & 1),
      method: u16(at + 10),
      checksum: u32(at + 16),
      size: widen(u32(at + 24)),
      packedSize: widen(u32(at + 20)),
      offset: widen(u32(at + 42)),
    };
    at = comment + u16(at + 32);
  }
}
