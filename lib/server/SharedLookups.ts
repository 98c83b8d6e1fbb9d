import { LRUCache } from 'lru-cache';
import { normalizeName } from '@/lib/identity/ens';
import { parseQuery, type Query, QueryError } from '@/lib/identity/parseQuery';
import { within } from '@/lib/net/timeouts';
import { LIMITS } from './limits';
import { type Answer, isRefusal, type AnswerOrRefusal, unavailable } from './outcome';

/** It must not throw, and should give up soon after `signal` aborts. */
export type Find = (query: Query, signal: AbortSignal) => Promise<AnswerOrRefusal>;

const BUSY = unavailable('This server is busy with other lookups. Try again in a few seconds.');
const TOO_SLOW = unavailable('The lookup took too long. Try again, or look it up in Scry.');
const ENTRY_OVERHEAD_BYTES = 512;

/** Answers from the cache, or joins a lookup that is under way, or starts one if there is room. */
export class SharedLookups {
  private readonly cache: LRUCache<string, Answer>;
  private readonly underWay = new Map<string, Promise<AnswerOrRefusal>>();

  constructor(
    private readonly find: Find,
    private readonly limits = LIMITS,
  ) {
    this.cache = new LRUCache({
      max: limits.cacheEntries,
      maxSize: limits.cacheBytes,
      // JavaScript keeps text in up to two bytes a character.
      sizeCalculation: (answer, key) =>
        ENTRY_OVERHEAD_BYTES + 2 * (key.length + JSON.stringify(answer).length),
    });
  }

  async ask(text: string): Promise<AnswerOrRefusal> {
    let query: Query;
    try {
      query = parseQuery(text);
      if (query.kind === 'ens') query.value = await normalizeName(query.value);
    } catch (error) {
      if (error instanceof QueryError) return { reason: 'bad-query', message: error.message };
      throw error;
    }
    // Forty digits are looked up both as an address and as a fingerprint, so both share a key.
    const key = query.kind === 'address' ? query.value.slice(2).toUpperCase() : query.value;
    const cached = this.cache.get(key);
    if (cached && cached.freshUntil > Date.now()) return cached;
    return this.underWay.get(key) ?? this.start(key, query);
  }

  private start(key: string, query: Query): Promise<AnswerOrRefusal> | AnswerOrRefusal {
    const { lookupsAtOnce, deadlineMs } = this.limits;
    if (this.underWay.size >= lookupsAtOnce) return BUSY;
    const late = new AbortController();
    // A late lookup keeps its place until it has really ended, or the cap would not hold.
    const work = this.find(query, late.signal).finally(() => this.underWay.delete(key));
    const outcome = within(deadlineMs, work, TOO_SLOW).then((result) => {
      if (result === TOO_SLOW) late.abort();
      if (!isRefusal(result)) this.cache.set(key, result);
      return result;
    });
    this.underWay.set(key, outcome);
    return outcome;
  }
}
