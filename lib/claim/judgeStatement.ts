import { keyStatement } from '@/lib/text/statements';
import type { Of, Finding } from './judgement';

const MAX_SHOWN = 300;
const OPENING = keyStatement('').toLowerCase();

/** What is wrong with a verified text as the statement for `address`, if anything. */
export function judgeStatement(signedText: string, address: string): Finding | undefined {
  const trimmed = signedText.trim();
  const text = trimmed.toLowerCase();
  const expected = keyStatement(address).toLowerCase();
  const named = text.startsWith(OPENING) ? text.slice(OPENING.length) : undefined;
  if (named && /^0x[0-9a-f]{40}$/.test(named)) {
    if (text === expected) return undefined;
    return { verdict: 'wrong-address', expected: address, signed: trimmed.slice(-named.length) };
  }
  return {
    verdict: 'wrong-statement',
    reason: reasonFor(text, expected, named),
    signedText: trimmed.length > MAX_SHOWN ? `${trimmed.slice(0, MAX_SHOWN)}…` : trimmed,
  };
}

function reasonFor(text: string, expected: string, named = ''): Of<'wrong-statement'>['reason'] {
  if (/^["'“”‘’]/.test(text) && text.slice(1, -1) === expected) return 'quoted';
  if (text.includes(expected)) return 'extra-text';
  const unspaced = (each: string): string => each.replace(/[\s\p{Cf}]+/gu, '');
  if (unspaced(text) === unspaced(expected)) return 'spacing';
  return /your|address|\.\.\.|…|[<$%]/.test(named) ? 'placeholder' : 'other';
}
