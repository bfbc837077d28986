import { printable } from '../reports/printable.ts';

export const printWarning = (message: string): void =>
  void process.stderr.write(`warning: ${printable(message)}\n`);
