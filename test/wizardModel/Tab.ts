import { judgeClaim } from '@/lib/claim/judgeClaim';
import { fetchKeyserverCopy } from '@/lib/keyserver/keyserverCopy';
import { describeKeys } from '@/lib/pgp/describeKeys';
import { mergeKeys } from '@/lib/pgp/mergeKeys';
import { planClaim } from '@/lib/publish/planClaim';
import { preparePayload } from '@/lib/publish/preparePayload';
import { createChainClient } from '@/lib/registry/createChainClient';
import { readStoredClaim } from '@/lib/registry/readStoredClaim';
import { createStore } from '@/lib/storage/createStore';
import type { DraftAction } from '@/lib/wizard/reduceDraft';
import { draftKey, readDraft, updateDraft } from '@/lib/wizard/savedDraft';
import { followWrite } from '@/lib/write/followWrite';
import { clearPending, readPending } from '@/lib/write/pendingWrite';
import type { QuoteRequest } from '@/lib/write/quoteWrite';
import { submitWrite, type WriteTools } from '@/lib/write/submitWrite';
import type { World } from './World';

/**
 * One tab of the wizard, without React. It is more careless than the page: its Publish button keeps
 * whatever was reviewed last, through any later change, so that `lib` alone must hold the line.
 */
export class Tab {
  private readonly tools: WriteTools;
  private reviewed?: QuoteRequest;

  constructor(private readonly world: World) {
    const { sandbox, fetch, exclusive, request } = world;
    this.tools = {
      client: createChainClient(sandbox.chain, { fetch }),
      keyserverUrl: sandbox.servicesUrl,
      pgp: { judgeClaim, mergeKeys },
      store: createStore([() => world.storage]),
      wallet: { request } as WriteTools['wallet'],
      exclusive,
      stillWanted: () => true,
      now: () => new Date(),
    };
  }

  accountOf = (address = this.world.account.address) => ({
    address,
    chainId: this.tools.client.chain.id,
  });

  draftOf(account = this.accountOf()) {
    return readDraft(account, this.tools.store.get(draftKey(account))).draft;
  }

  dispatch(action: DraftAction) {
    return updateDraft(this.tools.store, this.accountOf(), action);
  }

  async review(): Promise<void> {
    const { client, keyserverUrl } = this.tools;
    const draft = this.dispatch({ type: 'moved', step: 'review' });
    const { address, fingerprint, step } = draft;
    if (step !== 'review' || !fingerprint || this.world.rpcDown) return;
    const now = new Date();
    const { key: keyserverKey } = await fetchKeyserverCopy(
      { describeKeys, keyserverUrl },
      fingerprint,
      now,
    );
    const stored = await readStoredClaim(client, address, fingerprint);
    const plan = await planClaim(
      { preparePayload, describeKeys },
      {
        draft: { ...draft, fingerprint },
        keyserverKey,
        stored,
        keyserverUrl,
        now,
      },
    );
    if (plan.ok && plan.write) this.reviewed = { write: plan.write, payer: this.accountOf() };
  }

  async publish(): Promise<void> {
    if (this.reviewed) await submitWrite(this.tools, this.reviewed);
  }

  async follow(): Promise<void> {
    const { store, client } = this.tools;
    const pending = readPending(store, this.accountOf());
    if (!pending || this.world.rpcDown) return;
    const { state } = await followWrite(client, pending);
    if (state === 'landed') clearPending(store, pending);
  }
}
