import type { ReactNode } from 'react';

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

type Whorl = {
  colour: string;
  /** Circles round the middle of a 64 by 64 box, with dashes out of a path length of 100. */
  rings: { radius: number; dashes: string; offset: number }[];
};

const RADII = [6, 12.5, 19, 25.5];

/** A whorl drawn from a fingerprint. It helps the eye tell keys apart, and proves nothing. */
function sealOf(fingerprint: string): Whorl {
  const digits = [...fingerprint].map((digit) => parseInt(digit, 16) || 0);
  const hue = (parseInt(fingerprint.slice(-4), 16) || 0) % 360;
  const rings = RADII.map((radius, ring) => {
    const [turn = 0, ...rest] = digits.slice(ring * 9, ring * 9 + 9);
    const weights = rest.slice(0, ring + 1).map((digit) => digit + 1);
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    const gap = 110 / radius;
    const dashes = weights.flatMap((weight) => [
      (weight / total) * (100 - gap * weights.length),
      gap,
    ]);
    return {
      radius,
      dashes: dashes.map((length) => length.toFixed(1)).join(' '),
      offset: turn * 6.25,
    };
  });
  return { colour: `hsl(${hue} 42% 40%)`, rings };
}
