/** A node of LLVM's debug information: its kind, such as `DISubprogram`, and its fields as text. */
export type Info = { kind: string } & Partial<Record<string, string>>;

/** LLVM writes other bytes than printable ASCII as a backslash and two hexadecimal digits. */
function unquote(text: string): string {
  const encoded = text.slice(1, -1).replaceAll('%', '%25');
  try {
    return decodeURIComponent(encoded.replace(/\\([\dA-F]{2})/g, '%$1'));
  } catch {
    return text;
  }
}

/** The debug information of a module, by reference: `!12`. Most of it is never parsed. */
export class Metadata {
  private readonly texts = new Map<string, string>();
  private readonly parsed = new Map<string, Info>();

  add(line: string) {
    const sign = line.indexOf(' = ');
    this.texts.set(line.slice(0, sign), line.slice(sign + 3));
  }

  get(reference: string | undefined): Info | undefined {
    const text = this.texts.get(reference!);
    if (!text) return undefined;
    let info = this.parsed.get(reference!);
    if (!info) {
      info = { kind: /!(\w*)/.exec(text)![1]! };
      for (const [, key, value] of text.matchAll(/(\w+): ("[^"]*"|[^,)]+)/g))
        info[key!] = value!.startsWith('"') ? unquote(value!) : value;
      this.parsed.set(reference!, info);
    }
    return info;
  }

  /** The references in a list. One may be `null`. */
  list(reference: string | undefined): string[] {
    return this.texts.get(reference!)?.match(/!\d+|null/g) ?? [];
  }

  /** Whether something was declared in the learner's file. */
  isOwn(info: Info | undefined): boolean {
    return /^\/?main\.c(?:pp)?$/.test(this.get(info?.file)?.filename ?? '');
  }

  /** A scope and those around it, innermost first. */
  scopes(reference: string | undefined): string[] {
    return reference ? [reference, ...this.scopes(this.get(reference)?.scope)] : [];
  }
}
