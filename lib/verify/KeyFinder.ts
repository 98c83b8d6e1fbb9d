import pLimit from 'p-limit';
import { type KnownKey, readClaimsOn, readKey } from '@/lib/identity/readKey';
import { mayBeGenuine } from '@/lib/identity/readStored';
import type { Reading } from '@/lib/identity/sources';
import type { Input } from '@/lib/paste/input';
import { type KeyFacts, partsNamed } from '@/lib/pgp/keyFacts';
import { readLists } from '@/lib/registry/readLists';
import { fingerprintsFor } from '@/lib/registry/views';
import { aboutKey, type AboutKey, type Context, readingFor } from './context';
import type { Signer } from './judgeSignatures';

/** A paste or a file that the person gave, and the keys in it. */
export type GivenKeys = { input: Input; keys: KeyFacts[] };

/** How the search for one signer went. */
export type Found = {
  /** The keys that may hold the signer, with those that were given or named first. */
  keys: KnownKey[];
  about: AboutKey;
  /** One of them was given or named. */
  isExpected: boolean;
  /** There were too many signers to look for this one, or too many keys to look at for it. */
  cutShort?: 'many-signers' | 'many-keys';
};

type Search = { about: AboutKey; known?: KnownKey; holders: KeyFacts[]; claimed: string[] };

/** Anyone can add signatures, and each signer costs a request to the keyserver. */
export const MAX_STRANGERS = 100;
/** For each signer. Anyone can append a signer's subkey to any number of keys. */
const MAX_QUESTIONS = 8;
const SIGNERS_AT_ONCE = 16;
const KEY_ID_LENGTH = 16;

const NOT_SOUGHT = { keys: [], about: { keyserver: 'unreachable' as const }, isExpected: false };

const idOf = ({ named, keyId }: Signer): string => `${named} ${keyId}`;

/** Finds the keys behind signatures. Whatever it is asked, it reads each key once. */
export class KeyFinder {
  readonly reading: Reading;
  private readonly isOffline: boolean;
  /** The keys that were given or named. Their signatures are checked wherever they stand. */
  private readonly expected: KeyFacts[];
  private readonly searches = new Map<string, Promise<Search>>();
  private readonly found = new Map<string, Found>();
  private readonly abouts = new Map<KnownKey, Promise<AboutKey>>();
  /** A key that was served for one of its subkeys counts, even if the next request for it fails. */
  private readonly served: GivenKeys[] = [];
  private strangersLeft = MAX_STRANGERS;

  constructor(
    readonly context: Context,
    private readonly given: readonly GivenKeys[] = [],
  ) {
    this.reading = readingFor(context);
    this.isOffline = context.reach === 'offline';
    this.expected = given.flatMap(({ keys }) => keys);
  }

  /** Reads a key that the person named, and treats it from then on as one that they gave. */
  async expect(fingerprint: string): Promise<KnownKey | undefined> {
    const { known } = await this.search(fingerprint);
    if (known?.merged) this.expected.push(known.merged.facts);
    return known;
  }

  /** Looks for these signers, and gives a function that says what was found for each. */
  async find(signers: readonly Signer[]): Promise<(signer: Signer) => Found> {
    const fresh = [...new Map(signers.map((each) => [idOf(each), each])).values()].filter(
      (each) => !this.found.has(idOf(each)),
    );
    const keyIds = new Set(
      this.expected.flatMap((key) => [key, ...key.subkeys]).map(({ keyId }) => keyId),
    );
    const sought = [
      ...fresh.filter(({ keyId }) => keyIds.has(keyId)),
      ...(await this.affordable(fresh.filter(({ keyId }) => !keyIds.has(keyId)))),
    ];
    await pLimit(SIGNERS_AT_ONCE).map(sought, async (signer) => {
      this.found.set(idOf(signer), await this.follow(signer));
    });
    return (signer) => this.found.get(idOf(signer)) ?? { ...NOT_SOUGHT, cutShort: 'many-signers' };
  }

  about(known: KnownKey): Promise<AboutKey> {
    const about = this.abouts.get(known) ?? aboutKey(this.reading, known);
    this.abouts.set(known, about);
    return about;
  }

