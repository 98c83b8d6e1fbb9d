'use client';

import type { ReactNode } from 'react';
import { SHELLS, type Command, type Shell } from '@/lib/text/advice';
import { CodeBlock } from './CodeBlock';
import styles from './CodeBlock.module.css';
import { useShell } from './useShell';

const NAMES: Record<Shell, string> = { sh: 'Mac/Linux', powershell: 'PowerShell', cmd: 'cmd.exe' };

export function CommandBlock({
  command,
  label = 'Command',
}: {
  command: Command;
  label?: string;
}): ReactNode {
  const [shell, choose] = useShell();
  const differs = SHELLS.some((other) => command[other] !== command.sh);
  const shells = (
    <span className={styles.shells}>
      {SHELLS.map((option) => (
        <button
          key={option}
          type="button"
          aria-pressed={option === shell}
          onClick={() => choose(option)}
        >
          {NAMES[option]}
        </button>
      ))}
    </span>
  );
  return <CodeBlock label={label} text={command[shell]} heading={differs ? shells : undefined} />;
}
