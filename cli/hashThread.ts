import { parentPort, workerData } from 'node:worker_threads';
import { matchHash } from '@/lib/proofs/hashes/matchHash';

const { hash, texts } = workerData as { hash: string; texts: string[] };
parentPort?.postMessage(await matchHash(hash, texts));
