export type Install = { system: string; command: string };

/** How GnuPG is installed, or brought up to date, on each system. */
export const INSTALL_COMMANDS = {
  macos: { system: 'macOS, with Homebrew', command: 'brew install gnupg' },
  windows: { system: 'Windows', command: 'winget install GnuPG.Gpg4win' },
  debian: { system: 'Debian or Ubuntu', command: 'sudo apt install gnupg' },
  fedora: { system: 'Fedora', command: 'sudo dnf install gnupg2' },
  arch: { system: 'Arch Linux', command: 'sudo pacman -S gnupg' },
} satisfies Record<string, Install>;

export const GNUPG_DOWNLOADS = 'https://gnupg.org/download/';