  /** Where there are too many, those whose key is in the registry go first. */
  private async affordable(strangers: Signer[]): Promise<Signer[]> {
    if (this.isOffline) return strangers;
    let ordered = strangers;
    if (this.strangersLeft > 0 && strangers.length > this.strangersLeft) {
      const lists = strangers.map(({ keyId }) =>
        fingerprintsFor(keyId.padStart(KEY_ID_LENGTH, '0')),
      );
      const claimed = await readLists(this.reading.client, lists).catch(() => []);
      ordered = [
        ...strangers.filter((_, at) => claimed[at]?.length),
        ...strangers.filter((_, at) => !claimed[at]?.length),
      ];
    }
    const taken = ordered.slice(0, this.strangersLeft);
    this.strangersLeft -= taken.length;
    return taken;
  }

  /**
   * The registry knows only primary keys, and a thief may have bound a stolen subkey to a key of
   * their own, so the search goes on from every holder. It gives no key rather than leave one out,
   * since that could be the revoked one.
   */
  private async follow({ named, keyId }: Signer): Promise<Found> {
    const leadsIn = (key: KeyFacts): string[] => {
      const parts = partsNamed(key, [named, keyId]);
      return parts.length > 0 ? [key, ...parts].map(({ fingerprint }) => fingerprint) : [];
    };
    const fromExpected = this.expected.filter((key) => partsNamed(key, [keyId]).length > 0);
    // With its key at hand, a signature cannot send the search after any other that it names.
    const asked = new Set<string>();
    const keys: KnownKey[] = [];
    let about: AboutKey | undefined;
    let leads = fromExpected.length > 0 ? fromExpected.flatMap(leadsIn) : [named];
    while (leads.length > 0) {
      for (const id of leads) asked.add(id);
      if (asked.size > MAX_QUESTIONS) return { ...NOT_SOUGHT, cutShort: 'many-keys' };
      const searches = await Promise.all([...new Set(leads)].map((id) => this.search(id)));
      about ??= searches[0]?.about;
      keys.push(...searches.flatMap(({ known }) => (known?.merged ? [known] : [])));
      leads = searches
        .flatMap(({ holders, claimed }) => [...holders.flatMap(leadsIn), ...claimed])
        .filter((id) => !asked.has(id));
    }
    const isExpected = ({ fingerprint }: KnownKey): boolean =>
      this.expected.some((key) => key.fingerprint === fingerprint);
    keys.sort((a, b) => Number(isExpected(b)) - Number(isExpected(a)));
    return { keys, about: about ?? NOT_SOUGHT.about, isExpected: keys.some(isExpected) };
  }

  private search(id: string): Promise<Search> {
    const search = this.searches.get(id) ?? this.ask(id);
    this.searches.set(id, search);
    return search;
  }

  private async ask(id: string): Promise<Search> {
    const { reading, isOffline } = this;
    const isKeyId = id.length === KEY_ID_LENGTH;
    const given = [...this.given, ...this.served]
      .filter(({ keys }) => keys.some(({ fingerprint }) => fingerprint === id))
      .map(({ input }) => input);
    const [reply, stored, known] = await Promise.all([
      reading.askKeyserver(id),
      isKeyId ? (isOffline ? [] : readClaimsOn(reading, { keyId: id })) : undefined,
      isKeyId ? undefined : readKey(reading, id, { given, stored: isOffline ? [] : undefined }),
    ]);
    const served =
      reply.status === 'found' ? await reading.pgp.describeKeys(reply.key, reading.now) : [];
    const holders = served.filter((key) => partsNamed(key, [id]).length > 0);
    if (reply.status === 'found' && holders.some(({ fingerprint }) => fingerprint !== id)) {
      this.served.push({ input: reply.key, keys: holders });
    }
    const keyserver =
      holders.length > 0 ? 'found' : reply.status === 'missing' ? 'missing' : 'unreachable';
    return {
      about: { keyserver, claims: (stored ?? known?.claims) && [] },
      known,
      holders: [...holders, ...(known?.merged ? [known.merged.facts] : [])],
      claimed: (stored ?? []).filter(mayBeGenuine).map(({ fingerprint }) => fingerprint),
    };
  }
}
