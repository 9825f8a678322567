/* C's types, from the debug information. Sizes and offsets are in bytes. */
import type { Info, Metadata } from './metadata.ts';

export interface Member {
  name: string;
  offset: number;
  type: Type;
  /** For a bit field: where it starts in the byte at `offset`, and its width. */
  bits?: [shift: number, width: number];
}

export interface Struct {
  kind: 'struct';
  size: number;
  name: string;
  /** With those that it inherits. */
  members: Member[];
  /** The classes that it begins with. */
  bases: Type[];
  /** Declared, and not defined. */
  isOpaque: boolean;
  isUnion: boolean;
}

/** A class of the standard library, by its template's name, with its first argument. */
export interface Library {
  kind: 'library';
  size: number;
  name: string;
  argument: () => Type;
}

export type Type =
  | { kind: 'void' | 'function' | 'bool' | 'char' | 'float' | 'signed' | 'unsigned'; size: number }
  | { kind: 'enum'; size: number; names: Map<number, string> }
  | { kind: 'pointer' | 'reference'; size: number; to: () => Type }
  /** Its size is 0 if its length is known only at run time. */
  | { kind: 'array'; size: number; of: Type }
  | Struct
  | Library;

const VOID: Type = { kind: 'void', size: 0 };

/** Left out of a node's name: its template's arguments, and the mark of one that was renamed. */
export const plainName = (name = ''): string =>
  name.replace(/(?<!^operator.?)<.+$/, '').replace(/\$$/, '');

const bytes = (bits: string | undefined) => Math.floor(Number(bits ?? 0) / 8);

function basic({ encoding = '', name, size }: Info): Type {
  const known = { DW_ATE_boolean: 'bool', DW_ATE_float: 'float' } as const;
  const kind = known[encoding as keyof typeof known] as 'bool' | 'float' | undefined;
  const whole = encoding.includes('unsigned') ? 'unsigned' : 'signed';
  return { kind: kind ?? (name === 'char' ? 'char' : whole), size: bytes(size) };
}

/** Gives the type for a reference: the same object each time, whatever its aliases. */
export function createTypes(metadata: Metadata) {
  const known = new Map<string | undefined, Type>();
  const elements = (info: Info) => metadata.list(info.elements).map((one) => metadata.get(one)!);

  function struct(info: Info): Struct {
    const [members, bases]: [Member[], Type[]] = [[], []];
    for (const { tag, name, flags = '', baseType, offset: start, size } of elements(info)) {
      const isBase = tag === 'DW_TAG_inheritance';
      if ((!isBase && tag !== 'DW_TAG_member') || /Static|Artificial|Virtual/.test(flags)) continue;
      const [type, offset] = [typeOf(baseType), bytes(start)];
      if (isBase && !offset && type.kind === 'struct') bases.push(type, ...type.bases);
      if (!name && type.kind === 'struct')
        members.push(...type.members.map((one) => ({ ...one, offset: offset + one.offset })));
      else if (name && flags.includes('BitField'))
        members.push({ name, offset, type, bits: [Number(start ?? 0) % 8, Number(size)] });
      else if (name) members.push({ name: plainName(name), offset, type });
    }
    return {
      kind: 'struct',
      size: bytes(info.size),
      name: plainName(info.name),
      members,
      bases,
      isOpaque: !info.elements,
      isUnion: info.tag === 'DW_TAG_union_type',
    };
  }

  function array(info: Info): Type {
    return elements(info).reduceRight<Type>(
      (of, { count }) => ({ kind: 'array', size: of.size * Math.max(0, Number(count) || 0), of }),
      typeOf(info.baseType),
    );
  }

  function library(info: Info): Type {
    const name = plainName(info.name);
    // std::array is its one member.
    const slots = name === 'array' && struct(info).members[0]?.type;
    const first = metadata.get(metadata.list(info.templateParams)[0])?.type;
    const isWide = name === 'basic_string' && !info.name!.startsWith('basic_string<char,');
    return (
      slots || {
        kind: 'library',
        size: bytes(info.size),
        name: isWide ? 'wstring' : name,
        argument: () => typeOf(first),
      }
    );
  }

  function make(info: Info): Type {
    const to = () => typeOf(info.baseType);
    if (info.kind === 'DISubroutineType') return { kind: 'function', size: 0 };
    if (info.kind === 'DIBasicType') return basic(info);
    switch (info.tag?.replace(/^DW_TAG_|_type$/g, '')) {
      case 'pointer':
        return { kind: 'pointer', size: 4, to };
      case 'reference':
      case 'rvalue_reference':
        return { kind: 'reference', size: 4, to };
      case 'array':
        return array(info);
      case 'enumeration': {
        const names = new Map(elements(info).map((one) => [Number(one.value), one.name!]));
        return { kind: 'enum', size: bytes(info.size), names };
      }
      case 'structure':
      case 'class':
      case 'union':
        return metadata.isOwn(info) || info.name?.startsWith('pair<')
          ? struct(info)
          : library(info);
      case 'ptr_to_member':
        return VOID;
      default: {
        const type = to();
        if (type.kind === 'struct' || type.kind === 'library') type.name ||= plainName(info.name);
        return type;
      }
    }
  }

  function typeOf(reference: string | undefined): Type {
    const info = metadata.get(reference);
    if (info && !known.has(reference)) known.set(reference, make(info));
    return known.get(reference) ?? VOID;
  }

  return typeOf;
}
