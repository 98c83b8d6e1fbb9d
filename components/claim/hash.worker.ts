import { expose } from 'comlink';
import { matchHash } from '@/lib/proofs/hashes/matchHash';

expose(matchHash);
