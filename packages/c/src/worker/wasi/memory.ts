/** A WebAssembly memory, through views that are made anew whenever it has grown. */
export class Memory {
  private source!: WebAssembly.Memory;
  private data = new DataView<ArrayBufferLike>(new ArrayBuffer(0));
  private octets: Uint8Array = new Uint8Array();

  /** An instance's imports need this object before the instance has a memory. */
  attach(source: WebAssembly.Memory) {
    this.source = source;
  }

  get bytes(): Uint8Array {
    if (!this.octets.length) this.look();
    return this.octets;
  }

  get size(): number {
    return this.bytes.length;
  }

  get view(): DataView {
    if (!this.octets.length) this.look();
    return this.data;
  }

  word(address: number): number {
    return this.view.getUint32(address, true);
  }

  setWord(address: number, value: number) {
    this.view.setUint32(address, value, true);
  }

  setLong(address: number, value: number | bigint) {
    this.view.setBigUint64(address, BigInt(value), true);
  }

  text(address: number, length: number): string {
    return decoder.decode(this.bytes.subarray(address, address + length));
  }

  /** The length of the text that a zero ends, up to `most`. */
  lengthAt(address: number, most: number): number {
    const part = this.bytes.subarray(address, address + most);
    const end = part.indexOf(0);
    return end < 0 ? part.length : end;
  }

  growTo(size: number) {
    if (size > this.size) this.source.grow(Math.ceil((size - this.size) / PAGE) + 16);
  }

  private look() {
    this.octets = new Uint8Array(this.source.buffer);
    this.data = new DataView(this.source.buffer);
  }
}

const PAGE = 65_536;
const decoder = new TextDecoder();
