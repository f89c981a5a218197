import { execFileSync } from 'node:child_process';
import { bundledFile } from '../llvm/bundle.js';

/** The names of wasi-libc's headers, as a program includes them. */
export function bundledHeaders() {
  const paths = execFileSync('tar', ['-tf', bundledFile('llvm-resources.tar')], { encoding: 'utf8' });
  return [...paths.matchAll(/^include\/wasm32-wasip1\/((?!c\+\+).*\.h)$/gm)].map(([, name]) => name);
}
