import type { ReactNode } from 'react';
import styles from './Icon.module.css';

const RING = 'M10 2a8 8 0 1 0 0 16a8 8 0 0 0 0-16Z';

const PATHS = {
  ok: `${RING}M6.5 10.2l2.4 2.4l4.6-5`,
  error: `${RING}M7.3 7.3l5.4 5.4m0-5.4l-5.4 5.4`,
  warn: 'M10 2.8l8 14H2ZM10 8.2v3.8m0 2.4v.1',
  info: `${RING}M10 9.3v4.4m0-7.2v.1`,
  unknown: `${RING}M7.8 8a2.2 2.2 0 1 1 3.3 1.9c-.7.4-1.1.8-1.1 1.5m0 2.5v.1`,
  busy: 'M10 2a8 8 0 1 1-8 8',
  tick: 'M4.5 10.5l3.7 3.7l7.3-8',
  copy: 'M7 7h10v10H7ZM13 4V3H3v10h1',
  download: 'M10 3v10m-4-4l4 4l4-4M4 17h12',
  external: 'M11 4h5v5m0-5l-7 7M8 5H4v11h11v-4',
};

export function Icon({ name }: { name: keyof typeof PATHS }): ReactNode {
  return (
    <svg viewBox="0 0 20 20" aria-hidden="true" className={styles.icon} data-icon={name}>
      <path d={PATHS[name]} />
    </svg>
  );
}
