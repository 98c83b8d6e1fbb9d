import type { CheckedClaim } from '@/lib/identity/identity';
import { nameOfKey } from '@/lib/pgp/keyFacts';
import { visibleText } from '@/lib/text/visibleText';
import { CommandError } from '../subcommand';

export function parseIndex(typed: string, name: string): number {
  if (/^\d{1,5}$/.test(typed)) return Number(typed);
  throw new CommandError(`${name} is a claim’s number, such as 0. "signet lookup" shows it.`);
}

/** The claim with that index, or with none given, the only active one. */
export function pickClaim(claims: readonly CheckedClaim[], index?: number): CheckedClaim {
  const fitting = claims.filter((claim) =>
    index === undefined ? claim.state === 'active' : claim.index === index,
  );
  if (fitting[0] && fitting.length === 1) return fitting[0];
  if (claims.length === 0) {
    throw new CommandError('This address has no claim. "signet claim" makes one.');
  }
  const cause =
    index === undefined
      ? `This address has ${fitting.length || 'no'} active claims, so name one with --index.`
      : `This address has no claim number ${index}.`;
  throw new CommandError([`${cause} Its claims are:`, ...claims.map(lineOf)].join('\n'));
}

function lineOf({ index, state, fingerprint, details }: CheckedClaim): string {
  const name = visibleText(nameOfKey(details?.key) ?? '');
  return `  ${String(index).padEnd(3)}${state.padEnd(10)}${fingerprint} ${name}`.trimEnd();
}
