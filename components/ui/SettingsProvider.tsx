'use client';

import { createContext, use, useState, type ReactNode } from 'react';
import type { Settings } from '@/lib/settings/settings';

const SettingsContext = createContext<Settings | undefined>(undefined);

export function SettingsProvider(props: { settings: Settings; children: ReactNode }): ReactNode {
  // One object for the life of the page, so that clients built from it are built once.
  const [settings] = useState(props.settings);
  return <SettingsContext value={settings}>{props.children}</SettingsContext>;
}

export function useSettings(): Settings {
  const settings = use(SettingsContext);
  if (!settings) throw new Error('useSettings needs a SettingsProvider above it.');
  return settings;
}
