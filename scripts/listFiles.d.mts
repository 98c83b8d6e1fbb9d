export function listFiles(paths: string[]): string[];
