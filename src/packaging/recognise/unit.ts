// Files for systemd: systemd.unit(5).

/** `text` is asked for only where the name fits. */
export function isUnitFile(path: string, text: () => string): boolean {
  return /\.(service|socket|timer|path|target)$/.test(path) && /^\[(Unit|Service|Socket|Timer)\]/m.test(text());
}

export const hasInstallSection = (text: string): boolean => /^\s*\[Install\]/m.test(text);
