import { digest, keep, recall } from './cache.js';
import { OUTPUT, runTool } from './project.js';

/** What `-MD` prints before any diagnostics. */
const LIST_OF_INCLUDES = /^\/program:(.*\\\n)*.*\n/;

/** What clang makes of `files[path]`. It runs only if that file, or one that it included last time, has changed. */
export async function compile(path, flags, files) {
  const source = digest(path, flags, files[path]);
  const keyFor = (included) => digest(source, ...included.map((name) => [name, files[name]]));
  const included = recall(source);
  const found = included && recall(keyFor(JSON.parse(included)));
  if (found) return found;

  const mounted = Object.fromEntries(Object.entries(files).map(([name, text]) => [`/libc/${name}`, text]));
  const args = [...flags, '-MD', '-MF', '-', `/libc/${path}`, '-o', OUTPUT];
  const { output, messages } = await runTool('clang', args, mounted).catch(({ message }) => {
    console.error(message.replace(LIST_OF_INCLUDES, ''));
    process.exit(1);
  });
  // A header of wasi-libc's stands as the one of ours that would take its place.
  const names = messages.match(/\S+\.[ch]\b/g).map((name) => name.replace(/^\/(usr|libc)\/|wasm32-wasip1\//g, ''));
  keep(source, JSON.stringify(names));
  return keep(keyFor(names), output);
}
