import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import claims from './cases/claims.json' with { type: 'json' };
import listings from './cases/listings.json' with { type: 'json' };

export const CLAIMS = claims;
export const LISTINGS = listings;

export const casePath = (file: string) => join(import.meta.dirname, 'cases', file);
export const caseBytes = (file: string) => new Uint8Array(readFileSync(casePath(file)));
export const caseText = (file: string) => readFileSync(casePath(file), 'utf8');

/** The address that the cases claim, and a day on which each has its verdict. */
export const OWNER = '0x70997970C51812dc3A010C7d01b50e0d17dc79C8';
export const STRANGER = '0x3C44CdDdB6a900fa2b585dd299e03d12FA4293BC';
export const CASES_DATE = new Date('2026-12-22T00:00:00Z');
