import type { Value } from '@clist/lab';
import type { Member, Type } from '../instrument/types.ts';
import type { Memory } from '../wasi/memory.ts';
import { BLANK_BYTE, BLANK_WORD } from './heap.ts';

export const UNSET: Value = { unset: true };

export const isBlank = (memory: Memory, address: number, size: number): boolean =>
  size < 4
    ? memory.bytes[address + size - 1] === BLANK_BYTE && memory.bytes[address] === BLANK_BYTE
    : memory.word(address + size - 4) === BLANK_WORD;

export const character = (code: number): string => (code ? String.fromCharCode(code & 0xff) : '');

function whole({ view }: Memory, address: number, size: number, isSigned: boolean) {
  if (size === 1) return isSigned ? view.getInt8(address) : view.getUint8(address);
  if (size === 2) return isSigned ? view.getInt16(address, true) : view.getUint16(address, true);
  if (size === 4) return isSigned ? view.getInt32(address, true) : view.getUint32(address, true);
  const long = isSigned ? view.getBigInt64(address, true) : view.getBigUint64(address, true);
  return Number.isSafeInteger(Number(long)) ? Number(long) : { text: `${long}` };
}

function fraction({ view }: Memory, address: number, size: number): Value {
  if (size > 8) return { text: 'long double' };
  // 0.1f is shown as 0.1, and not with the digits that it would have as a double.
  const value =
    size === 4
      ? Number(view.getFloat32(address, true).toPrecision(7))
      : view.getFloat64(address, true);
  return Number.isFinite(value) ? value : { text: `${value}` };
}

/** A number, a character, a truth or an enumerator. */
export function scalarAt(memory: Memory, address: number, type: Type): Value {
  if (!type.size) return { text: '…' };
  if (isBlank(memory, address, type.size)) return UNSET;
  if (type.kind === 'bool') return whole(memory, address, type.size, false) !== 0;
  if (type.kind === 'char') return character(memory.bytes[address]!);
  if (type.kind === 'float') return fraction(memory, address, type.size);
  const value = whole(memory, address, type.size, type.kind !== 'unsigned');
  const name = type.kind === 'enum' && type.names.get(value as number);
  return name ? { text: name } : value;
}

export function bitsAt(memory: Memory, address: number, { type, bits }: Member): Value {
  const [shift, width] = bits!;
  const all = memory.view.getBigUint64(address, true) >> BigInt(shift);
  return Number(type.kind === 'signed' ? BigInt.asIntN(width, all) : BigInt.asUintN(width, all));
}
