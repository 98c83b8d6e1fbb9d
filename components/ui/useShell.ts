import { useSyncExternalStore } from 'react';
import type { Shell } from '@/lib/text/advice';

let chosen: Shell | undefined;
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function currentShell(): Shell {
  return chosen ?? (navigator.userAgent.includes('Windows') ? 'powershell' : 'sh');
}

function choose(shell: Shell): void {
  chosen = shell;
  listeners.forEach((listener) => listener());
}

/** The shell that all commands are shown for: the visitor's system's, until they choose. */
export function useShell(): [Shell, (shell: Shell) => void] {
  return [useSyncExternalStore(subscribe, currentShell, () => 'sh'), choose];
}
