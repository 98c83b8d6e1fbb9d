import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { findProgram } from '@/scripts/findProgram.mjs';
import { findOptionalTool } from '@/scripts/optionalTools.mjs';
import type { Gpg } from './gpg';

export const PWSH = findOptionalTool('powershell');

/** Real PowerShell, in a throwaway gpg home. */
export class PowerShell {
  /** `Legacy` hands arguments to programs as Windows' own PowerShell 5 does. */
  constructor(
    private readonly gpg: Gpg,
    private readonly passing: 'Standard' | 'Legacy' = 'Standard',
  ) {
    const bin = join(gpg.home, 'bin');
    mkdirSync(bin);
    symlinkSync(findProgram('curl'), join(bin, 'curl.exe'));
    Object.assign(gpg.env, {
      PATH: bin + delimiter + process.env.PATH,
      XDG_CACHE_HOME: gpg.home,
      XDG_CONFIG_HOME: gpg.home,
      XDG_DATA_HOME: gpg.home,
      POWERSHELL_TELEMETRY_OPTOUT: '1',
      POWERSHELL_UPDATECHECK: 'Off',
    });
  }

  /** Runs a line as a person would, types the answers to gpg's questions, and gives what it prints. */
  async run(line: string, answers: string[] = []): Promise<string> {
    const script = [
      `$PSNativeCommandArgumentPassing = '${this.passing}'`,
      '$PSNativeCommandUseErrorActionPreference = $true',
      "$ErrorActionPreference = 'Stop'",
      line,
    ].join('\n');
    const flags = ['-NoProfile', '-NonInteractive', '-Command', script];
    const options = join(this.gpg.home, 'gpg.conf');
    const usual = readFileSync(options, 'utf8');
    if (answers.length > 0) writeFileSync(options, `${usual}command-fd 0\n`);
    const typed = answers.map((answer) => `${answer}\n`).join('');
    const { status, text, stderr } = await this.gpg.spawn(PWSH!, flags, typed);
    writeFileSync(options, usual);
    if (status !== 0) throw new Error(`Exit status ${status}: ${stderr}`);
    return text;
  }
}
