const MAX_EMAIL_LENGTH = 254;
const NAME_PART = /^[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]+$/u;
const DOMAIN_PART = /^(?!-)[\p{L}\p{M}\p{N}-]{1,63}$/u;

export function isEmail(text: string): boolean {
  if (text.length > MAX_EMAIL_LENGTH) return false;
  const [, name = '', domain = ''] = /^([^@]+)@(.+\.(?!\d+$)[^.]+)$/.exec(text) ?? [];
  return (
    name.split('.').every((part) => NAME_PART.test(part)) &&
    domain.split('.').every((part) => DOMAIN_PART.test(part) && !part.endsWith('-'))
  );
}

export function isUrl(text: string): boolean {
  // The parser would mend "http:example.com" and drop white space. The bound on the host is
  // because encoding an international name takes quadratic time.
  if (!/^https?:\/\/[^/\\?#]{1,2000}([/?#]|$)/i.test(text) || /\s/.test(text)) return false;
  try {
    return !!new URL(text);
  } catch {
    return false;
  }
}

/** A pattern written as text, read as HTML reads it; `undefined` if it is not valid. */
export function wholePattern(source: string): RegExp | undefined {
  // HTML uses `v`, which older engines lack, and which refuses common patterns such as [\w-].
  for (const flag of ['v', 'u']) {
    try {
      return new RegExp(`^(?:${new RegExp(source, flag).source})$`, flag);
    } catch {
      // Try the next flag.
    }
  }
  return undefined;
}

export function matchesPattern(text: string, pattern: RegExp | string): boolean {
  // Unlike `test`, `search` keeps no position between calls of a global pattern.
  return text.search(typeof pattern === 'string' ? wholePattern(pattern)! : pattern) >= 0;
}

/** The extensions and media types in an `accept`. As in HTML, anything else is ignored. */
export function acceptedKinds(accept: string): string[] {
  return accept.split(/[\s,]+/).filter((kind) => /^(\..+|[^/;]+\/[^/;]+)$/.test(kind));
}

export function isAccepted(file: File, accept: string): boolean {
  const kinds = acceptedKinds(accept.toLowerCase());
  const fits = (kind: string): boolean => {
    if (kind.startsWith('.')) return file.name?.toLowerCase().endsWith(kind);
    if (kind.endsWith('/*')) return kind === '*/*' || file.type.startsWith(kind.slice(0, -1));
    return file.type.split(';')[0] === kind;
  };
  return !kinds.length || kinds.some(fits);
}
