import { useMemo, useSyncExternalStore } from 'react';
import type * as z from 'zod/mini';
import { createStore } from '@/lib/storage/createStore';
import { parseJson } from '@/lib/storage/parseJson';
import { storageKey, type Account } from '@/lib/wallet/account';

type Task = 'updateKey' | 'setRecords';

const tabStore = createStore(typeof window === 'undefined' ? [] : [() => sessionStorage]);

const slotFor = (account: Account, task: Task, index: number): string =>
  storageKey(`${task}:${index}`, account);

/** What is typed for a task on one claim. It outlasts a reload or a locked wallet, but not the tab. */
export function useKept<Value>(
  account: Account,
  task: Task,
  index: number,
  schema: z.ZodMiniType<Value>,
): [Value | undefined, (value: Value) => void] {
  const key = slotFor(account, task, index);
  const saved = useSyncExternalStore(tabStore.subscribe, () => tabStore.get(key));
  const value = useMemo(
    () => (saved === null ? undefined : parseJson(schema, saved)),
    [saved, schema],
  );
  return [value, (next) => tabStore.set(key, JSON.stringify(next))];
}

export function forgetKept(account: Account, task: Task, index: number): void {
  tabStore.set(slotFor(account, task, index), null);
}
