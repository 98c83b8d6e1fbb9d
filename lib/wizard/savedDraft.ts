import type { Store } from '@/lib/storage/createStore';
import { parseJson } from '@/lib/storage/parseJson';
import { storageKey, type Account } from '@/lib/wallet/account';
import { draftSchema, emptyDraft, type Draft } from './draft';
import { reduceDraft, type DraftAction } from './reduceDraft';

/** `damaged` says that something was saved, but is not this account's draft in a known version. */
export function readDraft(
  account: Account,
  saved: string | null,
): { draft: Draft; damaged: boolean } {
  const draft = saved === null ? undefined : parseJson(draftSchema, saved);
  return draft && draftKey(draft) === draftKey(account)
    ? { draft, damaged: false }
    : { draft: emptyDraft(account), damaged: saved !== null };
}

export function draftKey(account: Account): string {
  return storageKey('draft', account);
}

/** Applies an action to what is saved now, which another tab may have changed. */
export function updateDraft(store: Store, account: Account, action: DraftAction): Draft {
  const key = draftKey(account);
  const saved = store.get(key);
  const { draft, damaged } = readDraft(account, saved);
  // It may be a later release's draft, so it is set aside rather than overwritten.
  if (damaged) store.set(`${key}:unreadable`, saved);
  const next = reduceDraft(draft, action);
  store.set(key, JSON.stringify(next));
  return next;
}
