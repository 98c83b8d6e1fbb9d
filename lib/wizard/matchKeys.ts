import type { ListedKey } from '@/lib/paste/readListing';

/** Without case or accents, so that "zoe" finds "Zoë". */
function folded(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** The keys whose names or fingerprint hold every word of `filter`, with the person's own first. */
export function matchKeys(keys: readonly ListedKey[], filter: string): ListedKey[] {
  const words = folded(filter).split(/\s+/).filter(Boolean);
  const matches = keys.filter(({ fingerprint, userIds }) => {
    const [digits, names] = [fingerprint.toLowerCase(), folded(userIds.join('\n'))];
    return words.every((word) => names.includes(word) || digits.includes(word.replace(/^0x/, '')));
  });
  return [...matches.filter(({ own }) => own), ...matches.filter(({ own }) => !own)];
}
