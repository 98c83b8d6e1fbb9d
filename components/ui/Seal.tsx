import type { ReactNode } from 'react';
import { sealOf } from './sealOf';

export function Seal({
  fingerprint,
  size = 44,
}: {
  fingerprint: string;
  size?: number;
}): ReactNode {
  const { colour, rings } = sealOf(fingerprint);
  return (
    <svg viewBox="0 0 64 64" width={size} height={size} aria-hidden="true">
      <circle cx={32} cy={32} r={32} fill={colour} />
      <g fill="none" stroke="#fff" strokeWidth={2.8} strokeLinecap="round" opacity={0.92}>
        {rings.map(({ radius, dashes, offset }) => (
          <circle
            key={radius}
            cx={32}
            cy={32}
            r={radius}
            pathLength={100}
            strokeDasharray={dashes}
            strokeDashoffset={offset}
          />
        ))}
      </g>
    </svg>
  );
}
