import { type Address, getAddress } from 'viem';
import { licenceTokenAbi } from '@/contracts-abi/licenceTokenAbi';
import type { Read } from '@/lib/registry/readTogether';

/** A token that is still valid. `attestedBy` is the contract's own text. */
export type LicenceToken = {
  owner: Address;
  attestedBy: string;
  contract: Address;
  validUntil: Date;
};

/** The last second of the year 9999. A later date has no ordinary spelling. */
const LAST_SECOND = 253_402_300_799n;

/** The tokens that one lookup meets. It sends nothing: its reads go along with the registry's. */
export class TokenWatch {
  /** Null for an address with no valid token, and undefined while that is not known. */
  readonly #tokens = new Map<string, LicenceToken | null | undefined>();

  constructor(
    private readonly contract: Address,
    private readonly now: Date,
  ) {}

  /** What to send along for `owner`, which is nothing once the answer is known. */
  readsFor(owner?: Address): Read<void>[] {
    const id = owner?.toLowerCase();
    if (!owner || !id || this.#tokens.get(id) !== undefined) return [];
    this.#tokens.set(id, undefined);
    const decode = (result: unknown): void => {
      if (!result) return;
      const [until, attestedBy] = result as [bigint, string];
      if (until > LAST_SECOND) return;
      const validUntil = new Date(Number(until) * 1000);
      const token = { owner: getAddress(owner), attestedBy, contract: this.contract, validUntil };
      this.#tokens.set(id, validUntil > this.now ? token : null);
    };
    const elsewhere = { address: this.contract, abi: licenceTokenAbi };
    return [{ elsewhere, functionName: 'attestationOf', args: [owner], decode }];
  }

  /** The valid tokens of all that were asked for, or null unless each was read. */
  found(): LicenceToken[] | null {
    const tokens = [...this.#tokens.values()];
    return tokens.includes(undefined) ? null : tokens.flatMap((token) => token ?? []);
  }
}
