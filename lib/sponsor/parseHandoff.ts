import { type Hex, hexToBytes, hexToString } from 'viem';
import { isWholePackets } from '@/lib/packets/framing';
import { holdsPrivateKey } from '@/lib/paste/holdsPrivateKey';
import type { Advice } from '@/lib/text/advice';
import { UNREAD } from './advice';
import { fieldsInQuery, readFirstFormat } from './firstFormat';
import type { Handoff } from './handoff';
import {
  type Fields,
  fieldsInJson,
  fieldsInParts,
  FORMAT_VERSION,
  handoffSchema,
} from './handoffFormat';

export type ParsedHandoff = { handoff: Handoff } | { advice: Advice };

/** Twice the longest link that the registry's limits allow. */
const MAX_LINK_LENGTH = 70_000;
/** How many words after a link may be tried as its end. */
const MAX_WORDS_AFTER = 100;

/** Reads a link, its fragment or a file, in either format. Only `checkHandoff` says if it is true. */
export function parseHandoff(text: string): ParsedHandoff {
  const file = fieldsInJson(text.trim());
  let advice = UNREAD.damaged;
  for (const fields of file ? [file] : readingsOf(text)) {
    const parsed = parseFields(fields);
    if ('handoff' in parsed) return parsed;
    if (parsed.advice !== UNREAD.damaged) advice = parsed.advice;
  }
  return { advice };
}

/** Mail wraps a long link and words may follow it, so each place where it may end is tried. */
function* readingsOf(text: string): Generator<Fields> {
  const start = /handoff(?:=|%3D)|^\s*(?=eyJ)/i.exec(text);
  if (!start) {
    yield fieldsInQuery(text);
    return;
  }
  const after = text.slice(start.index + start[0].length).slice(0, MAX_LINK_LENGTH);
  const words = /^[\w.=\s>-]*/.exec(after)?.[0].split(/[\s>]+/) ?? [];
  for (let end = words.length; end > Math.max(0, words.length - MAX_WORDS_AFTER); end--) {
    const joined = words.slice(0, end).join('').replaceAll('=', '');
    const fields = fieldsInParts(joined.endsWith('.') ? joined.slice(0, -1) : joined);
    if (fields) yield fields;
  }
}

function parseFields(fields: Fields): ParsedHandoff {
  if (Number(fields.v) > FORMAT_VERSION || Number(fields.version) > 1) {
    return { advice: UNREAD.newer };
  }
  if (fields.v === 1) return { advice: UNREAD.retired };
  const isCurrent = fields.v === FORMAT_VERSION;
  const handoff = isCurrent ? handoffSchema.safeParse(fields).data : readFirstFormat(fields);
  if (!handoff || (isCurrent && !isWhole(handoff))) return { advice: UNREAD.damaged };
  const published =
    'key' in handoff ? hexToBytes(handoff.key) : 'value' in handoff && handoff.value;
  return published && holdsPrivateKey(published) ? { advice: UNREAD.secret } : { handoff };
}

/** A link ends in its key or signature, so these show where it was cut. */
function isWhole(handoff: Handoff): boolean {
  const arePackets = (part: Hex): boolean => isWholePackets(hexToBytes(part));
  if (!('key' in handoff)) return true;
  if (!arePackets(handoff.key)) return false;
  if (!('signature' in handoff) || arePackets(handoff.signature)) return true;
  return hexToString(handoff.signature).trimEnd().endsWith('-----END PGP SIGNATURE-----');
}
