#!/usr/bin/env node
const EX_UNAVAILABLE = 69;

process.exitCode = await import('../dist/start.js')
  .then(({ start }) => start())
  .catch((error) => {
    console.error(`undercroft: cannot load its own code: ${error.message.split('\n')[0]}`);
    return EX_UNAVAILABLE;
  });
